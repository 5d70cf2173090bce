// Puts the rewritten page before the library: it must compile, pass the linter, and accept its own examples.

import { compile, SpecError } from '../../index.js';
import { lint } from '../lint/lint.js';
import { acceptExamples } from './accept-examples.js';
import { type Notify, optionsByName, type Page, type Pattern, withPattern } from './page.js';
import { itemsOf, leadingCommands, optionNamesIn } from './pattern-text.js';
import { originOf, write } from './write.js';

/** Each round mends one fault by compiling the whole text again, so a text with more of them is given up on. */
const mostRounds = 20;

/** Gives the text of a page, once what the library objects to is mended or noted. */
export function verified(page: Page, notify: Notify): string {
  const final = withoutHiddenLines(acceptExamples(withReadablePatterns(page, notify), notify), notify);
  const written = write(final);
  for (const { line, message } of lint(written.text, { program: page.program })) {
    notify({ origin: originOf(written, line) }, `${message} (Line ${line} of the new text.)`);
  }
  return written.text;
}

function withReadablePatterns(page: Page, notify: Notify, round = 0): Page {
  const written = write(page);
  try {
    compile(written.text, { program: page.program });
    return page;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const faulty = page.patterns.find((pattern) => pattern === written.sources[error.line - 1]);
    if (!faulty || round === mostRounds)
      throw new SpecError(error.problem, { line: originOf(written, error.line).line, column: 1 });
    const simpler = withoutOptionalOptions(faulty, page);
    const anyWords = [...leadingCommands(faulty.text), '[options] [<args>...]'].join(' ');
    const remedy = simpler ? '[options] now stands for its options' : 'it now takes any words';
    notify(faulty, `This usage line cannot be read, so ${remedy}. ${error.problem}`);
    const pattern = simpler
      ? { ...faulty, text: simpler }
      : { ...faulty, text: anyWords, comment: `was: ${faulty.text}` };
    return withReadablePatterns(withPattern(page, faulty, pattern), notify, round + 1);
  }
}

/** The line without its optional options, if it has some and they are described. */
function withoutOptionalOptions({ text }: Pattern, page: Page): string | undefined {
  const described = optionsByName(page);
  const isOptions = (item: string) =>
    /^\[\(?-.*\](\.\.\.)?$/.test(item) && optionNamesIn(item).some((name) => described.has(name));
  const items = itemsOf(text);
  const rest = items.filter((item) => !isOptions(item));
  if (rest.length === items.length) return undefined;
  return (rest.includes('[options]') ? rest : rest.toSpliced(leadingCommands(text).length, 0, '[options]')).join(' ');
}

/** A line that an earlier one hides goes first if it has commands, since those were read as values. Else it is idle. */
function withoutHiddenLines(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const early = [...hiddenIn(page)].filter(({ text }) => leadingCommands(text).length > 0);
  const sorted = { ...page, patterns: [...new Set([...early, ...page.patterns])] };
  const idle = hiddenIn(sorted);
  for (const pattern of idle)
    notify(pattern, 'This usage line was left out, since an earlier one takes all that it does.');
  return { ...sorted, patterns: sorted.patterns.filter((pattern) => !idle.has(pattern)) };
}

function hiddenIn(page: Page): Set<Pattern> {
  const { text, sources } = write(page);
  const findings = lint(text, { program: page.program }).filter(({ code }) => code === 'hidden-line');
  const hidden = new Set(findings.map(({ line }) => sources[line - 1]));
  return new Set(page.patterns.filter((pattern) => hidden.has(pattern)));
}
