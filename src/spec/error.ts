import { shareAcrossCopies } from '../shared-class.js';
import { printable, shortened, withoutColour } from '../text/terminal.js';
import { linesOf } from '../text/words.js';
import type { Location } from './types.js';

/** A fault in the help text: the author's mistake, not the user's. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  readonly line: number;
  readonly column: number;
  /** What is wrong, without the place and the excerpt that `message` adds. */
  readonly problem: string;

  constructor(problem: string, { line, column }: Location = { line: 1, column: 1 }, lineText = '') {
    const text = lineText.replaceAll('\t', ' ');
    const before = `  ${printable(text.slice(0, column - 1).slice(-60))}`;
    const after = printable(text.slice(column - 1, column + 60));
    const shown = shortened(problem, 300);
    super(`Help text, line ${line}, column ${column}: ${shown}\n${before}${after}\n${' '.repeat(before.length)}^`);
    this.line = line;
    this.column = column;
    this.problem = shown;
  }
}

shareAcrossCopies(SpecError, 'SpecError');

/** The error for a place in a help text, with an excerpt of that text. */
export function errorIn(help: string, location: Location, problem: string): SpecError {
  return new SpecError(problem, location, linesOf(withoutColour(help))[location.line - 1]);
}
