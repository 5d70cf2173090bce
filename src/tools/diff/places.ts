// Where a line has each key. Options that have the same place on every line that matters can stand for one another.

import { groupBy } from '../../collections.js';
import { hasWords, isBranch, keysOf, leavesOf, requiresSome } from '../../spec/tree.js';
import type { Pattern } from '../../spec/types.js';
import { partsOf, shapeOf } from './patterns.js';

export interface Place {
  /**
   * - `apart`: in an optional part of the line that has only options, and no bearing on the rest.
   * - `optional`: an option in other square brackets.
   * - `fixed`: anywhere else, or in several places.
   */
  kind: 'apart' | 'optional' | 'fixed';
  /** The same for keys that the line treats alike. */
  name: string;
}

/** By key. */
export function placesIn(pattern: Pattern): Map<string, Place> {
  const places = new Map<string, Place>();
  const put = (key: string, place = fixed(key)) => places.set(key, places.has(key) ? fixed(key) : place);
  const leavesByKey = groupBy(leavesOf(pattern), (leaf) => (leaf.type === 'shortcut' ? undefined : leaf.key));
  let groups = 0;

  function visit(node: Pattern, group?: Place): void {
    const opened = (): Place => group ?? { kind: 'optional', name: `group ${groups++}` };
    if (node.type === 'shortcut') {
      const place = opened();
      for (const key of node.keys) put(key, place);
    } else if (isBranch(node)) {
      const inner = node.type === 'optional' ? opened() : undefined;
      for (const child of node.children) visit(child, inner);
    } else put(node.key, node.type === 'option' && !node.pins ? group : undefined);
  }

  for (const part of partsOf(pattern).flatMap(splitBrackets)) {
    const leaves = leavesOf(part);
    const mayBeApart = !hasWords(part) && !requiresSome(part);
    if (mayBeApart && leaves.length === 1 && leaves.every((leaf) => leaf.type === 'shortcut' || !leaf.pins)) {
      const place: Place = { kind: 'apart', name: hasRepeat(part) ? 'any number' : 'at most once' };
      for (const key of keysOf(part)) put(key, place);
    } else if (
      mayBeApart &&
      leaves.every((leaf) => leaf.type !== 'shortcut' && leavesByKey.get(leaf.key)?.length === 1)
    ) {
      const shape = shapeOf(part);
      for (const key of keysOf(part)) put(key, { kind: 'apart', name: `${key} in ${shape}` });
    } else visit(part);
  }
  return places;
}

function fixed(key: string): Place {
  return { kind: 'fixed', name: key };
}

/** `[a b]` is `[a] [b]`. */
function splitBrackets(node: Pattern): Pattern[] {
  if (node.type !== 'optional') return [node];
  return node.children.flatMap((child) =>
    child.type === 'optional' ? splitBrackets(child) : { ...node, children: [child] },
  );
}

function hasRepeat(node: Pattern): boolean {
  return isBranch(node) && (node.type === 'repeat' || node.children.some(hasRepeat));
}
