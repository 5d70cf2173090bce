// What a line still requires, once all that was typed has a place on it.

import { distinct } from '../collections.js';
import type { Match } from '../match/match.js';
import { isBranch, keysOf, leavesOf, requiredLeaves, requiresSome } from '../spec/tree.js';
import type { Leaf, Pattern } from '../spec/types.js';
import { listed, oneOf } from '../text/prose.js';

export interface Need {
  part: Pattern;
  /** What was typed that calls for the part, where a rule is the cause. */
  causes: Leaf[];
}

/**
 * `isMet` tells the leaves that the environment or the defaults stand in for.
 * `hasRivals` says that the user chose this line over others, so that its own options are causes too.
 */
export function needsOf({ line, placements }: Match, isMet: (leaf: Leaf) => boolean, hasRivals: boolean): Need[] {
  const lacking = new Set<Pattern>();
  const present = new Set<Pattern>();
  for (const placement of placements) {
    if (placement.kind === 'options' || placement.kind === 'words') present.add(placement.leaf);
    else if (placement.kind === 'missing') (isMet(placement.leaf) ? present : lacking).add(placement.leaf);
  }
  const isThere = (leaf: Pattern) => present.has(leaf) && !lacking.has(leaf);
  const lacksSome = (node: Pattern) => leavesOf(node).some((leaf) => lacking.has(leaf));
  const isBegun = (node: Pattern) => lacksSome(node) && leavesOf(node).some(isThere);

  /** `isChosen` says that the node could have been passed over, so what was typed of it is why the rest is needed. */
  function walk(node: Pattern, causes: Leaf[], isChosen: boolean): Need[] {
    if (!lacksSome(node)) return [];
    if (!isBranch(node) || ((node.type === 'choice' || node.type === 'some') && !node.children.some(isBegun))) {
      const own = keysOf(node);
      return [{ part: node, causes: causes.filter(({ key }) => !own.has(key)) }];
    }
    if (node.type !== 'sequence')
      return node.children.flatMap((child) => walk(child, causes, isChosen || node.type !== 'repeat'));
    const there = requiredLeaves(node).filter((leaf) => leaf.type === 'option' && isThere(leaf));
    const pinned = there.filter(({ pins }) => pins);
    const ownCauses = pinned.length > 0 || !isChosen ? pinned : there;
    return node.children.flatMap((child) => walk(child, ownCauses.length > 0 ? ownCauses : causes, false));
  }

  return walk(line.pattern, [], hasRivals);
}

/** Names a leaf, or leaves it unsaid. */
export type LeafNamer = (leaf: Leaf) => string | undefined;

/** Says what is needed, as in `--mode, <file> and (-a or -b)`. */
export function phrase(needs: readonly Need[], nameOf: LeafNamer): string {
  function say(type: Pattern['type'], nodes: readonly Pattern[], isInner: boolean): string {
    const required = nodes.filter(requiresSome);
    const parts = required.flatMap((node) => {
      if (isBranch(node)) return say(node.type, node.children, isInner || required.length > 1) || [];
      return (node.type !== 'shortcut' && nameOf(node)) || [];
    });
    const text = joined(type, parts);
    return isInner && parts.length > 1 ? `(${text})` : text;
  }

  return say(
    'sequence',
    needs.map(({ part }) => part),
    false,
  );
}

function joined(type: Pattern['type'], parts: string[]): string {
  if (type === 'choice') return oneOf(parts, 30);
  return type === 'some' ? `at least one of ${oneOf(parts, 60)}` : listed(distinct(parts), 'and');
}
