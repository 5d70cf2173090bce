// Values to type for a positional or an option.

import { distinct } from '../../collections.js';
import { isNumeric, type Tags } from '../../spec/tags.js';
import type { Element } from '../../spec/types.js';

/** A valid value. Those for different `nth` differ where they can, so that two keys that change places show. */
export function sampleValue(element: Element, nth = 0): string {
  const { tags } = element;
  if (tags.choices) return tags.choices[nth % tags.choices.length] ?? '';
  if (isNumeric(tags)) {
    const { min = -Infinity, max = Infinity } = tags;
    const whole = Math.min(Math.max(1, Math.ceil(min)) + nth, Math.floor(max));
    return String(Math.max(whole, min));
  }
  // "file1" reads well, and the number keeps it from being a command or a choice.
  return `${/\p{L}+/u.exec(element.key)?.[0].toLowerCase() ?? 'value'}${nth + 1}`;
}

/** Values that the element may take, and that one of the other version's tags may refuse or read otherwise. */
export function edgeValues(element: Element, others: Tags[]): string[] {
  const { tags } = element;
  const all = [tags, ...others];
  const separators = distinct(all.flatMap(({ separator }) => separator ?? []));
  const lists = separators.map((separator) => sampleValue(element) + separator + sampleValue(element, 1));
  // A choice may be typed in any letter case, and gives its declared spelling.
  const [choice] = others.every(({ choices }) => choices) ? [] : (tags.choices ?? []);
  if (!isNumeric(tags)) return choice ? [...lists, choice.toUpperCase(), choice.toLowerCase()] : lists;
  const bounds = all.flatMap(({ min, max }) => [min ?? [], max ?? []].flat());
  const near = [...bounds, Number(sampleValue(element))].flatMap((bound) =>
    [-1, 1, 0, -0.5, 0.5].map((step) => String(bound + step)),
  );
  const whole = bounds.flatMap((bound) => [Math.floor(bound), Math.ceil(bound)].map(String));
  return distinct([...near, ...whole, ...lists]);
}
