import { isBranch } from './tree.js';
import type { Branch, Pattern } from './types.js';

/** A key, or the list of keys that all shortcuts of one kind share. */
type Member = string | readonly string[];

/** The keys that one command line can hold twice: they become counts and lists. */
export function repeatedKeys(trees: readonly Branch[]): Set<string> {
  const repeated = new Set<Member>();

  /** Gives what a node can hold, and notes what it can hold twice. */
  function membersOf(node: Pattern): Member[] {
    if (!isBranch(node)) return [node.type === 'shortcut' ? node.keys : node.key];
    const members = new Set<Member>();
    for (const child of node.children) {
      for (const member of membersOf(child)) {
        if (node.type === 'repeat' || (node.type !== 'choice' && members.has(member))) repeated.add(member);
        members.add(member);
      }
    }
    return [...members];
  }

  for (const tree of trees) membersOf(tree);
  return new Set([...repeated].flat());
}
