// A usage written by hand often says less than the examples below it show.

import { best } from '../../collections.js';
import { compile, SpecError, type UsageError } from '../../index.js';
import { type Example, examplesOf } from './examples.js';
import { mapOptions, type Notify, nameOf, optionsByName, type Page, type Pattern, withPattern } from './page.js';
import { isHelpPattern, isPositional, itemsOf, leadingCommands, tokensOf } from './pattern-text.js';
import { placeholderFor } from './vocabulary.js';
import { write } from './write.js';

interface Repair {
  readonly page: Page;
  readonly note: string;
}

/** Each repair compiles the whole text again, so a text that needs more of them only gets notes. */
const mostRepairs = 20;
const mostExamples = 200;

/** Loosens the page where that makes it accept one of its examples, and notes each that it still refuses. */
export function acceptExamples(given: Page, notify: Notify): Page {
  let [page, errorOf, repairs] = [given, judgeOf(given), 0];
  const examples = examplesOf(given);
  const firstUntried = examples[mostExamples];
  if (firstUntried) notify(firstUntried, 'The examples from here on were not tried. "synopt check" tries them all.');
  for (const example of examples.slice(0, mostExamples)) {
    const error = errorOf?.(example);
    if (!error) continue;
    const repair = repairs++ < mostRepairs ? accepting(page, example, error) : undefined;
    if (repair) [page, errorOf] = [repair.page, judgeOf(repair.page)];
    notify(example, repair?.note ?? `This example is refused: ${error.message}`);
  }
  return page;
}

/** One repair, or two in a row, after which the example is accepted. */
function accepting(page: Page, example: Example, error: UsageError, isFirst = true): Repair | undefined {
  for (const repair of repairsFor(page, example, error)) {
    const errorOf = judgeOf(repair.page);
    const remaining = errorOf?.(example);
    if (errorOf && !remaining) return repair;
    const next = isFirst && remaining ? accepting(repair.page, example, remaining, false) : undefined;
    if (next) return { page: next.page, note: `${repair.note} ${next.note}` };
  }
  return undefined;
}

/** Gives nothing for a page that does not compile. */
function judgeOf(page: Page): ((example: Example) => UsageError | undefined) | undefined {
  try {
    const parser = compile(write(page).text, { program: page.program });
    return ({ argv }) => {
      const outcome = parser.parse(argv);
      return outcome.kind === 'error' ? outcome.error : undefined;
    };
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}

function repairsFor(page: Page, example: Example, { code, keys }: UsageError): Repair[] {
  if (code === 'missing-value' || code === 'unexpected-value') return withOtherValue(page, keys[0] ?? '');
  if (code === 'unknown-command' && page.style !== 'docopt') return withValueBefore(page, example);
  const patterns = nearestPatterns(page, example);
  if (code === 'missing') return patterns.map((pattern) => withOptionalArguments(page, pattern, keys));
  // That would turn a string into a list, for command lines that work already.
  if (page.style === 'docopt') return [];
  return code === 'unexpected-argument' ? patterns.map((pattern) => withMoreArguments(page, pattern)) : [];
}

/** A flag gets a value, and a value becomes optional. */
function withOtherValue(page: Page, key: string): Repair[] {
  const option = optionsByName(page).get(key);
  if (!option || option.verbatim || option.isFlag || (page.style === 'docopt' && !option.value)) return [];
  const value = option.value ? ` [${option.value.slice(1)}]` : ` ${placeholderFor(option)}`;
  const note = option.value
    ? `This example gives ${nameOf(option)} no value, so its value is now optional.`
    : `This example gives ${nameOf(option)} a value, so it now takes one.`;
  return [{ page: mapOptions(page, (each) => (each === option ? { ...each, value } : each)), note }];
}

/** A word that is no command may be the value of the flag before it. */
function withValueBefore(page: Page, { argv }: Example): Repair[] {
  const options = optionsByName(page);
  const flag = argv.find((word, at) => options.get(word)?.value === '' && /^[^-]/.test(argv[at + 1] ?? ''));
  return withOtherValue(page, flag ?? '');
}

/** The first few lines that have the most of the example's commands, and among those the ones with an argument. */
function nearestPatterns({ patterns }: Page, { argv }: Example): Pattern[] {
  const fitting = patterns.filter(
    ({ text }) => !isHelpPattern(text) && leadingCommands(text).every((word) => argv.includes(word)),
  );
  const rank = ({ text }: Pattern) => 2 * leadingCommands(text).length + Number(tokensOf(text).some(isPositional));
  // Beside other lines, one with neither is only there for the options.
  return best(fitting, rank)
    .filter((pattern) => rank(pattern) > 0 || patterns.length === 1)
    .slice(0, 3);
}

function withOptionalArguments(page: Page, pattern: Pattern, keys: string[]): Repair {
  const isMissing = (item: string) => keys.some((key) => isPositional(key) && item.replace(/^\(/, '').startsWith(key));
  const items = itemsOf(pattern.text).map((item) => (isMissing(item) ? `[${item}]` : item));
  return {
    page: withPattern(page, pattern, { ...pattern, text: items.join(' ') }),
    note: `This example leaves out ${keys.join(' ')}, so that is now optional.`,
  };
}

function withMoreArguments(page: Page, pattern: Pattern): Repair {
  const endsInArgument = /(?<!-\w\S{0,40}[ =])<[^<>]+>(?=\]*( \[options\])?$)/;
  const text = endsInArgument.test(pattern.text)
    ? pattern.text.replace(endsInArgument, '$&...')
    : `${pattern.text} [<args>...]`;
  return {
    page: withPattern(page, pattern, { ...pattern, text }),
    note: 'This example has more words than the usage took, so its line now takes any number.',
  };
}
