import { isBranch } from './tree.js';
import type { Pattern, UsageLine } from './types.js';

/** The keys that one command line can hold twice: they become counts and lists. */
export function repeatedKeys(usage: readonly UsageLine[]): Set<string> {
  /** Keys, and the lists of keys that shortcuts share with their twins. */
  const repeated = new Set<string | readonly string[]>();
  const lastSeen = new Map<unknown, number>();
  /** The branches above the node at hand, each with the time when it was entered. */
  const path: { type: string; time: number }[] = [];
  let time = 0;

  function visit(node: Pattern, inRepeat: boolean): void {
    time++;
    if (isBranch(node)) {
      path.push({ type: node.type, time });
      for (const child of node.children) visit(child, inRepeat || node.type === 'repeat');
      path.pop();
      return;
    }
    const member = node.type === 'shortcut' ? node.keys : node.key;
    // Two places can both be used unless they part at a choice, or are on different lines.
    const parting = path.findLast((branch) => branch.time < (lastSeen.get(member) ?? 0));
    if (inRepeat || (parting && parting.type !== 'choice')) repeated.add(member);
    lastSeen.set(member, time);
  }

  for (const line of usage) visit(line.pattern, false);
  return new Set([...repeated].flat());
}
