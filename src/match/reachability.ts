// Which steps can still reach the end, at each place in the words. It takes for granted that an option is there
// whenever a step wants one, so the search that follows it can go wrong over options, but never over words.

import { isFreeWord, type MatchState, takesWord } from './state.js';
import type { Graph, Step } from './steps.js';

/** What lies ahead at one place in the words. Places that look alike share one. */
export class Reachability {
  /** By what the word before is to the pattern, the reachability there. */
  readonly earlier = new Map<string, Reachability>();
  private readonly ways: Step[][] = [];

  /** `costs`: by step, the least that must be missing on the way to the end, or `Infinity`. */
  constructor(readonly costs: number[]) {}

  /** The ways on from a step that can reach the end, the cheapest first. */
  waysFrom(step: Step): Step[] {
    const costOf = ({ id }: Step) => this.costs[id] ?? Infinity;
    const ways =
      this.ways[step.id] ?? step.to.filter((next) => costOf(next) < Infinity).sort((a, b) => costOf(a) - costOf(b));
    this.ways[step.id] = ways;
    return ways;
  }
}

/** One for each cursor, worked out from the last word back. Undefined where the words cannot fit at all. */
export function reachabilities(state: MatchState, { steps }: Graph): Reachability[] | undefined {
  const { tokens } = state;
  const { words } = tokens;
  const commands = new Set(
    steps.flatMap((step) =>
      step.kind === 'word' && step.leaf.type === 'command' ? [step.leaf.key, ...(step.leaf.aliases ?? [])] : [],
    ),
  );
  const byCosts = new Map<string, Reachability>();
  const found = new Array<Reachability>(words.length + 1);
  let later: Reachability | undefined;
  for (let cursor = words.length; cursor >= 0; cursor--) {
    const word = words[cursor] ?? '';
    const command = commands.has(word) ? word : '';
    const likeness = isFreeWord(tokens, cursor) ? command : `no value: ${command}`;
    let here = later?.earlier.get(likeness);
    if (!here) {
      const costs = costsAt(state, steps, cursor, later?.costs);
      if (costs.every((cost) => cost === Infinity)) return undefined;
      // In a short command line, finding places that look alike would cost more than it saves.
      const id = String(words.length > steps.length ? costs : cursor);
      here = byCosts.get(id) ?? new Reachability(costs);
      byCosts.set(id, here);
      later?.earlier.set(likeness, here);
    }
    found[cursor] = here;
    const areAllAlike = commands.size === 0 && tokens.separator === undefined && tokens.commandCount === 0;
    if (here === later && areAllAlike) return found.fill(here, 0, cursor);
    later = here;
  }
  state.budget.spend(words.length);
  return found;
}

/** `later` holds the costs after the word at `cursor`, if there is such a word. */
function costsAt({ tokens, budget }: MatchState, steps: Step[], cursor: number, later: number[] | undefined): number[] {
  const costs = steps.map(({ kind }) => (kind === 'end' && !later ? 0 : Infinity));
  const costsAfter = (step: Step): number[] | undefined => {
    if (step.kind === 'word') return takesWord(tokens, step.leaf, cursor) ? later : undefined;
    if (step.kind === 'surplus') return isFreeWord(tokens, cursor) ? later : undefined;
    return step.kind === 'missing' && step.leaf.type !== 'option' && later ? undefined : costs;
  };
  // Only a loop leads to a higher id, so only a loop calls for another pass.
  const hasLoops = steps.some(({ kind }) => kind === 'loop');
  for (let isDone = false; !isDone; ) {
    isDone = true;
    budget.spend(steps.length / 4);
    for (const step of steps) {
      const after = costsAfter(step);
      if (!after) continue;
      for (const next of step.to) {
        const cost = (step.kind === 'missing' ? step.cost : 0) + (after[next.id] ?? Infinity);
        if (cost >= (costs[step.id] ?? 0)) continue;
        costs[step.id] = cost;
        isDone = !hasLoops;
      }
    }
  }
  return costs;
}
