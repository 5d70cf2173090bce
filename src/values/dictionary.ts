import type { Reading } from '../match/match.js';
import { takesList } from '../spec/draft.js';
import { isCommandWord } from '../spec/tree.js';
import { checkOption, convertValue, needsConverting } from './convert.js';
import { absentValue, finishedValue, type Offers } from './fallbacks.js';
import { type Slot, takesValue } from './slots.js';
import { acceptedOffers } from './stand-ins.js';

/** A dictionary, with all that it takes to work out the rest of an outcome. */
export interface Filled {
  kind: 'ok';
  args: Record<string, unknown>;
  reading: Reading;
  /** The slots that argv or an offer filled. */
  values: Map<Slot, unknown>;
  /** The converted values, in the order of the reading's tokens. */
  words: unknown[];
  options: unknown[];
  /** The offers that filled a slot. */
  applied: ReturnType<typeof acceptedOffers>;
}

/** Every key in docopt's order. fromEntries makes `__proto__` an own key, and copies keep it so. */
export function templateFor(slots: Map<string, Slot>): Record<string, unknown> {
  const labels = [...slots.values()].flatMap((slot) => slot.labels);
  return Object.fromEntries(labels.sort().map((label) => [label, null]));
}

/** Converts what the reading placed, and fills in the rest. Throws a `Refusal`. */
export function dictionary(reading: Reading, offers: Offers): Filled {
  const { tokens } = reading;
  const { slots, template } = tokens.program;
  const values = new Map<Slot, unknown>();
  const words: unknown[] = [...tokens.words];
  let end = 0;
  for (const { leaf, count } of reading.runs) {
    const slot = leaf && slots.get(leaf.key);
    const start = end;
    end += count;
    if (!slot) continue;
    for (let at = start; at < end && needsConverting(slot); at++)
      words[at] = convertValue(slot, { index: tokens.wordIndexes[at] }, words[at] as string);
    place(values, slot, takesValue(slot) ? words.slice(start, end) : [true]);
  }
  const options = tokens.options.map((given) => {
    const slot = slots.get(given.option.key) as Slot;
    const value = checkOption(tokens, given);
    // `--no-x` empties a list.
    if (slot.isMany && given.value === false) values.set(slot, []);
    else place(values, slot, takesList(slot.form) && Array.isArray(given.value) ? [...(value as unknown[])] : [value]);
    return value;
  });
  const applied = offers.size > 0 ? acceptedOffers(offers, reading).filter((offer) => !values.has(offer.slot)) : [];
  for (const offer of applied) values.set(offer.slot, finishedValue(offer.slot, offer));

  const args = { ...template };
  for (const slot of slots.values())
    for (const label of slot.labels) args[label] = values.has(slot) ? values.get(slot) : absentValue(slot);
  return { kind: 'ok', args, reading, values, words, options, applied };
}

export function commandsIn(reading: Reading): string {
  let command = '';
  for (const { leaf } of reading.runs) if (isCommandWord(leaf)) command += ` ${leaf?.key}`;
  return command.slice(1);
}

function place(values: Map<Slot, unknown>, slot: Slot, members: unknown[]): void {
  const earlier = values.get(slot);
  if (!slot.isMany) values.set(slot, members[0]);
  else if (!takesValue(slot)) values.set(slot, ((earlier as number | undefined) ?? 0) + 1);
  else if (earlier) for (const member of members) (earlier as unknown[]).push(member);
  else values.set(slot, members);
}
