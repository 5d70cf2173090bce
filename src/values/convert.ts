import type { Given, Tokens } from '../argv/tokens.js';
import { refusal } from '../explain/refusal.js';
import type { ValueSource } from '../parser/outcome.js';
import type { Converter, SchemaResult } from '../parser/settings.js';
import { chosen } from '../spec/choices.js';
import type { Tags } from '../spec/types.js';
import { isDecimal, oneOf, textOf } from '../text.js';
import type { Slot } from './slots.js';

/** A slot with a value that is not yet checked. One from argv has no source, but its place and the name that was typed. */
export type Unchecked = Slot & { value: unknown; source?: ValueSource; index?: number; name?: string };

/** The value of one use of an option. */
export function checkOption(tokens: Tokens, given: Given): unknown {
  const slot = tokens.program.slots.get(given.option.key);
  const { value } = given;
  if (typeof value === 'boolean' || !slot || !needsConverting(slot)) return value;
  const check = (value: string) => checked({ ...slot, ...given, value });
  return Array.isArray(value) ? value.map(check) : check(value);
}

export function needsConverting(slot: Slot): unknown {
  return slot.convert || slot.tags.type || slot.tags.choices;
}

/** Checks one value against its tags, then hands it to its converter. Throws a `Finding` if either refuses it. */
export function checked(slot: Unchecked): unknown {
  const text = slot.tags.choices ? chosen(slot.tags.choices, textOf(slot.value)) : textOf(slot.value);
  if (text === undefined || (slot.tags.type && !isNumberFor(slot.tags, text)))
    throw refusal(slot, expectedBy(slot.tags));
  // Adding zero turns -0 into 0.
  const value = slot.tags.type ? Number(text) + 0 : text;
  return slot.convert ? converted(slot, slot.convert, text, value) : value;
}

/** A function gets the text, and a schema what the tags made of it. */
function converted(slot: Unchecked, convert: Converter, text: string, value: unknown): unknown {
  let result: Partial<SchemaResult<unknown>> & { value?: unknown };
  try {
    result = (
      '~standard' in convert ? convert['~standard'].validate(value) : { value: convert(text) }
    ) as typeof result;
  } catch (error) {
    throw refusal(slot, '', String((error as Error | undefined)?.message ?? error));
  }
  if (result.issues) throw refusal(slot, '', result.issues[0]?.message);
  const given = result.value ?? result;
  if (!(given instanceof Promise)) return result.value;
  given.catch(() => {});
  throw new TypeError(`values["${slot.key}"] is asynchronous. Check that value after parsing.`);
}

function isNumberFor({ type, min = -Infinity, max = Infinity }: Tags, text: string): boolean {
  const number = Number(text);
  const isRight = type === 'int' ? /^[+-]?\d+$/.test(text) && Number.isSafeInteger(number) : Number.isFinite(number);
  return isRight && isDecimal(text) && number >= min && number <= max;
}

export function expectedBy({ choices, type, min, max }: Tags): string {
  if (choices) return oneOf(choices);
  const noun = type === 'int' ? 'an integer' : 'a number';
  if (min === undefined) return max === undefined ? noun : `${noun} of at most ${max}`;
  return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
}
