// Values that argv did not give: from the environment, the caller's defaults, or `[default: …]`.

import type { Tokens } from '../argv/tokens.js';
import { refusal } from '../explain/refusal.js';
import type { Finding } from '../explain/wording.js';
import type { Fallbacks } from '../parser/settings.js';
import { hasOptionalValue } from '../spec/draft.js';
import type { Source } from '../spec/source.js';
import { splitOnSpaces, textOf } from '../text.js';
import { checked, needsConverting, type Unchecked } from './convert.js';
import { aliasesOf, type Slot, takesValue } from './slots.js';

/** By key, what the environment or else the caller's defaults offer for all but the options that were typed. */
export type Offers = Map<string, Unchecked>;

export function offersFor(tokens: Tokens, { env, defaults }: Fallbacks): Offers {
  const offers: Offers = new Map();
  tokens.program.slots.forEach((slot) => {
    const value = slot.tags.env && env?.[slot.tags.env];
    if (value && typeof value === 'string') offers.set(slot.key, { value, source: 'env', ...slot });
    else if (defaults && slot.type !== 'command') offerDefault(offers, slot, defaults);
  });
  tokens.options.forEach((given) => {
    offers.delete(given.option.key);
  });
  return offers;
}

function offerDefault(offers: Offers, slot: Slot, defaults: Record<string, unknown>): void {
  for (const name of aliasesOf(slot)) {
    const value = defaults[name] ?? null;
    if (value === null || !Object.hasOwn(defaults, name)) continue;
    // `false` turns off an option whose value is optional: it must not become the text "false".
    if (value !== false || slot.negatable || !hasOptionalValue(slot.form))
      offers.set(slot.key, { value, source: 'defaults', ...slot });
    return;
  }
}

/** Whether `[default: …]` gives a value. A plain flag has none, as in docopt. */
export function hasDefault(slot: Slot): boolean | undefined {
  return slot.tags.default !== undefined && (takesValue(slot) || slot.negatable);
}

/** What a key holds when nothing gives it a value. */
export function absentValue(slot: Slot): unknown {
  if (hasDefault(slot)) return finishedValue({ value: slot.tags.default, source: 'default', ...slot });
  if (slot.isMany) return takesValue(slot) ? [] : 0;
  return takesValue(slot) || slot.negatable ? null : false;
}

/** A default that fails its own tags is the author's fault. */
export function checkDefault(source: Source, slot: Slot): void {
  try {
    absentValue(slot);
  } catch (error) {
    // The tag may stand on a later line than the names.
    const from = source.plain.split('\n', slot.location.line - 1).join().length;
    source.fail((error as Finding).message, from + source.plain.slice(from).search(/\[default:/i));
  }
}

/** Whether an offer is a switch turned off or an empty list, which meets no requirement. */
export function isOff(slot: Unchecked): boolean {
  return takesValue(slot)
    ? Array.isArray(slot.value) && slot.value.length === 0
    : !slot.negatable && readSwitch(slot) === false;
}

/** The finished value of a key. Throws a `Finding`. */
export function finishedValue(slot: Unchecked): unknown {
  if (!takesValue(slot)) return switchValue(slot);
  return slot.isMany || slot.form.min > 1 ? manyValues(slot) : oneValue(slot);
}

function oneValue(slot: Unchecked): unknown {
  const { value } = slot;
  // `true` is an option given without its optional value, and `false` its `--no-` form.
  if (value === true ? hasOptionalValue(slot.form) : value === false && slot.negatable) return value;
  if (typeof value === 'object' || typeof value === 'function') throw refusal(slot, 'a single value');
  return needsConverting(slot) ? checked(slot) : textOf(value);
}

function manyValues(slot: Unchecked): unknown {
  const { value } = slot;
  const size = slot.form.kind === 'tuple' ? slot.form.min : 1;
  // A configuration has real lists, so its strings stay whole.
  const isSplit = typeof value === 'string' && (slot.source !== 'defaults' || size > 1);
  const members = isSplit ? splitOnSpaces(value) : [value].flat(size > 1 ? 2 : 1);
  if (slot.isMany ? members.length % size : members.length !== size) throw refusal(slot, `${size} values`);
  const values = members.map((value) => oneValue({ ...slot, value }));
  return slot.isMany && size > 1 ? values.flatMap((_, at) => (at % size ? [] : [values.slice(at, at + size)])) : values;
}

function switchValue(slot: Unchecked): boolean | number {
  if (slot.isMany && /^\d{1,15}$/.test(textOf(slot.value))) return Number(slot.value);
  const isOn = readSwitch(slot);
  if (isOn === undefined) throw refusal(slot, `${slot.isMany ? 'a count, ' : ''}1, true, yes, on, 0, false, no or off`);
  return slot.isMany ? Number(isOn) : isOn;
}

function readSwitch(slot: Unchecked): boolean | undefined {
  const at = '1, true, yes, on, 0, false, no, off'.split(', ').indexOf(textOf(slot.value).toLowerCase());
  return at < 0 ? undefined : at < 4;
}
