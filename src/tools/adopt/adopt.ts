import { compile, SpecError } from '../../index.js';
import { checkSettings, wrongType } from '../../parser/validate.js';
import { printable, shortened } from '../../text/terminal.js';
import { lint } from '../lint/lint.js';
import { type Reading, readingRules } from '../reading.js';
import { hasForeignHabits } from './habits.js';
import { merge, pathOf } from './merge.js';
import type { Notify, Page } from './page.js';
import { generatorOf } from './read/generator.js';
import { checkInput, cleaned, sourceLines } from './read/lines.js';
import { readPage } from './read/page.js';
import { rewrites } from './rewrites/index.js';
import { verified } from './verify.js';

/** A guess that `adopt` made, or something that a text does not say. */
export interface Note {
  /** Which of the given texts it is about, counted from 0. */
  readonly input: number;
  /** The line of that text, counted from 1. */
  readonly line: number;
  readonly message: string;
}

export interface Adoption {
  /** A help text in synopt's language. */
  readonly text: string;
  readonly notes: Note[];
}

/**
 * Rewrites the help that another parser prints. Several texts, a program's and those of its commands, become one.
 * Throws a `SpecError` for what is no help text.
 */
export function adopt(help: string | readonly string[], settings: Pick<Reading, 'program'> = {}): Adoption {
  checkSettings(settings, { program: readingRules.program });
  const helps = [help].flat();
  if (helps.length === 0 || helps.some((each) => typeof each !== 'string'))
    throw wrongType('The help', 'a string or a list of strings', help);
  const program = settings.program?.trim();
  const notes = new Map<string, Note>();
  const notify: Notify = ({ origin }, message) =>
    notes.set(`${origin.input}:${origin.line}: ${message}`, { ...origin, message: printable(message) });

  const sources = helps.map((each, input) => read(each, input, program, notify));
  const [only] = sources;
  if (only?.isOurs && sources.length === 1) return { text: only.text, notes: [] };
  const pages = sources.map(({ page }) => rewrites.reduce((done, rewrite) => rewrite(done, notify), page));
  checkFamily(pages);
  const text = verified(merge(pages, notify), notify);
  return { text, notes: [...notes.values()].sort((a, b) => a.input - b.input || a.line - b.line) };
}

function read(help: string, input: number, program: string | undefined, notify: Notify) {
  checkInput(help);
  const plain = cleaned(help);
  const text = `${plain.join('\n').replace(/^\n+/, '').trimEnd()}\n`;
  const lines = sourceLines(plain, input);
  const generator = generatorOf(text);
  const findings = lint(text, { program });
  const compiles = findings[0]?.code !== 'faulty-text';
  const page = readPage(lines, generator ?? (compiles ? 'docopt' : 'hand'), program, notify);
  // The library reads argparse and clap as they are, but for their commands.
  const mayBeOurs =
    page.style === 'docopt' ||
    ((generator === 'argparse' || generator === 'clap') && !/\} \.\.\.|COMMAND[>\]]/.test(text));
  if (mayBeOurs && !hasForeignHabits(page, plain.join('\n'))) {
    const isOurs = findings.length === 0 && compile(text, { program }).spec.program === page.program;
    return { text, page, isOurs };
  }
  return { text, page: page.style === 'docopt' ? readPage(lines, 'hand', program, notify) : page, isOurs: false };
}

/** Several texts must be of one program, and each of another command. */
function checkFamily(pages: readonly Page[]): void {
  const commands = new Set<string>();
  for (const page of pages) {
    const command = [page.program, ...pathOf(page)].join(' ');
    const other = pages[0]?.program;
    if (page.program !== other)
      throw new SpecError(
        `The texts are of two programs, "${shortened(other ?? '')}" and "${shortened(page.program)}".`,
      );
    if (commands.has(command)) throw new SpecError(`Two of the texts are the help of "${shortened(command)}".`);
    commands.add(command);
  }
}
