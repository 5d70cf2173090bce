// The environment and the caller's defaults act only where the user could have typed the same thing.

import type { Reading } from '../match/match.js';
import { chosen } from '../spec/choices.js';
import { isBranch, keysOf, leavesOf } from '../spec/tree.js';
import type { Leaf, Pattern } from '../spec/types.js';
import { textOf } from '../text.js';
import { isOff, type Offers } from './fallbacks.js';

/** Whether an offer would do for a leaf if it were typed. */
export function standsIn(offers: Offers, { key, pins, mayBeBare }: Leaf): boolean {
  const offer = offers.get(key);
  if (!offer || isOff(offer)) return false;
  if (!pins || (mayBeBare && offer.value === true)) return true;
  return [offer.value]
    .flat()
    .map(textOf)
    .every((text) => pins.includes(chosen(offer.tags.choices, text) ?? text));
}

/** An optional part that pins another value than the offered one cannot just be skipped. */
export function disagrees(offers: Offers, node: Pattern): boolean {
  return (leavesOf(node) as Leaf[]).some((leaf) => leaf.pins && offers.has(leaf.key) && !standsIn(offers, leaf));
}

/** The offers that the reading could have taken without a conflict. */
export function acceptedOffers(offers: Offers, { line, takes }: Reading): Offers {
  const used = new Set<Pattern | undefined>(takes.map((take) => take.leaf));

  /** Undefined where the node is unused and the offers alone cannot meet it. */
  function fill(node: Pattern, inRepeat: boolean): string[] | undefined {
    if (node.type === 'shortcut') return node.keys.filter((key) => offers.has(key));
    if (!isBranch(node)) return standsIn(offers, node) ? [node.key] : used.has(node) ? [] : undefined;
    const isExclusive = node.type === 'choice' && !inRepeat;
    const taken = isExclusive && node.children.find((child) => leavesOf(child).some((leaf) => used.has(leaf)));
    if (taken) return fill(taken, inRepeat);
    const met = node.children
      .map((child) => fill(child, inRepeat || node.type === 'repeat'))
      .filter((keys) => keys !== undefined);
    if (node.type === 'sequence' ? met.length < node.children.length : node.type !== 'optional' && !met[0])
      return undefined;
    return isExclusive
      ? (met.find((keys) => keys.some((key) => offers.get(key)?.source === 'env')) ?? met.find((keys) => keys[0]) ?? [])
      : met.flat();
  }

  const keys = new Set(fill(line.pattern, false));
  const onLine = keysOf(line.pattern);
  return new Map([...offers].filter(([key, offer]) => (isOff(offer) ? onLine : keys).has(key)));
}
