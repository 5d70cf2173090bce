// The one table of tags, and the one table of value types.

import { oneOf } from '../text/prose.js';
import { isDecimal, splitList, unquoted } from '../text/words.js';

export type ValueTypeName = 'int' | 'number' | 'file' | 'dir';

export interface Tags {
  readonly default?: string;
  readonly type?: ValueTypeName;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
  readonly env?: string;
  readonly separator?: string;
  readonly hidden?: boolean;
  /** What to do instead, or `''`. */
  readonly deprecated?: string;
}

interface ValueType {
  /** What `[type: …]` may call it. */
  names: readonly string[];
  /** What messages and documents call it. */
  noun: string;
  /** What the dictionary holds. */
  gives: 'number' | 'string';
  /** What a shell offers for it. */
  completes: 'nothing' | 'files' | 'folders';
  check(text: string): 'valid' | 'malformed' | 'too-large';
}

export const valueTypes: Record<ValueTypeName, ValueType> = {
  int: {
    names: ['int', 'integer'],
    noun: 'an integer',
    gives: 'number',
    completes: 'nothing',
    check: (text) => (/^[+-]?\d+$/.test(text) ? sizeCheck(Number.isSafeInteger(Number(text))) : 'malformed'),
  },
  number: {
    names: ['number', 'float'],
    noun: 'a number',
    gives: 'number',
    completes: 'nothing',
    check: (text) => (isDecimal(text) ? sizeCheck(Number.isFinite(Number(text))) : 'malformed'),
  },
  file: { names: ['file'], noun: 'a file', gives: 'string', completes: 'files', check: () => 'valid' },
  dir: { names: ['dir'], noun: 'a folder', gives: 'string', completes: 'folders', check: () => 'valid' },
};

function sizeCheck(fits: boolean): 'valid' | 'too-large' {
  return fits ? 'valid' : 'too-large';
}

export type TagName =
  'default' | 'type' | 'range' | 'choices' | 'env' | 'separator' | 'repeatable' | 'hidden' | 'deprecated';

interface TagRule {
  /** How it starts in the text. With no colon, it has no value. */
  openings: readonly string[];
  /** What it sets. One that cannot be read gives undefined, and is prose, as it is to docopt. */
  read(value: string): Tags | undefined;
}

export const tagRules: Record<TagName, TagRule> = {
  // A space at its end stays, since docopt keeps it: `[default: , ]`.
  default: { openings: ['default:'], read: (value) => ({ default: value }) },
  type: { openings: ['type:'], read: readType },
  range: { openings: ['range:'], read: readRange },
  choices: { openings: ['choices:', 'possible values:'], read: readChoices },
  env: { openings: ['env:'], read: readVariable },
  separator: { openings: ['separator:'], read: readSeparator },
  // It sets the option's own `repeatable`, as dots after the name do.
  repeatable: { openings: ['repeatable'], read: () => ({}) },
  hidden: { openings: ['hidden'], read: () => ({ hidden: true }) },
  deprecated: { openings: ['deprecated', 'deprecated:'], read: (value) => ({ deprecated: value.trim() }) },
};

/** The tag that starts with these words, in any letter case. */
export function tagOpenedBy(opening: string): TagName | undefined {
  const words = opening.toLowerCase();
  return namesIn(tagRules).find((name) => tagRules[name].openings.includes(words));
}

/** On a command, most tags are prose. A positional cannot be hidden. */
export function tagApplies(name: TagName, to: 'command' | 'positional' | 'option'): boolean {
  if (to === 'command') return name === 'hidden' || name === 'deprecated';
  return to === 'option' || name !== 'hidden';
}

/** What some written tags set. Of two with one name, the first that can be read counts. */
export function tagsOf(written: readonly { name: TagName; value: string }[]): Tags {
  let tags: Tags = {};
  const seen = new Set<TagName>();
  for (const { name, value } of written) {
    const read = seen.has(name) ? undefined : tagRules[name].read(value);
    if (!read) continue;
    seen.add(name);
    tags = { ...tags, ...read };
  }
  return seen.has('range') ? { type: 'number', ...tags } : tags;
}

function namesIn<Name extends string>(table: Record<Name, unknown>): Name[] {
  // Object.keys forgets the type of the keys.
  return Object.keys(table) as Name[];
}

function readType(value: string): Tags | undefined {
  const type = namesIn(valueTypes).find((name) => valueTypes[name].names.includes(value.trim().toLowerCase()));
  return type && { type };
}

function readRange(value: string): Tags | undefined {
  const bounds = value.split(/\.{2,3}/).map((bound) => bound.trim());
  const [min, max] = bounds;
  if (bounds.length !== 2 || !(min || max) || !bounds.every((bound) => !bound || isDecimal(bound))) return undefined;
  // A bound beyond all numbers is none, and JSON could not hold it.
  const isBound = (text = '') => text !== '' && Number.isFinite(Number(text));
  return { ...(isBound(min) && { min: Number(min) }), ...(isBound(max) && { max: Number(max) }) };
}

function readChoices(value: string): Tags | undefined {
  const choices = splitList(value);
  return choices.length > 0 ? { choices } : undefined;
}

/** clap prints the variable's present value too: `[env: PORT=80]`. */
function readVariable(value: string): Tags | undefined {
  const env = value.split('=')[0]?.trim();
  return env ? { env } : undefined;
}

function readSeparator(value: string): Tags | undefined {
  const separator = unquoted(value.trim());
  return separator ? { separator } : undefined;
}

export function isNumeric({ type }: Tags): boolean {
  return type !== undefined && valueTypes[type].gives === 'number';
}

/** What the tags ask of a value, in words. */
export function expectedBy({ choices, type, min, max }: Tags): string {
  if (choices) return oneOf(choices);
  const noun = type ? valueTypes[type].noun : 'a value';
  if (min === undefined) return max === undefined ? noun : `${noun} of at most ${max}`;
  return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
}

/** The choice that a text names, in its declared spelling. Another letter case will do where that is unambiguous. */
export function choiceNamed(choices: readonly string[] | undefined, text: string): string | undefined {
  if (!choices) return undefined;
  if (choices.includes(text)) return text;
  const lower = text.toLowerCase();
  const alike = choices.filter((choice) => choice.toLowerCase() === lower);
  return alike.length === 1 ? alike[0] : undefined;
}

/** The members of a value that has a separator. An empty value has none. */
export function separated({ separator }: Tags, text: string): string[] {
  if (separator === undefined) return [text];
  return text === '' ? [] : text.split(separator);
}

export const onWords = ['1', 'true', 'yes', 'on'];
export const offWords = ['0', 'false', 'no', 'off'];

/** Whether a word turns a switch on or off, if it does either. */
export function readSwitch(word: string): boolean | undefined {
  if (onWords.includes(word.toLowerCase())) return true;
  return offWords.includes(word.toLowerCase()) ? false : undefined;
}
