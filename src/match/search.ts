import type { Pattern } from '../spec/types.js';
import { type Attempt, cursorOf, never, type Pile, spend, take, undo } from './attempt.js';
import { graphOf, type Step } from './graph.js';
import { type Outlook, outlooks } from './outlook.js';
import { markPlaces, wordLimit } from './places.js';

/**
 * Backtracks until a reading places everything, and leaves it in the attempt's takes.
 * Earlier alternatives come first, and earlier elements take as much as lets the rest match.
 */
export function search(attempt: Attempt, pattern: Pattern): boolean {
  if (!mayFit(attempt, pattern)) return false;
  const steps = graphOf(attempt, pattern);
  spend(attempt, steps.length);
  const ahead = outlooks(attempt, steps);
  if (!ahead) return false;

  const isNew = visitor(attempt, [...attempt.piles, ...steps.flatMap((step) => step.refills ?? [])]);
  const isOpen = (at: number) => {
    const { pile, least, drains } = steps[at] as Step;
    return pile ? pile.left >= (least as number) : !drains?.some((each) => each.left);
  };
  const lastCursors = steps.map(() => -1);
  /** Branches yet to try, as pairs of a step and the number of takes to go back to. */
  const pending = [steps.length - 1, 0];

  while (pending.length) {
    undo(attempt, pending.pop() as number);
    for (let at = pending.pop(); at !== undefined && isOpen(at); ) {
      if (at === 0 && attempt.piles.every((pile) => pile.left === 0)) return true;
      const step = steps[at] as Step;
      apply(attempt, step);
      const cursor = cursorOf(attempt);
      const hopeful = hopefulBranches(ahead[cursor] as Outlook, step, at);
      spend(attempt, hopeful.length);
      if (hopeful.length === 1 && takeRun(attempt, steps[hopeful[0] as number] as Step, at, ahead)) continue;
      const open = hopeful.length > 1 ? hopeful.filter(isOpen) : hopeful;
      const isIdle = step.isLoop && lastCursors[at] === cursor;
      lastCursors[at] = cursor;
      // Coming to a state again means that it failed, or that a loop took nothing.
      if ((open.length > 1 || isIdle) && !isNew(cursor * steps.length + at)) break;
      while (open.length > 1) pending.push(open.pop() as number, attempt.takes.length);
      at = open[0];
    }
  }
  return undo(attempt, 0);
}

/** Finds out what would otherwise fail anew for each way to share out the words. */
function mayFit(attempt: Attempt, pattern: Pattern): boolean {
  if (attempt.words.length > 1000) {
    // The options may be in conflict among themselves.
    const wordless = { ...attempt, words: [], wordPile: { left: 0 }, slack: { lack: () => 0 } };
    if (!search(wordless, pattern)) return false;
    undo(wordless, 0);
  }
  for (const pile of attempt.piles) {
    pile.places = 0;
    pile.isContested = false;
  }
  markPlaces(attempt, pattern);
  return (
    attempt.piles.every((pile) => pile.places) &&
    attempt.words.length >= wordLimit(attempt, pattern, false) &&
    (attempt.slack.allowsSurplus || attempt.words.length <= wordLimit(attempt, pattern, true))
  );
}

/** Where `<a>...` can only go on, it takes at once all the words that look alike. */
function takeRun(attempt: Attempt, only: Step, loop: number, ahead: Outlook[]): boolean {
  if (only.pile !== attempt.wordPile || only.to[0] !== loop || only.leaf?.type === 'command') return false;
  const cursor = cursorOf(attempt);
  let count = 1;
  while (ahead[cursor + count] === ahead[cursor]) count++;
  return take(attempt, only.leaf, attempt.wordPile, count);
}

function apply(attempt: Attempt, { leaf, pile, most, refills }: Step): void {
  if (pile ? pile.left : leaf) take(attempt, leaf, pile, pile ? Math.min(pile.left, most as number) : 0);
  if (refills) for (const each of refills) take(attempt, undefined, each, each.left - 1);
}

function hopefulBranches({ costs, branches }: Outlook, step: Step, at: number): number[] {
  branches[at] ??= step.to
    .filter((next) => costs[next] !== never)
    .sort((a, b) => (costs[a] as number) - (costs[b] as number));
  return branches[at];
}

/** Tells whether a state is new: a place in the graph and the words, with what is left of each pile. */
function visitor(attempt: Attempt, piles: Pile[]): (place: number) => boolean {
  const byCounts = new Map<string, Set<number>>();
  return (place) => {
    const counts = String(piles.map((pile) => pile.left));
    const places = byCounts.get(counts) ?? new Set();
    byCounts.set(counts, places);
    spend(attempt, 20 + (piles.length >> 1));
    return places.size < places.add(place).size;
  };
}
