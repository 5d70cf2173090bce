import { isBranch } from './tree.js';
import type { Pattern, UsageLine } from './types.js';

/** The keys that one command line can hold twice: they become counts and lists. */
export function repeatedKeys(usage: readonly UsageLine[]): Set<string> {
  /** Keys, and the lists of keys that shortcuts share with their twins. */
  const repeated = new Set<string | readonly string[]>();
  const lastSeen = new Map<unknown, number>();
  /** The branches above the node at hand, and the time when each was entered. */
  const types: string[] = [];
  const times: number[] = [];
  let time = 0;

  function visit(node: Pattern): void {
    time++;
    if (isBranch(node)) {
      types.push(node.type);
      times.push(time);
      node.children.forEach(visit);
      types.pop();
      times.pop();
      return;
    }
    const member = node.type === 'shortcut' ? node.keys : node.key;
    const last = lastSeen.get(member) ?? 0;
    // Two places can both be used unless they part at a choice, or are on different lines.
    const parting = types[times.findLastIndex((entered) => entered < last)] ?? 'choice';
    if (parting !== 'choice' || types.includes('repeat')) repeated.add(member);
    lastSeen.set(member, time);
  }

  usage.forEach((line) => {
    visit(line.pattern);
  });
  return new Set([...repeated].flat());
}
