import type { Given, Tokens } from '../argv/tokens.js';
import type { ValueSource } from '../outcome.js';
import type { Converter, SchemaResult } from '../settings.js';
import { chosen } from '../spec/choices.js';
import type { Tags } from '../spec/types.js';
import { isDecimal, oneOf } from '../text.js';
import type { Slot } from './slots.js';

/** Where a value came from. One from argv has no source, but its place and the name that was typed. */
export interface Origin {
  source?: ValueSource;
  index?: number;
  name?: string;
}

/** Thrown for a value that its tags or its converter refuse. It is worded in explain/. */
export class Refusal {
  constructor(
    readonly slot: Slot,
    readonly origin: Origin,
    readonly text: string,
    /** What would do, or else… */
    readonly expected?: string,
    /** …what the converter said. */
    readonly said?: string,
  ) {}
}

/** The value of one use of an option. */
export function checkOption(tokens: Tokens, given: Given): unknown {
  const slot = tokens.program.slots.get(given.option.key);
  const { value } = given;
  if (typeof value === 'boolean' || !slot || !needsConverting(slot)) return value;
  return Array.isArray(value) ? value.map((text) => convertValue(slot, given, text)) : convertValue(slot, given, value);
}

export function needsConverting(slot: Slot): unknown {
  return slot.convert || slot.tags.type || slot.tags.choices;
}

/** Checks one value against its tags, then hands it to its converter. */
export function convertValue(slot: Slot, origin: Origin, text: string): unknown {
  const spelt = slot.tags.choices ? chosen(slot.tags.choices, text) : text;
  const value = slot.tags.type ? numberIn(slot.tags, spelt ?? '') : spelt;
  if (value === undefined) throw new Refusal(slot, origin, text, expectedBy(slot.tags));
  if (!slot.convert) return value;
  const result = converted(slot, spelt as string, value);
  if (result.issues) throw new Refusal(slot, origin, text, '', result.issues[0]?.message);
  return result.value;
}

/** A function gets the text, and a schema what the tags made of it. */
function converted(slot: Slot, text: string, value: unknown): SchemaResult<unknown> {
  const convert = slot.convert as Converter;
  let result: SchemaResult<unknown> | Promise<unknown>;
  try {
    result = '~standard' in convert ? convert['~standard'].validate(value) : { value: convert(text) };
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : String(error) }] };
  }
  const given = 'value' in result ? result.value : result;
  if (!(given instanceof Promise)) return result as SchemaResult<unknown>;
  given.catch(() => {});
  throw new TypeError(`values["${slot.key}"] is asynchronous, but parsing is not. Check that value after parsing.`);
}

function numberIn({ type, min = -Infinity, max = Infinity }: Tags, text: string): number | undefined {
  // Adding zero turns -0 into 0.
  const number = Number(text) + 0;
  const isRight =
    type === 'int'
      ? /^[+-]?\d+$/.test(text) && Number.isSafeInteger(number)
      : isDecimal(text) && Number.isFinite(number);
  return isRight && number >= min && number <= max ? number : undefined;
}

export function expectedBy({ choices, type, min, max }: Tags): string {
  if (choices) return oneOf(choices);
  const noun = type === 'int' ? 'an integer' : 'a number';
  if (min === undefined) return max === undefined ? noun : `${noun} of at most ${max}`;
  return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
}
