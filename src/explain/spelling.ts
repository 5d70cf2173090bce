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
  const edits = Math.abs(typed.length - meant.length) > allowed ? 4 : distance(typed, meant);
  if (typed && edits <= allowed) return 4 - edits;
  const holds = (longer: string, shorter: string) => shorter.length > 3 && longer.includes(shorter);
  return (typed.length > 1 && meant.startsWith(typed)) || holds(typed, meant) || holds(meant, typed) ? 0 : -1;
}

/** How many letters must be added, removed, changed or swapped. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number) => (i < 0 || j < 0 ? i + j + 2 : (rows[i]?.[j] as number));
  for (let i = 0; i < a.length; i++) {
    const row: number[] = [];
    rows.push(row);
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(i - 2, j - 2) : Infinity;
      row.push(1 + Math.min(at(i - 1, j - 1) - Number(a[i] === b[j]), at(i - 1, j), at(i, j - 1), swapped));
    }
  }
  return at(a.length - 1, b.length - 1);
}
