import { isWord } from '../spec/tree.js';
import { type Attempt, fits, never, spend } from './attempt.js';
import type { Step } from './graph.js';

/** What lies ahead of each step at one place in the words. Places that look alike share one. */
export interface Outlook {
  /** By step, the fewest leaves that must be lacking to reach the end, or `never`. */
  costs: number[];
  /** By step, the ways on that can reach the end, the cheapest first. Filled as the search asks. */
  branches: number[][];
  /** By the kind of the word before, the outlook there. */
  earlier: Map<string | boolean, Outlook>;
}

/**
 * The outlook at each cursor, worked out from the last word back. It is exact about words and hopeful about how many
 * of an option are left, so the search goes wrong only over options. Undefined where the words cannot fit at all.
 */
export function outlooks(attempt: Attempt, steps: Step[]): Outlook[] | undefined {
  const { words, separator } = attempt;
  const commands = new Set(steps.flatMap((step) => (step.leaf?.type === 'command' ? step.leaf.key : [])));
  const known = new Map<string, Outlook>();
  const found = new Array<Outlook>(words.length + 1);
  let later: Outlook | undefined;
  for (let cursor = words.length; cursor >= 0; cursor--) {
    const word = words[cursor] as string;
    const kind = cursor === separator || (commands.has(word) && word);
    let outlook = later?.earlier.get(kind);
    if (!outlook) {
      const costs = costsAt(attempt, steps, cursor, later?.costs);
      if (costs.every((cost) => cost === never)) return undefined;
      // In a short command line, finding twins would cost more than it saves.
      const name = String(words.length > steps.length ? costs : cursor);
      outlook = known.get(name) ?? { costs, branches: [], earlier: new Map() };
      known.set(name, outlook);
      later?.earlier.set(kind, outlook);
    }
    found[cursor] = outlook;
    // With no command to tell words apart, an outlook that repeats once repeats all the way back.
    if (outlook === later && commands.size === 0 && separator < 0) return found.fill(outlook, 0, cursor);
    later = outlook;
  }
  spend(attempt, words.length);
  return found;
}

function costsAt(attempt: Attempt, steps: Step[], cursor: number, later: number[] | undefined): number[] {
  const costs = steps.map((_, at): number => (at > 0 || later ? never : 0));
  // Steps lead to lower indexes but for the jumps back of loops, so only those call for another round.
  const hasLoops = steps.some((step) => step.isLoop);
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    spend(attempt, steps.length >> 2);
    steps.forEach(({ to, leaf, pile, cost = 0 }, at) => {
      const ahead =
        pile === attempt.wordPile ? fits(attempt, leaf, cursor) && later : !(later && leaf && isWord(leaf)) && costs;
      if (!ahead) return;
      for (const next of to) {
        if (cost + (ahead[next] as number) >= (costs[at] as number)) continue;
        costs[at] = cost + (ahead[next] as number);
        isSettled = !hasLoops;
      }
    });
  }
  return costs;
}
