// biome-ignore-all lint/suspicious/noControlCharactersInRegex: control characters are what this file is about

/** Escapes what a terminal would act on, or show as something else. */
export function printable(text: string): string {
  return text.replace(
    /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Cuts a text so that it is no longer than `most` once it is escaped. */
export function shortened(text: string, most = 60): string {
  const safe = printable(text.slice(0, 2 * most));
  return safe.length > most ? `${safe.slice(0, most - 1)}…` : safe;
}

/** Any value as text, without what an object or a list holds. */
export function textOf(value: unknown): string {
  return Array.isArray(value) ? '[…]' : value && typeof value === 'object' ? '{…}' : String(value);
}

/** Removes colour codes and terminal hyperlinks. */
export function withoutColour(text: string): string {
  return text.includes('\x1b') ? text.replace(/\x1b\[[\d;:]*[mK]|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g, '') : text;
}

/** Joins as prose does: `a, b and c`. */
export function listed(items: readonly string[], word: 'and' | 'or'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}` : (items[0] ?? '');
}

/** `a, b or c`, without twins, and cut short where there are too many to read. */
export function oneOf(names: readonly string[], most = 12): string {
  const all = [...new Set(names)];
  return listed(all.length > most + 1 ? [...all.slice(0, most), `one of ${all.length - most} more`] : all, 'or');
}

export function splitOnSpaces(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

export function isUpperCase(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

/** Whether a word is a number in decimal: no hexadecimal, no `Infinity`, no spaces. */
export function isDecimal(word: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word);
}
