// The value of a key that argv did not give: from the environment, the caller's defaults, or `[default: …]`.

import { hasDefault, hasOptionalValue, isNegatable, takesValue } from '../spec/elements.js';
import { choiceNamed, readSwitch, separated } from '../spec/tags.js';
import { textOf } from '../text/prose.js';
import { splitList, splitOnSpaces, unquoted } from '../text/words.js';
import { accepted, type Checked, checkEach, checkText, type Origin, refused } from './check.js';
import type { Slot } from './slots.js';

/** What a key holds when nothing outside the help text gives it a value. */
export function absentValue(slot: Slot): Checked {
  const { element, isMany } = slot;
  if (hasDefault(element)) return untypedValue(slot, element.tags.default, { source: 'default' });
  if (isMany) return accepted(takesValue(element) ? [] : 0);
  return accepted(takesValue(element) || isNegatable(element) ? null : false);
}

export function untypedValue(slot: Slot, value: unknown, origin: Origin): Checked {
  if (!takesValue(slot.element)) return switchValue(slot, value, origin);
  return slot.isMany || tupleSize(slot) > 1 ? manyValues(slot, value, origin) : oneValue(slot, value, origin);
}

function oneValue(slot: Slot, value: unknown, origin: Origin): Checked {
  const { element } = slot;
  // `true` is an option given without its optional value, and `false` its `--no-` form.
  if (value === true && element.type === 'option' && hasOptionalValue(element.form)) return accepted(value);
  if (value === false && isNegatable(element)) return accepted(value);
  if (typeof value === 'object' || typeof value === 'function')
    return refused(slot, value, origin, { kind: 'not-single' });
  return checkText(slot, textOf(value), origin);
}

function manyValues(slot: Slot, value: unknown, origin: Origin): Checked {
  const size = tupleSize(slot);
  const members = membersOf(slot, value, origin);
  const isWhole = slot.isMany ? members.length % size === 0 : members.length === size;
  if (!isWhole) return refused(slot, value, origin, { kind: 'wrong-count', count: size });
  const checked = checkEach(members, (member) => oneValue(slot, member, origin));
  if (checked.kind === 'refused' || !slot.isMany || size === 1) return checked;
  return accepted(
    Array.from({ length: members.length / size }, (_, at) => checked.value.slice(at * size, (at + 1) * size)),
  );
}

function membersOf(slot: Slot, value: unknown, { source }: Origin): unknown[] {
  const { tags } = slot.element;
  const isTuple = tupleSize(slot) > 1;
  const namesChoices = source === 'default' && tags.choices !== undefined;
  if (tags.separator !== undefined) {
    const split = (text: string) => separated(tags, text).map((member) => (namesChoices ? unquoted(member) : member));
    return [value].flat().flatMap((each): unknown[] => (typeof each === 'string' ? split(each) : [each]));
  }
  // A configuration has real lists, so its strings stay whole.
  if (typeof value !== 'string' || (source === 'defaults' && !isTuple)) return [value].flat(isTuple ? 2 : 1);
  if (choiceNamed(tags.choices, value) !== undefined) return [value];
  const words = splitOnSpaces(value);
  return namesChoices && !words.every((word) => choiceNamed(tags.choices, word)) ? splitList(value) : words;
}

function tupleSize({ element }: Slot): number {
  return element.type === 'option' && element.form.kind === 'tuple' && element.tags.separator === undefined
    ? element.form.min
    : 1;
}

function switchValue(slot: Slot, value: unknown, origin: Origin): Checked {
  const text = textOf(value);
  if (slot.isMany && /^\d{1,15}$/.test(text)) return accepted(Number(text));
  const isOn = readSwitch(text);
  if (isOn === undefined) return refused(slot, value, origin, { kind: 'not-a-switch' });
  return accepted(slot.isMany ? Number(isOn) : isOn);
}
