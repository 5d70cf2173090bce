// Small questions about the text of a usage pattern, in any style.

/** Placeholders, brackets, bars, dots, words and the spaces between them. Joined, they give the text back. */
export function tokensOf(text: string): string[] {
  return text.match(/\s+|\.\.\.|[()[\]{}|]|(?:--\[no-\]|<[^<>]{0,200}>|(?!\.\.\.)[^\s()[\]{}|])+/g) ?? [];
}

export function depthChange(token: string): number {
  return Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
}

/** The parts between the spaces that are outside all brackets. */
export function itemsOf(text: string): string[] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of tokensOf(text)) {
    depth = Math.max(0, depth + depthChange(token));
    if (depth === 0 && token.trim() === '') items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.map((tokens) => tokens.join('')).filter(Boolean);
}

export function isCommandName(word: string): boolean {
  return /^_?[a-z\d][\w:.-]*$/.test(word) && !word.endsWith('..');
}

/** The commands that a pattern starts with. `[options]` may stand among them. */
export function leadingCommands(text: string): string[] {
  const items = itemsOf(text).filter((item) => item !== '[options]');
  const end = items.findIndex((item) => !isCommandName(item));
  return end < 0 ? items : items.slice(0, end);
}

export function commonStart(lists: readonly (readonly string[])[]): string[] {
  const [first = []] = lists;
  const end = first.findIndex((word, at) => lists.some((list) => list[at] !== word));
  return first.slice(0, end < 0 ? undefined : end);
}

export function optionNamesIn(text: string): string[] {
  return tokensOf(text.replaceAll('--[no-]', '--')).flatMap((token) => /^--?[^-=<,][^=<,]*/.exec(token) ?? []);
}

/** The name inside `[<file>...]`. */
export function bareName(term: string): string {
  return term.replace(/[<>[\]…]|\.{2,}/g, '').trim();
}

export function isPositional(token: string): boolean {
  return /^<.*>$/.test(token) || /^[A-Z][^a-z]*$/.test(token);
}

/** Whether round brackets hold a sentence, and no group. Its small words tell. */
export function isAside(item: string): boolean {
  return /^\([^-|][^|]*\)\.?$/.test(item) && /[( ](is|are|the|an?|where|see|of) [a-z<]/.test(item);
}

/** Whether a pattern only asks for help or the version. */
export function isHelpPattern(text: string): boolean {
  return /^[(\s]*((--help|--version|-[hvV])[\s|)]*)+$/.test(text);
}

/** A word with a lower-case letter and no angle brackets, which the language reads as a command. */
export interface Word {
  readonly text: string;
  /** Its index among the tokens. */
  readonly at: number;
  /** Among the commands that start the line, later outside all brackets, in brackets, or beside a bar or a comma. */
  readonly place: 'leading' | 'later' | 'bracketed' | 'alternative';
  readonly before: string;
  readonly after: string;
  readonly isRepeated: boolean;
}

export function wordsIn(tokens: readonly string[]): Word[] {
  const solid = tokens.flatMap((text, at) => (text.trim() ? { text, at } : []));
  const words: Word[] = [];
  let [depth, isLeading] = [0, true];
  for (const [index, { text, at }] of solid.entries()) {
    const [before = '', after = '', next] = [solid[index - 1]?.text, solid[index + 1]?.text, solid[index + 2]?.text];
    depth += depthChange(text);
    isLeading &&= isCommandName(text);
    if (!/^\+?[\p{L}\d_@.][^<>]*$/u.test(text) || !/\p{Ll}/u.test(text) || text === 'options') continue;
    // The title in `[remote add options]`.
    const ahead = solid.slice(index, index + 6).map((token) => token.text);
    if (depth > 0 && /^([\w-]+ )+options \]/.test(ahead.join(' '))) continue;
    const isAlternative = before === '|' || after === '|' || before === '{' || after === '}' || text.includes(',');
    const place = isAlternative ? 'alternative' : depth > 0 ? 'bracketed' : isLeading ? 'leading' : 'later';
    words.push({ text, at, place, before, after, isRepeated: after === '...' || (after === ']' && next === '...') });
  }
  return words;
}
