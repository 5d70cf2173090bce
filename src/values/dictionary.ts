import type { OptionUse } from '../argv/tokens.js';
import type { Match } from '../match/match.js';
import { hasDefault, takesValue } from '../spec/elements.js';
import {
  accepted,
  type Checked,
  checkEach,
  checkUse,
  checkWord,
  givesMembers,
  type Refusal,
  takesAnyText,
} from './check.js';
import { applicableFallbacks, checkFallback, type Fallback, type FallbacksByKey } from './fallbacks.js';
import type { Slot, Slots } from './slots.js';
import { absentValue } from './untyped.js';

/** A dictionary, with all that it takes to work out the rest of an outcome. */
export interface Dictionary {
  kind: 'dictionary';
  args: Record<string, unknown>;
  /** By slot, the values that argv gave. */
  typed: Map<Slot, unknown[]>;
  /** The converted values, in the order of the match's tokens. */
  words: unknown[];
  options: unknown[];
  fallbacks: ReadonlyMap<string, Fallback>;
}

/** Converts what a match placed, and fills in the rest. */
export function dictionaryOf(match: Match, slots: Slots, available: FallbacksByKey): Dictionary | Refusal {
  const typed: Dictionary['typed'] = new Map();
  const words = addWords(typed, match, slots);
  if (words.kind === 'refused') return words;
  const options = addOptions(typed, match.tokens.options, slots);
  if (options.kind === 'refused') return options;

  const fallbacks = applicableFallbacks(available, match);
  const { blank, madeAnew } = templateOf(slots);
  const args = { ...blank };
  for (const [slot, values] of typed) setValue(args, slot, typedValue(slot, values));
  const untyped =
    fallbacks.size === 0 ? madeAnew : new Set([...madeAnew, ...[...fallbacks.values()].map(({ slot }) => slot)]);
  for (const slot of untyped) {
    if (typed.has(slot)) continue;
    const fallback = fallbacks.get(slot.element.key);
    const checked = fallback ? checkFallback(fallback) : absentValue(slot);
    if (checked.kind === 'refused') return checked;
    setValue(args, slot, checked.value);
  }
  return { kind: 'dictionary', args, typed, words: words.value, options: options.value, fallbacks };
}

/** The values of the options alone, before it is known whether they match any line. */
export function optionValues(
  uses: readonly OptionUse[],
  slots: Slots,
  fallbacks: FallbacksByKey,
): Checked<Record<string, unknown>> {
  const typed: Dictionary['typed'] = new Map();
  const options = addOptions(typed, uses, slots);
  if (options.kind === 'refused') return options;
  const entries = [...slots.values()].flatMap((slot) => {
    if (slot.element.type !== 'option') return [];
    const values = typed.get(slot);
    const fallback = fallbacks.get(slot.element.key);
    const given = values ? accepted(typedValue(slot, values)) : fallback && checkFallback(fallback);
    // A faulty variable is a mistake only if the line that matches reads it. Until then it counts as unset.
    const checked = given?.kind === 'value' ? given : absentValue(slot);
    return slot.labels.map((label) => [label, checked.kind === 'value' ? checked.value : null]);
  });
  return accepted(Object.fromEntries(entries));
}

function addWords(typed: Dictionary['typed'], { tokens, placements }: Match, slots: Slots): Checked<unknown[]> {
  const words: unknown[] = [...tokens.words];
  let end = 0;
  for (const placement of placements) {
    if (placement.kind !== 'words' && placement.kind !== 'surplus') continue;
    const start = end;
    end += placement.count;
    const slot = placement.kind === 'words' ? slots.get(placement.leaf.key) : undefined;
    if (!slot) continue;
    for (let at = start; at < end && !takesAnyText(slot); at++) {
      const checked = checkWord(slot, tokens.words[at] ?? '', { source: 'argv', index: tokens.wordIndexes[at] });
      if (checked.kind === 'refused') return checked;
      words[at] = checked.value;
    }
    const values = slot.element.type === 'command' ? [true] : words.slice(start, end);
    addValues(typed, slot, givesMembers(slot) ? values.flat() : values);
  }
  return accepted(words);
}

function addOptions(typed: Dictionary['typed'], uses: readonly OptionUse[], slots: Slots): Checked<unknown[]> {
  return checkEach(uses, (use) => {
    const slot = slots.get(use.option.key);
    const checked = slot ? checkUse(slot, use) : accepted(use.value);
    if (!slot || checked.kind === 'refused') return checked;
    // `--no-x` empties a list.
    if (slot.isMany && use.value === false) typed.set(slot, []);
    else addValues(typed, slot, givesMembers(slot) ? [checked.value].flat() : [checked.value]);
    return checked;
  });
}

function addValues(typed: Dictionary['typed'], slot: Slot, values: unknown[]): void {
  const earlier = typed.get(slot);
  if (earlier) for (const value of values) earlier.push(value);
  else typed.set(slot, values);
}

function typedValue({ element, isMany }: Slot, values: unknown[]): unknown {
  if (!isMany) return values.at(-1);
  return takesValue(element) ? values : values.length;
}

function setValue(args: Record<string, unknown>, { labels }: Slot, value: unknown): void {
  for (const label of labels) args[label] = value;
}

interface Template {
  /** Every key in docopt's order, with its value when absent. */
  blank: Record<string, unknown>;
  /** The slots whose value when absent cannot be shared: a list, or what a converter makes of a default. */
  madeAnew: Slot[];
}

const templates = new WeakMap<Slots, Template>();

function templateOf(slots: Slots): Template {
  const known = templates.get(slots);
  if (known) return known;
  const values = new Map<string, unknown>();
  const madeAnew: Slot[] = [];
  for (const slot of slots.values()) {
    const absent = slot.convert && hasDefault(slot.element) ? undefined : absentValue(slot);
    const isShared = absent?.kind === 'value' && !Array.isArray(absent.value);
    if (!isShared) madeAnew.push(slot);
    for (const label of slot.labels) values.set(label, isShared ? absent.value : null);
  }
  // fromEntries makes `__proto__` an own key, and copies keep it so.
  const template = {
    blank: Object.fromEntries([...values.keys()].sort().map((label) => [label, values.get(label)])),
    madeAnew,
  };
  templates.set(slots, template);
  return template;
}
