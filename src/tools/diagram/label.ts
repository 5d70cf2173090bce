// The size of text, which an SVG must know before any font is at hand. Monospaced fonts are all about equally wide.

export const fontSize = 13;
export const captionSize = 11;
export const lineHeight = 17;

const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;
const unseen = /[\p{Mn}\p{Cf}]/u;

export function widthOf(text: string, size = fontSize): number {
  let columns = 0;
  for (const character of text) if (!unseen.test(character)) columns += wide.test(character) ? 2 : 1;
  return columns * size * 0.61;
}

/** Breaks a label that is too wide after a space, a bar or a comma, or else between any two characters. */
export function linesOf(label: string, room: number): string[] {
  const pieces = label
    .split(/(?<=[ |,])(?! )/)
    .flatMap((piece) => (widthOf(piece) > room ? piece.split(/(?!\p{M})/u) : piece));
  const lines: string[] = [];
  let line = '';
  let width = 0;
  for (const piece of pieces) {
    if (line && width + widthOf(piece) > room) {
      lines.push(line);
      line = '';
      width = 0;
    }
    line += piece;
    width += widthOf(piece);
  }
  return [...lines, line];
}
