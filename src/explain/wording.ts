// How a message names what the user typed, or should have.

import type { OptionUse } from '../argv/tokens.js';
import { choiceNamed } from '../spec/tags.js';
import type { Leaf } from '../spec/types.js';
import { quoted } from '../text/prose.js';

/** An option as it was typed, with its long name where that was not. */
export function typedName(name: string, key: string): string {
  return name[1] === '-' || name === key ? name : `${name} (${key})`;
}

/** A value is shown only where the usage pins it, and so is no secret. */
export function useName({ name, option, value }: OptionUse): string {
  const pin = choiceNamed(option.pins, String(value));
  return pin ? `${option.key}=${pin}` : typedName(name, option.key);
}

export function leafName({ type, key, pins }: Leaf): string {
  if (type === 'command') return quoted(key);
  if (!pins) return key;
  return pins.length > 1 ? `${key}=(${pins.join('|')})` : `${key}=${pins[0]}`;
}
