import { withoutColour } from '../text.js';
import { SpecError } from './error.js';
import type { Location } from './types.js';

/** A help text with all that editors and terminals add taken out, and the way back to its lines and columns. */
export interface Source {
  /** What the grammar reads. It ends with a newline. */
  plain: string;
  locate(offset: number): Location;
  /** Where an offset shows on a screen, from 0, with tab stops every eight columns. */
  columnAt(offset: number): number;
  fail(problem: string, place: number | Location): never;
}

export function sourceOf(help: string): Source {
  if (help.length > 2 ** 20) throw new SpecError('The help text is longer than 1 MB.');
  const written = linesOf(withoutColour(help));
  const lines = dedented(written);
  const plain = `${lines.join('\n')}\n`;
  // The line that was last asked for, and its end. The next is mostly near it.
  let line = -1;
  let end = -1;

  function locate(offset: number): Location {
    while (offset > end) end += (lines[++line] as string).length + 1;
    while (offset < end - (lines[line] as string).length) end -= (lines[line--] as string).length + 1;
    return { line: line + 1, column: (written[line] as string).length - end + offset + 1 };
  }

  return {
    plain,
    locate,
    columnAt: (offset) => {
      let column = 0;
      for (let at = offset && plain.lastIndexOf('\n', offset - 1) + 1; at < offset; at++)
        column += plain[at] === '\t' ? 8 - (column % 8) : 1;
      return column;
    },
    fail(problem, place) {
      const location = typeof place === 'number' ? locate(place) : place;
      throw new SpecError(problem, location, written[location.line - 1]);
    },
  };
}

/** What `--help` prints: the author's colours stay. */
export function printedText(help: string): string {
  const lines = dedented(linesOf(help));
  return lines.slice(lines.findIndex(Boolean)).join('\n').trimEnd();
}

function linesOf(text: string): string[] {
  return text
    .slice(Number(text[0] === '\ufeff'))
    .replaceAll('\u00a0', ' ')
    .replaceAll('\r\n', '\n')
    .replaceAll('\r', '\n')
    .split('\n')
    .map((line) => line.trimEnd());
}

/** Without the white space that every line starts with. */
function dedented(lines: string[]): string[] {
  const first = lines.find(Boolean) ?? '';
  let margin = first.length - first.trimStart().length;
  for (const line of lines) for (let at = 0; line && at < margin; at++) if (line[at] !== first[at]) margin = at;
  return lines.map((line) => line.slice(margin));
}
