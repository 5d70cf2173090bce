// docopt's reading: each element takes all that it can and never gives it back. It is the fast path too.
// Each function leaves the attempt as it was when it finds no match.

import { isBranch } from '../spec/tree.js';
import type { Leaf, Pattern } from '../spec/types.js';
import {
  type Attempt,
  costOfLacking,
  cursorOf,
  fits,
  never,
  type OptionPile,
  overBudget,
  pilesFor,
  spend,
  type Take,
  take,
  undo,
} from './attempt.js';

/** Whether the greedy reading places everything. */
export function greedy(attempt: Attempt, pattern: Pattern): boolean {
  try {
    if (!matches(attempt, pattern)) return false;
  } catch (error) {
    // It can take quadratic time where the search does not, so running out here is not the end.
    if (error !== overBudget) throw error;
    return false;
  }
  if (attempt.slack.allowsSurplus && cursorOf(attempt) > attempt.separator)
    take(attempt, undefined, attempt.wordPile, attempt.wordPile.left);
  return attempt.left === 0;
}

function matches(attempt: Attempt, node: Pattern): boolean {
  spend(attempt, 1);
  if (node.type === 'shortcut') {
    spend(attempt, attempt.piles.length);
    for (const pile of pilesFor(attempt, node))
      if (pile.left) take(attempt, node, pile, Math.min(pile.left, pile.most));
    return true;
  }
  if (!isBranch(node)) return matchesLeaf(attempt, node);
  if (node.type === 'choice') return longest(attempt, node.children) >= 0;
  if (node.type === 'some' || node.type === 'repeat') return rounds(attempt, [...node.children], node.type === 'some');
  const start = attempt.takes.length;
  for (const child of node.children) {
    if (!matches(attempt, child) && (node.type === 'sequence' || attempt.slack.demands?.(child)))
      return undo(attempt, start);
  }
  return true;
}

function matchesLeaf(attempt: Attempt, leaf: Leaf): boolean {
  if (leaf.type === 'option') {
    let first: OptionPile | undefined;
    for (const pile of pilesFor(attempt, leaf)) if (pile.left && !(first && nextOf(first) < nextOf(pile))) first = pile;
    if (first) return take(attempt, leaf, first, 1);
  } else if (attempt.wordPile.left) {
    return fits(attempt, leaf, cursorOf(attempt)) && take(attempt, leaf, attempt.wordPile, 1);
  }
  return costOfLacking(attempt, leaf) < never && take(attempt, leaf, undefined, 0);
}

function nextOf(pile: OptionPile): number {
  return pile.order.at(-pile.left) as number;
}

/** Matches the alternative that takes the most, the first on a tie, and returns its index or -1. */
function longest(attempt: Attempt, alternatives: readonly Pattern[]): number {
  if (alternatives.length === 1) return matches(attempt, alternatives[0] as Pattern) ? 0 : -1;
  const start = attempt.takes.length;
  let winner = -1;
  let least = never;
  let takes: Take[] = [];
  alternatives.forEach((alternative, at) => {
    if (matches(attempt, alternative) && attempt.left < least) {
      winner = at;
      least = attempt.left;
      takes = attempt.takes.slice(start);
    }
    undo(attempt, start);
  });
  // Replaying the winner's takes, rather than matching it again, keeps nested choices from doubling the work.
  for (const each of takes) take(attempt, each.leaf, each.pile, each.count);
  spend(attempt, takes.length);
  return winner;
}

/** Matches the longest member again and again, until none takes anything. */
function rounds(attempt: Attempt, members: Pattern[], onceEach: boolean): boolean {
  const [first] = members;
  const cursor = cursorOf(attempt);
  if (!onceEach && first?.type === 'positional' && fits(attempt, first, cursor)) {
    const end = attempt.separator > cursor ? attempt.separator : attempt.words.length;
    return take(attempt, first, attempt.wordPile, end - cursor);
  }
  for (let round = 0; ; round++) {
    const { left } = attempt;
    const start = attempt.takes.length;
    const winner = longest(attempt, members);
    if (attempt.left === left) return round > 0 ? !undo(attempt, start) : winner >= 0;
    if (onceEach) members.splice(winner, 1);
  }
}
