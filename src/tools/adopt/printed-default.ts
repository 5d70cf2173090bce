// A default as some style prints it in a description.

import { isDecimal } from '../../text/words.js';

export interface PrintedDefault {
  /** All of it, with its brackets. */
  readonly whole: string;
  /** The value, or the words that describe it. */
  readonly text: string;
  /** `[default: x]`, `(default x)`, or words such as "Defaults to x", after which prose is as likely as a value. */
  readonly form: 'tag' | 'aside' | 'sentence';
}

const opening = /[[(]\s?default(?:s? (to|is):?\s|(?: value)?\s?[:=]\s?|\s)/i;
const appended = /\(default:\s/;
const clause =
  /(?:(?<=^|[.)]\s|\n)Defaults?(?: value)?(?: to| is|:)|(?:\s- |\n)default:|[,;] defaults?(?: to| is|:|(?= \d)))\s+("[^"]*"|\S+?)(?:\.?$|\.(?=\s)|(?=\)))/;

export function printedDefault(prose: string): PrintedDefault | undefined {
  const tag = /\[default:\s?/i.exec(prose);
  // What a generator appends counts for more than its author's words before it.
  const found = tag ?? appended.exec(prose) ?? opening.exec(prose);
  if (found) {
    const end = closingAfter(prose, found.index);
    const form = tag ? 'tag' : found[1] || /^\[\w+ $/.test(found[0]) ? 'sentence' : 'aside';
    if (end)
      return { whole: prose.slice(found.index, end + 1), text: prose.slice(found.index + found[0].length, end), form };
  }
  const [whole, text] = clause.exec(prose) ?? / \[(\d[\d.]*|"[^"]*"|true|false)\](?=[,.\s]|$)/.exec(prose) ?? [];
  return whole && text ? { whole, text, form: /default:/i.test(whole) ? 'aside' : 'sentence' } : undefined;
}

function closingAfter(prose: string, start: number): number | undefined {
  let depth = 0;
  const brackets = prose.charAt(start) === '[' ? /"(?:[^"\\]|\\.){0,500}"|[[\]]/g : /"(?:[^"\\]|\\.){0,500}"|[()]/g;
  for (const { 0: piece, index } of prose.slice(start).matchAll(brackets)) {
    if (piece.length === 1) depth += '[('.includes(piece) ? 1 : -1;
    if (depth === 0) return start + index;
  }
  return undefined;
}

export function booleanOf(text: string): boolean | undefined {
  if (/^["']?(true|on|yes|enabled)["']?$/i.test(text)) return true;
  return /^["']?(false|off|no|disabled)["']?$/i.test(text) ? false : undefined;
}

/** Whether quotes or digits show that the text is a value, and not words about one. */
export function isLiteral(text: string): boolean {
  return isDecimal(text) || /^\d+(\.\d+)+$/.test(text) || /^("([^"\\]|\\.)*"|'[^']*'|`[^`]*`|\[.*\])$/s.test(text);
}

/** Whether a description has a default that no flag could have. */
export function hasValueDefault(prose: string): boolean {
  const printed = printedDefault(prose);
  if (!printed || booleanOf(printed.text) !== undefined) return false;
  return isLiteral(printed.text) || (printed.form !== 'sentence' && /^(?!none$|auto$|null$)\S+$/.test(printed.text));
}
