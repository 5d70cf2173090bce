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

export function unquoted(word: string): string {
  return /^("[^"]*"|'[^']*')$/.test(word) ? word.slice(1, -1) : word;
}

/** The members of `a b`, `a, b` or `a|b`. Quotes group, and spaces separate only where nothing else does. */
export function splitList(text: string): string[] {
  const pieces: string[] = text.match(/("[^"]*"|'[^']*')(?![^\s,|])|[,|]|[^\s,|]+/g) ?? [];
  const isSeparator = (piece: string) => piece === ',' || piece === '|';
  if (!pieces.some(isSeparator)) return pieces.map(unquoted);
  const members: string[][] = [[]];
  for (const piece of pieces) {
    if (isSeparator(piece)) members.push([]);
    else members.at(-1)?.push(unquoted(piece));
  }
  return members.filter((member) => member.length > 0).map((member) => member.join(' '));
}

/** The lines of a text, without what editors add: a byte-order mark, CRLF, no-break spaces and trailing spaces. */
export function linesOf(text: string): string[] {
  return (text.startsWith('\ufeff') ? text.slice(1) : text)
    .replaceAll('\u00a0', ' ')
    .replaceAll('\r\n', '\n')
    .replaceAll('\r', '\n')
    .split('\n')
    .map((line) => line.trimEnd());
}
