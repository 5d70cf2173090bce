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

/** Removes colour codes and terminal hyperlinks. */
export function withoutColour(text: string): string {
  return text.includes('\x1b') ? text.replace(/\x1b\[[\d;:]*[mK]|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g, '') : text;
}

/** How many columns a text fills, with tab stops every eight. */
export function widthOf(text: string): number {
  if (!text.includes('\t')) return text.length;
  let width = 0;
  for (const character of text) width += character === '\t' ? 8 - (width % 8) : character.length;
  return width;
}
