import { best, distinct } from '../collections.js';

const longestSlip = 80;
const unlike = -1;

/** Up to three of the candidates that a word may be a slip for. None of them means its opposite. */
export function nearest(word: string, candidates: readonly string[]): string[] {
  if (word.length > longestSlip) return [];
  const others = distinct(candidates).filter((candidate) => candidate !== word);
  return best(others, (candidate) => likeness(bare(word), bare(candidate))).slice(0, 3);
}

function bare(word: string): string {
  return word.replace(/^-+/, '').toLowerCase();
}

/** Higher for fewer edits, and 0 where one word only holds the other. */
function likeness(typed: string, meant: string): number {
  const allowed = Math.min(3, Math.max(typed.length, meant.length) / 3);
  const count = edits(typed, meant, allowed);
  // One edit is a slip, unless it is all that parts `get` from `set`, or `sync` from `async`.
  if (count === 1 && typed.replace(/^set/, 'get') === meant.replace(/^set/, 'get')) return unlike;
  if (areOpposites(typed, meant) && (count > 1 || /^asy[mn]/.test(typed) || /^asy[mn]/.test(meant))) return unlike;
  if (typed !== '' && count <= allowed) return 4 - count;
  const holds = (longer: string, shorter: string) => shorter.length > 3 && longer.includes(shorter);
  return (typed.length > 1 && meant.startsWith(typed)) || holds(typed, meant) || holds(meant, typed) ? 0 : unlike;
}

const negation = /^(no[-_]?)+|(?<=^|[-_])(no|not|non|dont|never|skip|without|disabled?|exclude|ignore|off)(?=[-_]|$)/g;
const direction = /^(un|dis|de|en|in|im|ex|out|on|off|at|a(?=s)|min|max|up(per)?|lower|down|over|pre|post|non|anti)/;

/** `no-watch` and `watch`, `unlock` and `lock`, `input-file` and `output-file`. */
function areOpposites(a: string, b: string): boolean {
  if (negationsIn(a) !== negationsIn(b)) return true;
  const [partsOfA, partsOfB] = [a.split(/[-_]/), b.split(/[-_]/)];
  const [onlyInA, onlyInB] = [without(partsOfA, partsOfB), without(partsOfB, partsOfA)];
  return (
    differInDirection(partsOfA.join(''), partsOfB.join('')) ||
    onlyInA.some((one) => onlyInB.some((other) => differInDirection(one, other)))
  );
}

/** Each `no` at the start counts, so `no-notify` has one more than `notify`. */
function negationsIn(word: string): number {
  const found: string[] = word.match(negation) ?? [];
  return found.reduce((count, each) => count + (each.match(/no/g)?.length ?? 1), 0);
}

function without(parts: string[], others: string[]): string[] {
  return parts.filter((part) => !others.includes(part));
}

function differInDirection(a: string, b: string): boolean {
  const [stemOfA, stemOfB] = [a.replace(direction, ''), b.replace(direction, '')];
  return a !== b && (stemOfA === stemOfB || stemOfA === b || stemOfB === a);
}

/** How many letters must be added, removed, changed or swapped. It stops counting past `most`. */
function edits(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (a[0] === b[0]) return edits(a.slice(1), b.slice(1), most);
  if (most < 1) return 1;
  const after = (inA: number, inB: number) => 1 + edits(a.slice(inA), b.slice(inB), most - 1);
  const changed = a[0] === b[1] && a[1] === b[0] ? 2 : 1;
  return Math.min(after(changed, changed), after(1, 0), after(0, 1));
}
