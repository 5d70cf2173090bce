import { errorIn, SpecError } from '../spec/error.js';
import type { Location } from '../spec/types.js';
import { widthOf, withoutColour } from '../text/terminal.js';
import { linesOf } from '../text/words.js';

/** Offsets into a source's `plain` text. */
export interface Span {
  start: number;
  end: number;
}

/** One line, without its indentation. */
export interface SourceLine extends Span {
  text: string;
  /** The column of its first character, from 0. */
  depth: number;
}

/** A help text with all that editors and terminals add taken out, and the way back to its lines and columns. */
export interface Source {
  plain: string;
  lines: SourceLine[];
  locate(offset: number): Location;
  /** Where an offset shows on a screen, from 0. */
  columnAt(offset: number): number;
  fail(problem: string, place: number | Location): never;
}

export const longestText = 2 ** 20;

export function checkLength(help: string): void {
  if (help.length > longestText) throw new SpecError('The help text is longer than 1 MB.');
}

export function readSource(help: string): Source {
  checkLength(help);
  const written = linesOf(withoutColour(help));
  const margin = marginOf(written);
  const texts = written.map((line) => line.slice(margin));
  const plain = `${texts.join('\n')}\n`;
  const starts: number[] = [];
  let offset = 0;
  const lines = texts.map((line): SourceLine => {
    const indentation = line.slice(0, Math.max(0, line.search(/[^ \t]/)));
    const start = offset;
    starts.push(start);
    offset += line.length + 1;
    return {
      text: line.slice(indentation.length),
      start: start + indentation.length,
      end: offset - 1,
      depth: widthOf(indentation),
    };
  });

  function locate(offset: number): Location {
    const index = lastAtOrBefore(starts, offset);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + (texts[index] ? margin : 0) + 1 };
  }

  return {
    plain,
    lines,
    locate,
    columnAt: (offset) => widthOf(plain.slice(starts[lastAtOrBefore(starts, offset)], offset)),
    fail(problem, place) {
      throw errorIn(help, typeof place === 'number' ? locate(place) : place, problem);
    },
  };
}

/** The lines as `--help` prints them: the author's colours stay. */
export function printedLines(help: string): string[] {
  const lines = linesOf(help);
  const margin = marginOf(lines);
  return lines.map((line) => line.slice(margin));
}

/** How much white space every line starts with. */
function marginOf(lines: string[]): number {
  const first = lines.find(Boolean) ?? '';
  let margin = first.length - first.trimStart().length;
  for (const line of lines) {
    for (let at = 0; line !== '' && at < margin; at++) if (line[at] !== first[at]) margin = at;
  }
  return margin;
}

function lastAtOrBefore(ascending: number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle;
  }
  return low;
}
