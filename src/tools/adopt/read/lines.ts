// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they give a binary file or a printed man page away

import { checkLength } from '../../../read/source.js';
import { SpecError } from '../../../spec/error.js';
import { withoutColour } from '../../../text/terminal.js';
import type { Origin } from '../page.js';

export interface SourceLine {
  readonly origin: Origin;
  readonly indent: number;
  /** Without its indentation. A blank line is empty. */
  readonly text: string;
}

/** Far more than any help has on a line, and few enough to search in no time. */
const longestLine = 10_000;

/** Throws a SpecError for what is plainly no help text. */
export function checkInput(help: string): void {
  checkLength(help);
  if (help.trim() === '') throw new SpecError('The help text is empty.');
  if (/[\0-\x06\x0e-\x19]/.test(help)) throw new SpecError('This is binary data, not a help text.');
  const long = help.split('\n').findIndex((line) => line.length > longestLine);
  if (long >= 0)
    throw new SpecError('This is no help text: a line has more than 10,000 characters.', { line: long + 1, column: 1 });
  const shown = withoutColour(help).replace(/.\x08/g, '');
  const isRoff = /^\.(TH|Dd) /m.test(shown) && /^\.S[Hh] /m.test(shown);
  const isPrinted = /^\s{0,80}(\S{1,80}\(\d\w*\)) .{0,200} \1\s*$/m.test(shown.slice(0, 1000));
  if (isRoff || isPrinted) throw new SpecError('This is a man page. Give the text that the program prints for --help.');
}

/** Without what terminals and editors add: colours, a byte-order mark, other line ends and spaces, a common margin. */
export function cleaned(help: string): string[] {
  const lines = withoutColour(help)
    .replace(/^\ufeff/, '')
    .replace(/\x1b\[[\d;?]*[A-Za-z]|[^\n]?\x08|[\x07\x1a-\x1f\x7f-\x9f]/g, '')
    .replaceAll('\u00a0', ' ')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
  return lines.map((line) => line.slice(margin));
}

export function sourceLines(lines: readonly string[], input: number): SourceLine[] {
  return lines.map(withoutTabs).map((line, at) => {
    const text = line.trimStart();
    return { origin: { input, line: at + 1 }, indent: line.length - text.length, text };
  });
}

/** A tab is a gap even where it is one column wide, so it gives two spaces at least. */
function withoutTabs(line: string): string {
  return line.split('\t').reduce((done, piece) => done + ' '.repeat(Math.max(2, 8 - (done.length % 8))) + piece);
}
