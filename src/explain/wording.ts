import type { Given, Tokens } from '../argv/tokens.js';
import type { NotOk, UsageError } from '../parser/outcome.js';
import { chosen } from '../spec/choices.js';
import type { Leaf, UsageLine } from '../spec/types.js';
import { oneOf, printable, shortened } from '../text.js';
import { nearestLines } from './nearest.js';

/** An error before its message is made safe to print and its lines are turned into text. */
export interface Finding extends Pick<UsageError, 'code' | 'message' | 'index'> {
  keys?: string[];
  suggestions?: string[];
  /** By default, the nearest that take its first key. */
  lines?: readonly UsageLine[];
}

export function errorOutcome(tokens: Tokens, { code, message, index, keys, suggestions = [], lines }: Finding): NotOk {
  const usage = [...new Set(lines ?? nearestLines(tokens, keys?.[0]))].slice(0, 10).map((line) => line.text);
  const shown = oneOf(suggestions.map((word) => (word[0] === '-' ? word : quoted(word))));
  const whole = printable(shown ? `${message} Did you mean ${shown}?` : message);
  return { kind: 'error', error: { code, message: whole, index, keys: [...new Set(keys)], suggestions, usage } };
}

export function quoted(word: string): string {
  return `'${shortened(word)}'`;
}

/** An option as it was typed, with its long name where that was not. */
export function typedName(name: string, key: string): string {
  return name[1] === '-' || name === key ? name : `${name} (${key})`;
}

/** A value is shown only where the usage pins it, and so is no secret. */
export function givenName(tokens: Tokens, given: Given): string {
  const { key } = given.option;
  const pin = chosen([...(tokens.program.pinned.get(key) ?? [])], String(given.value));
  return pin ? `${key}=${pin}` : typedName(given.name, key);
}

export function leafName({ type, key, pins }: Leaf): string {
  if (type === 'command') return quoted(key);
  return pins ? `${key}=${pins[1] ? `(${pins.join('|')})` : pins}` : key;
}
