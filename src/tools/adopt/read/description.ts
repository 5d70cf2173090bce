import type { SourceLine } from './lines.js';

/** No one wraps so early, so a line that ends before this column was ended on purpose. */
const shortLine = 66;
const label = /^['"]?[\w-]{0,30}['"]?: /;

/** Undoes the wrapping of a description. Paragraphs, and the rows of lists and tables, keep their lines. */
export function joinDescription(lines: readonly SourceLine[], column: number): string {
  const hasLabels = lines.slice(1).filter(({ text }) => label.test(text)).length > 1;
  const pieces = lines.map(({ text, indent }, at) => {
    const previous = lines[at - 1];
    if (!previous) return text;
    if (!text) return '\n';
    const endsEarly = previous.indent + previous.text.length + text.search(/\s|$/) < shortLine;
    const startsAnew = hasLabels ? label.test(text) : endsEarly && (/^[A-Z][a-z]/.test(text) || label.test(text));
    if (isRow(text) || previous.text === '' || startsAnew)
      return `\n${' '.repeat(Math.max(0, Math.min(4, indent - column)))}${text}`;
    // Python wraps after a hyphen.
    return /[a-z]-$/.test(previous.text.slice(-2)) && /^(?!and |or )[a-z]/.test(text) ? text : ` ${text}`;
  });
  return pieces
    .join('')
    .replace(/(?<=\S) {2,}(?=[[(])/g, ' ')
    .trim();
}

function isRow(text: string): boolean {
  return /^([-*•$] |\d\. |\S{1,30}[^\s.:,;] {2,}[^\s[(]|['"]?[\w-]{1,30}['"]?( = | - |: {2}))/.test(text);
}
