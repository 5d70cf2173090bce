// Checks a value against its tags, and then hands it to its converter.

import type { OptionUse } from '../argv/tokens.js';
import { takesList } from '../spec/elements.js';
import { choiceNamed, isNumeric, separated, type Tags, valueTypes } from '../spec/tags.js';
import type { Element } from '../spec/types.js';
import { convert } from './converter.js';
import type { Slot } from './slots.js';

/** Where a value came from. In argv, `name` is the option as it was typed. */
export type Origin =
  { source: 'argv'; index: number | undefined; name?: string } | { source: 'env' | 'defaults' | 'default' };

export type Reason =
  | { kind: 'against-tags' | 'too-large' | 'not-single' | 'not-a-switch' }
  | { kind: 'wrong-count'; count: number }
  | { kind: 'converter'; message: string };

export interface Refusal {
  kind: 'refused';
  element: Element;
  value: unknown;
  origin: Origin;
  reason: Reason;
}

export type Checked<Value = unknown> = { kind: 'value'; value: Value } | Refusal;

export function accepted<Value>(value: Value): Checked<Value> {
  return { kind: 'value', value };
}

export function refused({ element }: Slot, value: unknown, origin: Origin, reason: Reason): Refusal {
  return { kind: 'refused', element, value, origin, reason };
}

/** The value of each item, or else the first refusal. */
export function checkEach<Item, Value>(
  items: readonly Item[],
  check: (item: Item, at: number) => Checked<Value>,
): Checked<Value[]> {
  const values: Value[] = [];
  for (const item of items) {
    const checked = check(item, values.length);
    if (checked.kind === 'refused') return checked;
    values.push(checked.value);
  }
  return accepted(values);
}

/** Whether any text will do, as it is. */
export function takesAnyText({ element: { tags }, convert }: Slot): boolean {
  return !convert && !tags.type && !tags.choices && tags.separator === undefined;
}

export function checkText(slot: Slot, given: string, origin: Origin): Checked {
  const { key, tags } = slot.element;
  const text = tags.choices ? choiceNamed(tags.choices, given) : given;
  const reason = text === undefined ? 'against-tags' : faultOf(tags, text);
  if (text === undefined || reason) return refused(slot, given, origin, { kind: reason ?? 'against-tags' });
  // Adding zero turns -0 into 0.
  const value = isNumeric(tags) ? Number(text) + 0 : text;
  if (!slot.convert) return accepted(value);
  const conversion = convert(key, slot.convert, text, value);
  return conversion.kind === 'value'
    ? conversion
    : refused(slot, given, origin, { kind: 'converter', message: conversion.message });
}

/** Why a text is not of the type or in the range, if it is not. */
export function faultOf(tags: Tags, text: string): 'against-tags' | 'too-large' | undefined {
  const { type, min = -Infinity, max = Infinity } = tags;
  const verdict = type ? valueTypes[type].check(text) : 'valid';
  if (verdict === 'malformed' || (isNumeric(tags) && (Number(text) < min || Number(text) > max))) return 'against-tags';
  return verdict === 'too-large' ? verdict : undefined;
}

/** A word of argv. It gives a list where the slot has a separator. */
export function checkWord(slot: Slot, word: string, origin: Origin): Checked {
  const { tags } = slot.element;
  if (tags.separator === undefined) return checkText(slot, word, origin);
  return checkEach(separated(tags, word), (member) => checkText(slot, member, origin));
}

/** One use of an option. */
export function checkUse(slot: Slot, { value, index, name, option }: OptionUse): Checked {
  if (typeof value === 'boolean' || takesAnyText(slot)) return accepted(value);
  const origin: Origin = { source: 'argv', index, name };
  if (typeof value === 'string') return checkWord(slot, value, origin);
  return checkEach(
    value.flatMap((word) => separated(option.tags, word)),
    (member) => checkText(slot, member, origin),
  );
}

/** Whether one use gives several members of the slot's list. A pair or a triple is one member. */
export function givesMembers({ element }: Slot): boolean {
  return element.tags.separator !== undefined || (element.type === 'option' && takesList(element.form));
}
