// Breaks text into lines for a terminal.

import { widthOf, withoutColour } from './terminal.js';

/** Characters of East Asian scripts, and emoji. Each fills two columns, and a line may break beside it. */
const wide =
  '\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60\\u{1f300}-\\u{1faff}\\u{20000}-\\u{3fffd}';

/** How many columns a line fills on a terminal. */
export function columnsOf(line: string): number {
  const plain = withoutColour(line);
  if (/^[\t -~]*$/.test(plain)) return widthOf(plain);
  return widthOf(plain.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '').replace(new RegExp(`[${wide}]`, 'gu'), '..'));
}

/** `first` starts the first line, and `indentation` each other one. A word that is too long, such as a URL, stays whole. */
export function wrap(text: string, first: string, indentation: string, width: number): string[] {
  const lines: string[] = [];
  let line = first;
  let isEmpty = true;
  for (const piece of piecesOf(text.replaceAll('\t', ' '), width - indentation.length)) {
    if (!isEmpty && columnsOf(line + piece) > width) {
      lines.push(line);
      [line, isEmpty] = [indentation, true];
    }
    line += isEmpty ? piece.trimStart() : piece;
    isEmpty &&= columnsOf(piece.trim()) === 0;
  }
  return [...lines, line];
}

/** The words, each with the spaces before it. What stands in brackets stays together if a line has room for it. */
function piecesOf(text: string, room: number): string[] {
  const word = new RegExp(` *(?:[${wide}][\\p{M}\\p{Pe}\\p{Po}]*|[^ ${wide}]+)`, 'gu');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the bracket of a colour code opens nothing
  const groups = text.match(/ *(?:(?<!\x1b)\[[^\]]{0,80}\]|<[^>]{0,80}>|[^ ])+/g) ?? [];
  return groups.flatMap((group) => (columnsOf(group.trimStart()) <= room ? group : (group.match(word) ?? [])));
}
