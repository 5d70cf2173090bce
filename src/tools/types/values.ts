// What each key of the dictionary can hold, as in src/infer/slots.ts. A type is given as the members of its union.

import { hasDefault, hasOptionalValue, holdsMany, isNegatable, takesValue } from '../../spec/elements.js';
import { isNumeric } from '../../spec/tags.js';
import type { Element } from '../../spec/types.js';
import { unquoted } from '../../text/words.js';
import type { Path } from './paths.js';
import { listOf, literal, unionOf } from './source.js';

export function valueOn({ required, allowed }: Path, element: Element): string[] {
  const places = allowed.filter(({ key }) => key === element.key);
  const pins = places.every((place) => place.pins) ? places.flatMap((place) => place.pins ?? []) : undefined;
  const { present, absent } = valuesOf(element, pins);
  if (places.length === 0) return absent;
  return required.includes(element.key) ? present : [...present, ...absent];
}

/** The type of a value that is there, with the values that its line pins, and of one that is not. */
export function valuesOf(element: Element, pins?: readonly string[]): { present: string[]; absent: string[] } {
  const { tags } = element;
  if (!takesValue(element)) {
    const either = ['true', 'false'];
    if (isNegatable(element)) return { present: either, absent: hasDefault(element) ? either : ['null'] };
    return holdsMany(element) ? { present: ['number'], absent: ['0'] } : { present: ['true'], absent: ['false'] };
  }
  const form = element.type === 'option' ? element.form : undefined;
  const among = (choices: readonly string[] | undefined) =>
    isNumeric(tags) ? ['number'] : (choices?.map(literal) ?? ['string']);
  const switches = [...(form && hasOptionalValue(form) ? ['true'] : []), ...(isNegatable(element) ? ['false'] : [])];
  const member = [...among(tags.choices), ...switches];
  const isTuple = form?.kind === 'tuple' && tags.separator === undefined;
  const tuple = isTuple ? [`[${Array(form.min).fill(unionOf(member)).join(', ')}]`] : undefined;
  if (holdsMany(element)) {
    const list = [listOf(tuple ?? member)];
    return { present: list, absent: list };
  }
  const chosen = tags.choices?.find((choice) => choice === tags.default || choice === unquoted(tags.default ?? ''));
  return {
    present: [...(tuple ?? among(pins ?? tags.choices)), ...switches],
    absent: hasDefault(element) ? (tuple ?? among(chosen === undefined ? tags.choices : [chosen])) : ['null'],
  };
}
