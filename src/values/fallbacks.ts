// Values that argv did not give: from the environment, the caller's defaults, or `[default: …]`.

import type { Tokens } from '../argv/tokens.js';
import type { Fallbacks } from '../settings.js';
import { hasOptionalValue } from '../spec/draft.js';
import type { Source } from '../spec/source.js';
import { splitOnSpaces, textOf } from '../text.js';
import { checked, Refusal, type Unchecked } from './convert.js';
import { aliasesOf, type Slot, takesValue } from './slots.js';

/** By key, what the environment or else the caller's defaults offer for all but the options that were typed. */
export type Offers = Map<string, Unchecked>;

export function offersFor(tokens: Tokens, { env, defaults }: Fallbacks): Offers {
  const offers: Offers = new Map();
  for (const slot of tokens.program.slots.values()) {
    const value = slot.tags.env && env?.[slot.tags.env];
    if (value && typeof value === 'string') offers.set(slot.key, { ...slot, value, source: 'env' });
    else if (defaults && slot.type !== 'command') offerDefault(offers, slot, defaults);
  }
  for (const given of tokens.options) offers.delete(given.option.key);
  return offers;
}

function offerDefault(offers: Offers, slot: Slot, defaults: Record<string, unknown>): void {
  for (const name of aliasesOf(slot)) {
    const value = defaults[name] ?? null;
    if (value === null || !Object.hasOwn(defaults, name)) continue;
    // `false` turns off an option whose value is optional: it must not become the text "false".
    if (value !== false || slot.negatable || !hasOptionalValue(slot.form))
      offers.set(slot.key, { ...slot, value, source: 'defaults' });
    return;
  }
}

/** Whether `[default: …]` gives a value. A plain flag has none, as in docopt. */
export function hasDefault(slot: Slot): boolean | undefined {
  return slot.tags.default !== undefined && (takesValue(slot) || slot.negatable);
}

/** What a key holds when nothing gives it a value. */
export function absentValue(slot: Slot): unknown {
  if (hasDefault(slot)) return finishedValue({ ...slot, value: slot.tags.default, source: 'default' });
  if (slot.isMany) return takesValue(slot) ? [] : 0;
  return takesValue(slot) || slot.negatable ? null : false;
}

/** A default that fails its own tags is the author's fault. */
export function checkDefault(source: Source, slot: Slot): void {
  try {
    absentValue(slot);
  } catch (error) {
    const {
      slot: { value },
      expected,
    } = error as Refusal;
    source.fail(`The default of ${slot.key} is "${value}", but it must be ${expected}.`, slot.location);
  }
}

/** Whether an offer is a switch turned off or an empty list, which meets no requirement. */
export function isOff(slot: Unchecked): boolean {
  return takesValue(slot)
    ? Array.isArray(slot.value) && slot.value.length === 0
    : !slot.negatable && readSwitch(slot) === false;
}

/** The finished value of a key. Throws a `Refusal`. */
export function finishedValue(slot: Unchecked): unknown {
  if (!takesValue(slot)) return switchValue(slot);
  return slot.isMany || slot.form.min > 1 ? manyValues(slot) : oneValue(slot);
}

function oneValue(slot: Unchecked): unknown {
  const { value } = slot;
  // `true` is an option given without its optional value, and `false` its `--no-` form.
  if (value === true ? hasOptionalValue(slot.form) : value === false && slot.negatable) return value;
  if (typeof value === 'object' || typeof value === 'function') throw new Refusal(slot, 'a single value');
  return checked(slot);
}

function manyValues(slot: Unchecked): unknown {
  const { value } = slot;
  const size = slot.form.kind === 'tuple' ? slot.form.min : 1;
  // A configuration has real lists, so its strings stay whole.
  const isSplit = typeof value === 'string' && (slot.source !== 'defaults' || size > 1);
  const members = isSplit ? splitOnSpaces(value) : [value].flat(size > 1 ? 2 : 1);
  if (slot.isMany ? members.length % size : members.length !== size) throw new Refusal(slot, `${size} values`);
  const values = members.map((value) => oneValue({ ...slot, value }));
  return slot.isMany && size > 1 ? values.flatMap((_, at) => (at % size ? [] : [values.slice(at, at + size)])) : values;
}

function switchValue(slot: Unchecked): boolean | number {
  if (slot.isMany && /^\d{1,15}$/.test(textOf(slot.value))) return Number(slot.value);
  const isOn = readSwitch(slot);
  if (isOn === undefined)
    throw new Refusal(slot, `${slot.isMany ? 'a count, ' : ''}1, true, yes, on, 0, false, no or off`);
  return slot.isMany ? Number(isOn) : isOn;
}

function readSwitch(slot: Unchecked): boolean | undefined {
  const at = '1, true, yes, on, 0, false, no, off'.split(', ').indexOf(textOf(slot.value).toLowerCase());
  return at < 0 ? undefined : at < 4;
}
