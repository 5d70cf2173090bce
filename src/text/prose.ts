// The pieces of a message.

import { distinct } from '../collections.js';
import { shortened } from './terminal.js';

export function quoted(word: string): string {
  return `'${shortened(word)}'`;
}

/** Joins as prose does: `a, b and c`. */
export function listed(items: readonly string[], word: 'and' | 'or'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : (items[0] ?? '');
}

/** `a, b or c`, each once, and cut short where there are too many to read. */
export function oneOf(names: readonly string[], most = 12): string {
  const all = distinct(names);
  return listed(all.length > most + 1 ? [...all.slice(0, most), `one of ${all.length - most} more`] : all, 'or');
}

/** Any value as text, without what an object or a list holds. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  return typeof value === 'object' && value !== null ? '{…}' : String(value);
}

/** What something that was thrown has to say. It need not be an `Error`. */
export function messageOf(thrown: unknown): string {
  return textOf(typeof thrown === 'object' && thrown !== null && 'message' in thrown ? thrown.message : thrown);
}
