// The value of a string in source code, with the way back to the file.

import type { Piece } from './strings.js';
import type { Span } from './tokens.js';

/** A value that is only known when the program runs. Its span is within the string's value. */
export interface Hole extends Span {
  code: string;
}

export interface Value {
  text: string;
  /** For each character, where the file has it. */
  offsets: number[];
  holes: Hole[];
}

const escapeOrCharacter = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|\r\n|.)|\r\n?|./gis;
const rawCharacter = /\r\n?|./gs;
const letterEscapes: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** A hole stands in the text as `${…}`, on one line. */
export function stringValue(file: string, pieces: Piece[]): Value {
  const value: Value = { text: '', offsets: [], holes: [] };
  for (const { kind, start, end } of pieces) {
    const written = file.slice(start, end);
    if (kind === 'hole') {
      const from = value.text.length;
      append(value, (written.startsWith('${') ? written : `\${${written}}`).replace(/\s+/g, ' '), start);
      value.holes.push({ code: written, start: from, end: value.text.length });
    } else {
      for (const { 0: unit, index } of written.matchAll(kind === 'raw' ? rawCharacter : escapeOrCharacter))
        append(value, meaningOf(unit), start + index);
    }
  }
  return value;
}

/** The value with other text in some spans, which are in order and apart. */
export function replaced(value: Value, changes: (Span & { text: string })[]): Omit<Value, 'holes'> {
  const result = { text: '', offsets: [] };
  let at = 0;
  for (const { start, end, text } of [...changes, { start: value.text.length, end: 0, text: '' }]) {
    for (; at < start; at++) append(result, value.text.charAt(at), value.offsets[at] ?? 0);
    append(result, text, value.offsets[start] ?? 0);
    at = end;
  }
  return result;
}

function append(value: Omit<Value, 'holes'>, text: string, offset: number): void {
  value.text += text;
  while (value.offsets.length < value.text.length) value.offsets.push(offset);
}

function meaningOf(unit: string): string {
  if (unit[0] === '\r') return '\n';
  if (unit.length === 1) return unit;
  const escaped = unit.slice(1);
  if (/^[\r\n\u2028\u2029]/.test(escaped)) return '';
  if (/^[0-3]/.test(escaped)) return String.fromCharCode(Number.parseInt(escaped, 8));
  const codePoint = Number.parseInt(/^[ux]\{?(\w+)/.exec(escaped)?.[1] ?? '', 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : (letterEscapes[escaped] ?? escaped);
}
