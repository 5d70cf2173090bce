import { dictionaryKeys, holdsMany } from '../spec/elements.js';
import type { Element } from '../spec/types.js';
import type { Converter } from './converter.js';

/** An element's place in the dictionary. */
export interface Slot {
  element: Element;
  /** Its keys as the dictionary spells them, which the setting `keys` may change. */
  labels: readonly string[];
  /** Whether it is a list or a count. */
  isMany: boolean;
  convert: Converter | undefined;
}

/** By key. An option that no pattern reaches has none. */
export type Slots = ReadonlyMap<string, Slot>;

/** `labels` and `converters` are by key. */
export function slotsOf(
  elements: Iterable<Element>,
  labels: ReadonlyMap<string, string[]> | undefined,
  converters?: ReadonlyMap<string, Converter>,
): Slots {
  const slots = new Map<string, Slot>();
  for (const element of elements) {
    const { key } = element;
    const own = labels?.get(key) ?? dictionaryKeys(element);
    if (own.length > 0)
      slots.set(key, { element, labels: own, isMany: holdsMany(element), convert: converters?.get(key) });
  }
  return slots;
}

/** With camel-case keys, `watch` is the label of `--watch` before it is the key of a command. */
export function slotNamed(slots: readonly Slot[], name: string): Slot | undefined {
  return slots.find(({ labels }) => labels.includes(name)) ?? slots.find((slot) => settingNames(slot).includes(name));
}

/** Every name by which a setting may speak of a slot. */
export function settingNames({ labels, element }: Slot): string[] {
  return [...labels, ...dictionaryKeys(element)];
}
