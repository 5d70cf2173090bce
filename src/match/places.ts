// What the search can know of an option from its places on a line.

import { isBranch, isWord, requiresSome } from '../spec/tree.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';
import type { OptionCount } from './counts.js';
import type { MatchState } from './state.js';

/** For each count that a line has a place for: how many places, and whether any of them may depend on getting it. */
export type Places = Map<OptionCount, { total: number; isNeeded: boolean }>;

export function placesOn(state: MatchState, pattern: Pattern): Places {
  const places: Places = new Map();
  function visit(node: Pattern, isOptional: boolean): void {
    if (isBranch(node)) {
      for (const child of node.children) visit(child, node.type === 'optional');
      return;
    }
    const counts = state.counts.at(node);
    const needs = node.type !== 'shortcut' && !(isOptional && counts.length === 1);
    for (const count of counts) {
      const { total = 0, isNeeded = false } = places.get(count) ?? {};
      places.set(count, { total: total + 1, isNeeded: isNeeded || needs });
    }
  }
  visit(pattern, false);
  return places;
}

/**
 * The fewest and the most words that a line can take. An option with one place fixes how often its sequence is used,
 * so `(-a <x> | -b <y>)...` fails on a count, and not on every order of its rounds.
 */
export function wordLimits(state: MatchState, pattern: Pattern, places: Places): Limits {
  const fixed = { fewest: 0, most: 0 };
  const isRequired = (leaf: Leaf) => state.costOfMissing(leaf) === Infinity;
  const fixesUses = (node: Pattern): node is Leaf =>
    node.type === 'option' &&
    isRequired(node) &&
    state.counts.at(node).every((count) => places.get(count)?.total === 1);

  /** Those of one use, without what is counted in `fixed`. */
  function limitsOf(node: Pattern): Limits {
    if (!isBranch(node)) return isWord(node) ? { fewest: isRequired(node) ? 1 : 0, most: 1 } : noWords;
    const sum = node.children.map(limitsOf).reduce(added, noWords);
    if (node.type !== 'sequence')
      return { fewest: 0, most: node.type === 'repeat' && sum.most > 0 ? Infinity : sum.most };
    const fixer = node.children.find(fixesUses);
    if (!fixer) return sum;
    for (const { left } of state.counts.at(fixer)) {
      fixed.fewest += left * sum.fewest;
      fixed.most += left * sum.most;
    }
    return noWords;
  }
  return added(limitsOf(pattern), fixed);
}

interface Limits {
  fewest: number;
  most: number;
}

const noWords: Limits = { fewest: 0, most: 0 };

function added(a: Limits, b: Limits): Limits {
  return { fewest: a.fewest + b.fewest, most: a.most + b.most };
}

/** The places that can make a whole round of a repeat by themselves, as `-a` does in `(-a | <x>)...`. */
export function wholeRounds(node: Pattern): (Leaf | Shortcut)[] {
  if (!isBranch(node)) return [node];
  return node.type === 'sequence' && requiresSome(node) ? [] : node.children.flatMap(wholeRounds);
}
