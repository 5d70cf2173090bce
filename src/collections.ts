/** The items with the highest score. None that scores below zero is among them. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  let highest = 0;
  let found: Item[] = [];
  for (const item of items) {
    const points = score(item);
    if (points > highest) [highest, found] = [points, []];
    if (points === highest) found.push(item);
  }
  return found;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** Adds an item to the list under a key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
