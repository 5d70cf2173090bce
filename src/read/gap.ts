// The gap parts names from prose: two spaces or a tab, but not the two spaces that some put after a sentence.

import type { Span } from './source.js';

export function isGapAt(text: string, at: number): boolean {
  if (text[at] !== ' ') return text[at] === '\t';
  if (text[at + 1] !== ' ') return text[at + 1] === '\t';
  return text[at - 1] !== '.' || !/^[a-z]\. {2}[A-Z]/.test(text.slice(Math.max(0, at - 2), at + 3));
}

/** The first gap in a line, with offsets into that line. */
export function firstGap(line: string, from = 0): Span | undefined {
  let start = from;
  while (start < line.length && !isGapAt(line, start)) start++;
  let end = start;
  while (line[end] === ' ' || line[end] === '\t') end++;
  return end > start ? { start, end } : undefined;
}
