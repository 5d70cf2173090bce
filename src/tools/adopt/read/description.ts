import type { SourceLine } from './lines.js';

/** No one wraps so early, so a line that ends before this column was ended on purpose. */
const shortLine = 66;

/** Undoes the wrapping of a description. Paragraphs, and the rows of lists and tables, keep their lines. */
export function joinDescription(lines: readonly SourceLine[], column: number): string {
  const pieces = lines.map(({ text, indent }, at) => {
    const previous = lines[at - 1]?.text;
    if (previous === undefined) return text;
    if (!text) return '\n';
    const endsEarly = (lines[at - 1]?.indent ?? 0) + previous.length + text.search(/\s|$/) < shortLine;
    if (isRow(text) || previous === '' || (endsEarly && /^[A-Z][a-z]/.test(text)))
      return `\n${' '.repeat(Math.max(0, Math.min(4, indent - column)))}${text}`;
    // Python wraps after a hyphen.
    return /[a-z]-$/.test(previous.slice(-2)) && /^(?!and |or )[a-z]/.test(text) ? text : ` ${text}`;
  });
  return pieces
    .join('')
    .replace(/(?<=\S) {2,}(?=[[(])/g, ' ')
    .trim();
}

function isRow(text: string): boolean {
  return /^([-*•$] |\d\. |\S{1,30}[^\s.:,;] {2,}[^\s[(]|['"]?[\w-]{1,30}['"]?( = | - |: {2}))/.test(text);
}
