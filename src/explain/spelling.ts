import { best } from '../match/furthest.js';

/** Up to three of the candidates that a word may be a slip for. */
export function nearest(word: string, candidates: readonly string[] = []): string[] {
  const score = (candidate: string) =>
    candidate === word || word.length > 80 ? -1 : likeness(bare(word), bare(candidate));
  return best([...new Set(candidates)], score).slice(0, 3);
}

function bare(word: string): string {
  return word.replace(/^-+/, '').toLowerCase();
}

/** More for fewer edits, 0 where one word holds the other, and less where they are not alike. */
function likeness(typed: string, meant: string): number {
  const allowed = Math.min(3, Math.max(typed.length, meant.length) / 3);
  const count = edits(typed, meant, allowed);
  if (typed && count <= allowed) return 4 - count;
  const holds = (longer: string, shorter: string) => shorter[3] && longer.includes(shorter);
  return (typed[1] && meant.startsWith(typed)) || holds(typed, meant) || holds(meant, typed) ? 0 : -1;
}

/** How many letters must be added, removed, changed or swapped. It stops counting past `most`. */
function edits(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (a[0] === b[0]) return edits(a.slice(1), b.slice(1), most);
  const after = (inA: number, inB: number) => (most < 1 ? 1 : 1 + edits(a.slice(inA), b.slice(inB), most - 1));
  const changed = a[0] === b[1] && a[1] === b[0] ? 2 : 1;
  return Math.min(after(changed, changed), after(1, 0), after(0, 1));
}
