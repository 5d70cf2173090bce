import type { Reading } from '../match/match.js';
import { takesList } from '../spec/draft.js';
import { isCommandWord } from '../spec/tree.js';
import { checked, checkOption, needsConverting } from './convert.js';
import { absentValue, finishedValue, type Offers } from './fallbacks.js';
import { type Slot, takesValue } from './slots.js';
import { acceptedOffers } from './stand-ins.js';

/** A dictionary, with all that it takes to work out the rest of an outcome. */
export interface Filled {
  kind: 'ok';
  args: Record<string, unknown>;
  reading: Reading;
  /** By slot, the values that argv gave. */
  typed: Map<Slot, unknown[]>;
  /** The converted values, in the order of the reading's tokens. */
  words: unknown[];
  options: unknown[];
  accepted: Offers;
}

/** Every key in docopt's order. fromEntries makes `__proto__` an own key, and copies keep it so. */
export function templateFor(slots: Map<string, Slot>): Record<string, unknown> {
  const labels = [...slots.values()].flatMap((slot) => slot.labels);
  return Object.fromEntries(labels.sort().map((label) => [label, null]));
}

/** Converts what the reading placed, and fills in the rest. Throws a `Finding`. */
export function dictionary(reading: Reading, offers: Offers): Filled {
  const { tokens } = reading;
  const { slots, template } = tokens.program;
  const typed = new Map<Slot, unknown[]>();
  const words: unknown[] = [...tokens.words];
  let end = 0;
  for (const { leaf, count } of reading.runs) {
    const slot = leaf && slots.get(leaf.key);
    const start = end;
    end += count;
    if (!slot) continue;
    for (let at = start; at < end && needsConverting(slot); at++)
      words[at] = checked({ value: words[at], index: tokens.wordIndexes[at], ...slot });
    add(typed, slot, slot.type === 'command' ? [true] : words.slice(start, end));
  }
  const options = tokens.options.map((given) => {
    const slot = slots.get(given.option.key) as Slot;
    const value = checkOption(tokens, given);
    // `--no-x` empties a list.
    if (slot.isMany && given.value === false) typed.set(slot, []);
    else add(typed, slot, takesList(slot.form) && given.value !== true ? [...(value as unknown[])] : [value]);
    return value;
  });

  const accepted = offers.size ? acceptedOffers(offers, reading) : offers;
  const args = { ...template };
  for (const slot of slots.values()) {
    const values = typed.get(slot);
    const offer = accepted.get(slot.key);
    let value: unknown;
    if (!values) value = offer ? finishedValue(offer) : absentValue(slot);
    else value = slot.isMany ? (takesValue(slot) ? values : values.length) : values.at(-1);
    for (const label of slot.labels) args[label] = value;
  }
  return { kind: 'ok', args, reading, typed, words, options, accepted };
}

export function commandsIn(reading: Reading): string {
  return reading.runs
    .filter((run) => isCommandWord(run.leaf))
    .map((run) => run.leaf?.key)
    .join(' ');
}

function add(typed: Filled['typed'], slot: Slot, members: unknown[]): void {
  const earlier = typed.get(slot);
  if (earlier) for (const member of members) earlier.push(member);
  else typed.set(slot, members);
}
