// The expressions that make a string: a literal, a sum of literals and other values, or a list that is joined.

import type { Span, Token } from './tokens.js';

/** Part of a string: what stands between quotes, the same under `String.raw`, or code that gives a value. */
export interface Piece extends Span {
  kind: 'text' | 'raw' | 'hole';
}

export interface StringExpression {
  pieces: Piece[];
  /** The index of its first token. */
  first: number;
}

/** What was read, and the index of the token after it. */
interface Read {
  pieces: Piece[];
  next: number;
}

export function stringsIn(tokens: Token[]): StringExpression[] {
  const found: StringExpression[] = [];
  const used = new Set<number>();
  const textAt = (at: number) => tokens[at]?.text;

  /** `a + b + c` */
  function sum(first: number, isInList: boolean): Read | undefined {
    const pieces: Piece[][] = [];
    for (let at = first; ; ) {
      const read = operand(at, isInList);
      if (!read) return pieces.length > 0 ? { pieces: pieces.flat(), next: at } : undefined;
      pieces.push(read.pieces);
      if (textAt(read.next) !== '+') return { pieces: pieces.flat(), next: read.next };
      at = read.next + 1;
    }
  }

  function operand(first: number, isInList: boolean): Read | undefined {
    const token = tokens[first];
    if (!token || (token.kind === 'other' && !/^[([\d]/.test(token.text))) return undefined;
    used.add(first);
    const next = afterSuffixes(token.closer ?? first);
    const hole: Piece = { kind: 'hole', start: token.start, end: tokens[next - 1]?.end ?? token.end };
    const isRaw = token.text === 'String' && textAt(first + 2) === 'raw';
    const tagged = token.kind === 'name' ? tokens[first + (isRaw ? 3 : 1)] : undefined;
    if (token.kind === 'string') return { pieces: piecesOf(token, 'text'), next };
    if (tagged?.text[0] === '`') return { pieces: piecesOf(tagged, isRaw ? 'raw' : 'text'), next };
    return { pieces: (token.text === '[' && !isInList && joined(first)) || [hole], next };
  }

  /** Passes `.name`, `(…)`, `[…]` and the template of a tag. */
  function afterSuffixes(last: number): number {
    for (let at = last + 1; ; at++) {
      const token = tokens[at];
      if (token?.text === '.' || token?.text === '?.') used.add(++at);
      else if (token?.text[0] === '`' && tokens[at - 1]?.kind === 'name') used.add(at);
      else if (token?.closer !== undefined && token.text !== '{' && !isKeyword(textAt(at - 1))) {
        used.add(at);
        at = token.closer;
      } else return at;
    }
  }

  /** `[a, b].join('\n')` */
  function joined(open: number): Piece[] | undefined {
    const close = tokens[open]?.closer ?? open;
    const separator = tokens[close + 4];
    if (textAt(close + 2) !== 'join' || separator?.kind !== 'string') return undefined;
    const members: Piece[][] = [];
    for (let first = open + 1; first < close; ) {
      let end = first;
      while (end < close && textAt(end) !== ',') end = (tokens[end]?.closer ?? end) + 1;
      const read = sum(first, true);
      const hole: Piece = { kind: 'hole', start: tokens[first]?.start ?? 0, end: tokens[end - 1]?.end ?? 0 };
      members.push(read?.next === end ? read.pieces : [hole]);
      first = end + 1;
    }
    return members.flatMap((pieces, at) => (at > 0 ? [...piecesOf(separator, 'text'), ...pieces] : pieces));
  }

  for (const [first, token] of tokens.entries()) {
    const pieces = used.has(first) || isKeyword(token.text) ? [] : (sum(first, false)?.pieces ?? []);
    if (pieces.length > 1 || pieces.some(({ kind }) => kind !== 'hole')) found.push({ pieces, first });
  }
  return found;
}

function isKeyword(word: string | undefined): boolean {
  return word === 'return' || word === 'default' || word === 'await' || word === 'yield';
}

function piecesOf({ start, end, holes }: Token, kind: 'text' | 'raw'): Piece[] {
  const pieces: Piece[] = [];
  let from = start + 1;
  for (const hole of holes) {
    pieces.push({ kind, start: from, end: hole.start }, { kind: 'hole', ...hole });
    from = hole.end;
  }
  return [...pieces, { kind, start: from, end: end - 1 }];
}
