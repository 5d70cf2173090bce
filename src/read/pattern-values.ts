// The value of an option in a pattern: which items after it only copy its value form, and which values they pin.

import type { Spelling } from '../spec/scope.js';
import type { ValueForm } from '../spec/types.js';
import { asChoices } from './names.js';
import { hasDots, type Item, type OptionItem } from './syntax.js';

export interface PatternValue {
  /** The items after the option that belong to it, as in `--size <w> <h>`. */
  copy: Item[];
  pins: string[] | undefined;
}

/** `item` is `items[at]`. */
export function valueIn(
  items: readonly Item[],
  at: number,
  item: OptionItem,
  { name, option, form }: Spelling,
): PatternValue {
  if (form.kind === 'flag') return { copy: [], pins: undefined };
  const copy = copyOf(form, items, at, hasAttachedValue(item, name));
  const written = item.value?.item ?? copy[0];
  return { copy, pins: written && form.min < 2 ? pinsOf(written, option.tags.choices) : undefined };
}

/** In `-ofile` the rest of the stack is the value. */
export function hasAttachedValue(item: OptionItem, name: string): boolean {
  return Boolean(item.value) || !item.name.endsWith(name.slice(2) || name.slice(1));
}

function copyOf(form: ValueForm, items: readonly Item[], at: number, isAttached: boolean): Item[] {
  const required = form.min - (isAttached ? 1 : 0);
  let count = 0;
  while (count < required && isPlaceholder(items[at + 1 + count])) count++;
  const next = items[at + 1 + count];
  if (next && isOptionalPart(form, next, count === 0 && !isAttached, next.start === items[at]?.end)) count++;
  return items.slice(at + 1, at + 1 + count);
}

/** Whether an item copies the part of a form that may be left out. `isFirst`: the option has no value before it. */
function isOptionalPart({ kind, placeholder }: ValueForm, item: Item, isFirst: boolean, isGlued: boolean): boolean {
  if (kind === 'list') {
    const repeats = hasDots(item) || item.text.includes('...');
    return repeats && (isBracketed(item) || (isFirst && item.kind === 'word'));
  }
  if (!isFirst) return false;
  if (isBracketed(item)) return kind !== 'attached' || isGlued;
  return item.kind === 'word' && item.text === placeholder.replace(/^\[=?|\]$/g, '');
}

/** The members of `(a|b)` or `{a,b}`, or one word that is among the choices. */
function pinsOf(item: Item, choices: readonly string[] | undefined): string[] | undefined {
  if (choices?.includes(item.text)) return [item.text];
  const members = membersOf(item);
  return members && asChoices(members.map((member) => (hasDots(member) ? '...' : member.text)));
}

function membersOf(item: Item | undefined): Item[] | undefined {
  const [list] = item?.kind === 'group' && !item.isOptional ? item.items : [];
  if (list?.kind !== 'choice') return undefined;
  return list.members.every((member) => member.length === 1 && member[0]?.kind !== 'group')
    ? list.members.flat()
    : undefined;
}

function isPlaceholder(item: Item | undefined): boolean {
  return item?.kind === 'word' ? item.text !== '--' : (membersOf(item) ?? []).some(({ kind }) => kind === 'word');
}

/** `[<n>]`, `[KEY ...]` or `[KEY [KEY ...]]`, but not `[options]` or `[--flag]`. */
function isBracketed(item: Item): boolean {
  const [first, ...rest] = item.kind === 'group' && item.isOptional ? item.items : [];
  return isPlaceholder(first) && first?.text !== 'options' && rest.every(isBracketed);
}
