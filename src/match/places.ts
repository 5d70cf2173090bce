// What the search can know of an option from where its places are.

import { isBranch, isWord, requiresSome } from '../spec/tree.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';
import { type Attempt, costOfLacking, never, pilesFor } from './attempt.js';

/** Counts the places of each pile on a line, and marks those with a place that may depend on getting one of them. */
export function markPlaces(attempt: Attempt, node: Pattern, isOptional?: boolean): void {
  if (isBranch(node)) {
    for (const child of node.children) markPlaces(attempt, child, node.type === 'optional');
    return;
  }
  const piles = pilesFor(attempt, node);
  for (const pile of piles) {
    pile.places++;
    pile.isContested ||= node.type !== 'shortcut' && !(isOptional && piles.length === 1);
  }
}

/**
 * The most or the fewest words that a line can take. An option with one place fixes how often its sequence is used,
 * so `(-a <x> | -b <y>)...` fails on a count, and not on every order of its rounds.
 */
export function wordLimit(attempt: Attempt, pattern: Pattern, isMost: boolean): number {
  let fixed = 0;
  /** The words of one use, without those that are counted in `fixed`. */
  function wordsIn(node: Pattern): number {
    if (!isBranch(node)) return isWord(node) && (isMost || isRequired(attempt, node)) ? 1 : 0;
    let sum = 0;
    for (const child of node.children) sum += wordsIn(child);
    if (node.type !== 'sequence') return isMost ? sum * (node.type === 'repeat' ? never : 1) : 0;
    const counter = node.children.find(
      (child) =>
        child.type === 'option' &&
        isRequired(attempt, child) &&
        pilesFor(attempt, child).every((pile) => pile.places === 1),
    );
    if (!counter) return sum;
    for (const pile of pilesFor(attempt, counter as Leaf)) fixed += pile.left * sum;
    return 0;
  }
  return wordsIn(pattern) + fixed;
}

function isRequired(attempt: Attempt, leaf: Leaf): boolean {
  return costOfLacking(attempt, leaf) === never;
}

/** The leaves that make a whole round of a repeat on their own, as `-a` does in `(-a | <x>)...`. */
export function loners(node: Pattern): (Leaf | Shortcut)[] {
  if (!isBranch(node)) return [node];
  return node.type === 'sequence' && requiresSome(node) ? [] : node.children.flatMap(loners);
}
