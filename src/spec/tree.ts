// Questions about a pattern.

import type { Branch, Leaf, Pattern, Shortcut, UsageLine } from './types.js';

export function isBranch(node: Pattern): node is Branch {
  return 'children' in node;
}

export function isWord(node: Pattern): node is Leaf {
  return node.type === 'command' || node.type === 'positional';
}

/** The leaves and the shortcuts, from left to right. */
export function leavesOf(node: Pattern, found: (Leaf | Shortcut)[] = []): (Leaf | Shortcut)[] {
  if (isBranch(node)) for (const child of node.children) leavesOf(child, found);
  else found.push(node);
  return found;
}

/** The leaves that stand in no square brackets. */
export function requiredLeaves(node: Pattern): Leaf[] {
  if (node.type === 'optional' || node.type === 'shortcut') return [];
  return isBranch(node) ? node.children.flatMap(requiredLeaves) : [node];
}

/** Whether any leaf stands in no square brackets. */
export function requiresSome(node: Pattern): boolean {
  if (node.type === 'optional' || node.type === 'shortcut') return false;
  return !isBranch(node) || node.children.some(requiresSome);
}

export function hasWords(node: Pattern): boolean {
  return leavesOf(node).some(isWord);
}

/** The keys that a pattern names or reaches through a shortcut. */
export function keysOf(node: Pattern): Set<string> {
  return new Set(leavesOf(node).flatMap((leaf) => (leaf.type === 'shortcut' ? leaf.keys : leaf.key)));
}

const keySets = new WeakMap<readonly string[], Set<string>>();

/** Whether a leaf has this key, or a shortcut covers it. */
export function reaches(leaf: Leaf | Shortcut, key: string): boolean {
  if (leaf.type !== 'shortcut') return leaf.key === key;
  let keys = keySets.get(leaf.keys);
  if (!keys) {
    keys = new Set(leaf.keys);
    keySets.set(leaf.keys, keys);
  }
  return keys.has(key);
}

export function hasPlaceFor(line: UsageLine, key: string): boolean {
  return leavesOf(line.pattern).some((leaf) => reaches(leaf, key));
}

export function isHelpOrVersion(key: string): boolean {
  return key === '-h' || key === '--help' || key === '--version';
}

/** A line such as `prog -h | --help`. */
export function isHelpLine(line: UsageLine): boolean {
  const leaves = leavesOf(line.pattern);
  return leaves.length > 0 && leaves.every((leaf) => leaf.type !== 'shortcut' && isHelpOrVersion(leaf.key));
}

/** A tree with each leaf and shortcut replaced. */
export function mapLeaves(tree: Branch, change: (leaf: Leaf | Shortcut) => Pattern): Branch {
  return {
    ...tree,
    children: tree.children.map((child) => (isBranch(child) ? mapLeaves(child, change) : change(child))),
  };
}
