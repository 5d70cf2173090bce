// Puts the rewritten page before the library: it must compile, pass the linter, and accept its own examples.

import { compile, SpecError } from '../../index.js';
import { lint } from '../lint/lint.js';
import { type Example, examplesOf } from './examples.js';
import type { Notify, Page, Pattern } from './page.js';
import { isHelpPattern, isPositional, leadingCommands, tokensOf } from './pattern-text.js';
import { originOf, write } from './write.js';

/** Each round mends one fault by compiling the whole text again, so a text with more of them is given up on. */
const mostRounds = 20;

/** Gives the text of a page, once what the library objects to is mended or noted. */
export function verified(page: Page, notify: Notify): string {
  const final = withoutHiddenLines(withExamples(withReadablePatterns(page, notify), notify), notify);
  const written = write(final);
  for (const { line, message } of lint(written.text, { program: page.program })) {
    notify({ origin: originOf(written, line) }, `${message} (Line ${line} of the new text.)`);
  }
  return written.text;
}

function parserOf(page: Page) {
  return compile(write(page).text, { program: page.program });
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
    notify(faulty, `This usage line cannot be read, so it now takes any words. ${error.problem}`);
    const text = [...leadingCommands(faulty.text), '[options] [<args>...]'].join(' ');
    return withReadablePatterns(
      withPattern(page, faulty, { ...faulty, text, comment: `was: ${faulty.text}` }),
      notify,
      round + 1,
    );
  }
}

function withPattern(page: Page, old: Pattern, pattern: Pattern): Page {
  return { ...page, patterns: page.patterns.map((each) => (each === old ? pattern : each)) };
}

/** A usage often names one argument where the program takes several, which only an example shows. */
function withExamples(given: Page, notify: Notify): Page {
  let [page, parser, rounds] = [given, parserOf(given), 0];
  for (const example of examplesOf(given)) {
    const outcome = parser.parse(example.argv);
    if (outcome.kind !== 'error') continue;
    const mayWiden = page.style !== 'docopt' && outcome.error.code === 'unexpected-argument' && rounds++ < mostRounds;
    const wider = mayWiden ? widenedFor(page, example) : undefined;
    if (wider) [page, parser] = [wider, parserOf(wider)];
    notify(
      example,
      wider
        ? 'This example has more words than the usage took, so its line now takes any number.'
        : `This example is refused: ${outcome.error.message}`,
    );
  }
  return page;
}

function widenedFor(page: Page, { argv }: Example): Page | undefined {
  const fitting = page.patterns.filter(
    ({ text }) => !isHelpPattern(text) && leadingCommands(text).every((word) => argv.includes(word)),
  );
  // The line with the most commands is the nearest, and among those the one with an argument.
  const rank = ({ text }: Pattern) => 2 * leadingCommands(text).length + Number(tokensOf(text).some(isPositional));
  const [pattern] = fitting.toSorted((a, b) => rank(b) - rank(a));
  if (!pattern || (leadingCommands(pattern.text).length === 0 && page.patterns.length > 1 && rank(pattern) === 0))
    return undefined;
  const endsInArgument = /(?<!-\w\S{0,40}[ =])<[^<>]+>(?=\]*( \[options\])?$)/;
  const text = endsInArgument.test(pattern.text)
    ? pattern.text.replace(endsInArgument, '$&...')
    : `${pattern.text} [<args>...]`;
  const wider = withPattern(page, pattern, { ...pattern, text });
  return parserOf(wider).parse(argv).kind === 'error' ? undefined : wider;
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
