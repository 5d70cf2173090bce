import type { Tokens } from '../argv/tokens.js';
import type { ValueSource } from '../outcome.js';
import type { Fallbacks } from '../settings.js';
import { hasOptionalValue } from '../spec/draft.js';
import type { Source } from '../spec/source.js';
import { splitOnSpaces } from '../text.js';
import { convertValue, Refusal } from './convert.js';
import { aliasesOf, type Slot, takesValue } from './slots.js';

/** A value that argv did not give, not yet checked. */
export interface Fallback {
  raw: unknown;
  source: ValueSource;
}

/** By key, what the environment or else the caller's defaults offer for all but the options that were typed. */
export type Offers = Map<string, Fallback & { slot: Slot }>;

export function offersFor(tokens: Tokens, { env, defaults }: Fallbacks): Offers {
  const offers: Offers = new Map();
  for (const slot of tokens.program.slots.values()) {
    const variable = slot.tags.env && env?.[slot.tags.env];
    if (variable && typeof variable === 'string') offers.set(slot.key, { slot, raw: variable, source: 'env' });
    else if (defaults && slot.type !== 'command') {
      const raw = aliasesOf(slot).reduce<unknown>(
        (found, name) => found ?? (Object.hasOwn(defaults, name) ? defaults[name] : null),
        null,
      );
      // `false` turns off an option whose value is optional: it must not become the text "false".
      const isTurnedOff = raw === false && hasOptionalValue(slot.form) && !slot.negatable;
      if ((raw ?? null) !== null && !isTurnedOff) offers.set(slot.key, { slot, raw, source: 'defaults' });
    }
  }
  for (const given of tokens.options) offers.delete(given.option.key);
  return offers;
}

/** Whether `[default: …]` gives a value. A plain flag has none, as in docopt. */
export function hasDefault(slot: Slot): boolean | undefined {
  return slot.tags.default !== undefined && (takesValue(slot) || slot.negatable);
}

/** What a key holds when nothing gives it a value. */
export function absentValue(slot: Slot): unknown {
  if (hasDefault(slot)) return finishedValue(slot, { raw: slot.tags.default, source: 'default' });
  if (slot.isMany) return takesValue(slot) ? [] : 0;
  return takesValue(slot) || slot.negatable ? null : false;
}

/** A default that fails its own tags is the author's fault. Converters wait for a parse, since they may read files. */
export function checkDefault(source: Source, slot: Slot): void {
  try {
    absentValue({ ...slot, convert: undefined });
  } catch (error) {
    const { text, expected } = error as Refusal;
    const from = source.plain.split('\n', slot.location.line - 1).join().length;
    const at = from + source.plain.slice(from).search(/\[default:/i);
    source.fail(`The default of ${slot.key} is "${text}", but it must be ${expected}.`, at);
  }
}

/** Whether an offer is a switch turned off or an empty list, which meets no requirement. */
export function isOff(slot: Slot, { raw }: Fallback): boolean {
  return takesValue(slot) ? Array.isArray(raw) && raw.length === 0 : !slot.negatable && readSwitch(raw) === false;
}

/** The finished value of a key. Throws a `Refusal`. */
export function finishedValue(slot: Slot, fallback: Fallback): unknown {
  if (!takesValue(slot)) return switchValue(slot, fallback);
  if (slot.form.kind === 'tuple') return manyValues(slot, fallback, slot.form.min);
  return slot.isMany ? manyValues(slot, fallback, 1) : oneValue(slot, fallback, fallback.raw);
}

function oneValue(slot: Slot, fallback: Fallback, raw: unknown): unknown {
  // `true` is an option given without its optional value, and `false` its `--no-` form.
  if (raw === true ? hasOptionalValue(slot.form) : raw === false && slot.negatable) return raw;
  return typeof raw === 'object' || typeof raw === 'function'
    ? refuse(slot, fallback, 'a single value')
    : convertValue(slot, fallback, String(raw));
}

function manyValues(slot: Slot, fallback: Fallback, size: number): unknown {
  const { raw, source } = fallback;
  // A configuration has real lists, so its strings stay whole.
  const members =
    typeof raw === 'string' && (source !== 'defaults' || size > 1) ? splitOnSpaces(raw) : [raw].flat(size > 1 ? 2 : 1);
  if (slot.isMany ? members.length % size : members.length !== size) refuse(slot, fallback, `${size} values`);
  const values = members.map((member) => oneValue(slot, fallback, member));
  return slot.isMany && size > 1 ? values.flatMap((_, at) => (at % size ? [] : [values.slice(at, at + size)])) : values;
}

function switchValue(slot: Slot, fallback: Fallback): boolean | number {
  if (slot.isMany && /^\d{1,15}$/.test(textOf(fallback.raw))) return Number(fallback.raw);
  const isOn =
    readSwitch(fallback.raw) ??
    refuse(slot, fallback, `${slot.isMany ? 'a count, ' : ''}1, true, yes, on, 0, false, no or off`);
  return slot.isMany ? Number(isOn) : isOn;
}

function readSwitch(raw: unknown): boolean | undefined {
  const at = '1, true, yes, on, 0, false, no, off'.split(', ').indexOf(textOf(raw).toLowerCase());
  return at < 0 ? undefined : at < 4;
}

function refuse(slot: Slot, fallback: Fallback, expected: string): never {
  throw new Refusal(slot, fallback, textOf(fallback.raw), expected);
}

export function textOf(raw: unknown): string {
  return typeof raw === 'object' ? (Array.isArray(raw) ? '[…]' : '{…}') : String(raw);
}
