import type { Reading } from '../match/match.js';
import { isBranch, leavesOf, requiredLeaves, requiresSome } from '../spec/tree.js';
import type { Leaf, Pattern } from '../spec/types.js';
import { listed, oneOf } from '../text.js';
import { leafName } from './wording.js';

/** One part that a line still requires, with what was typed that calls for it, where a rule is the cause. */
export type Need = Pattern & { causes: Leaf[] };

/**
 * What a partial reading lacks. `isMet` tells the leaves that the environment or the defaults stand in for.
 * `hasRivals`: the user chose this line over others, so its own options are causes too.
 */
export function needsOf({ line, takes }: Reading, isMet: (leaf: Leaf) => boolean, hasRivals: boolean): Need[] {
  const lacking = new Set<Pattern | undefined>();
  const typed = new Set<Pattern | undefined>();
  for (const take of takes) (take.pile || isMet(take.leaf as Leaf) ? typed : lacking).add(take.leaf);
  const isThere = (leaf: Pattern) => typed.has(leaf) && !lacking.has(leaf);
  const lacksSome = (node: Pattern) => leavesOf(node).some((leaf) => lacking.has(leaf));

  /** `isChosen`: the node could have been passed over, so what was typed of it is why the rest is needed. */
  function walk(node: Pattern, causes: Leaf[], isChosen: boolean): Need[] {
    if (!lacksSome(node)) return [];
    const isUnbegunChoice =
      (node.type === 'choice' || node.type === 'some') &&
      !node.children.some((child) => lacksSome(child) && leavesOf(child).some(isThere));
    if (!isBranch(node) || isUnbegunChoice) return [{ ...node, causes }];
    if (node.type !== 'sequence')
      return node.children.flatMap((child) => walk(child, causes, isChosen || node.type !== 'repeat'));
    const there = requiredLeaves(node).filter((leaf) => leaf.type === 'option' && isThere(leaf));
    const pinned = there.filter((leaf) => leaf.pins);
    return node.children.flatMap((child) =>
      walk(child, pinned[0] ? pinned : isChosen && there[0] ? there : causes, false),
    );
  }

  return walk(line.pattern, [], hasRivals);
}

/** Says what parts require, as in `--mode, <file> and (-a or -b)`. */
export function phrase(nodes: readonly Pattern[], type?: Pattern['type'], isInner?: boolean): string {
  const required = nodes.filter(requiresSome);
  const parts = required.map((node) =>
    isBranch(node) ? phrase(node.children, node.type, isInner || required.length > 1) : leafName(node as Leaf),
  );
  const text =
    type === 'choice'
      ? oneOf(parts, 30)
      : type === 'some'
        ? `at least one of ${oneOf(parts, 60)}`
        : listed([...new Set(parts)], 'and');
  return isInner && parts[1] ? `(${text})` : text;
}
