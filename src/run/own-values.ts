// Completion of the values that only the program knows, such as the branches for `<branch>`.

import { type Completion, fitting, type Offer, placed, type Taker } from '../complete/offers.js';
import { argsSoFar } from '../parser/so-far.js';
import { isObject, wrongType } from '../parser/validate.js';
import { messageOf } from '../text/prose.js';
import { printable } from '../text/terminal.js';
import { splitOnSpaces } from '../text/words.js';
import { slotNamed } from '../values/slots.js';
import { print } from './print.js';
import { fallbacksOf } from './process.js';
import type { Route } from './route.js';

type OwnValue = string | number | { value: string | number; description?: string | undefined };
// A string is iterable too, but no list.
type OwnValues = (Iterable<OwnValue> & object) | undefined;

/** Gives the candidates for one key. `word` is what is typed of the value, and `args` the dictionary so far. */
export type Completer<Args = Record<string, unknown>> = (
  word: string,
  args: Args,
) => OwnValues | PromiseLike<OwnValues>;

export type Completers = Readonly<Record<string, Completer | undefined>>;

/** Adds what the completers give. They stand in for file names, unless a tag asks for those. */
export async function withOwnValues(offer: Offer, way: Route, current: string, completers: Completers): Promise<Offer> {
  const merged: Offer = { completions: [...offer.completions], takers: [] };
  const asked = new Set<string>();
  for (const taker of offer.takers) {
    const [name = '', completer] = Object.entries(completers).find(([key]) => isKeyOf(taker, way, key)) ?? [];
    if (!completer || taker.element.tags.type) merged.takers.push(taker);
    if (!completer || asked.has(name)) continue;
    try {
      const args = argsOnTheWay(taker, way);
      if (!args) continue;
      asked.add(name);
      const given = completionsIn(await completer(current.slice(taker.prefix.length), args));
      merged.completions = merged.completions.concat(placed(given, taker));
    } catch (error) {
      // The scripts discard this. It is for the author, who sends a request by hand.
      print(printable(`Completing ${name} failed: ${messageOf(error)}`), 'stderr');
    }
  }
  return { ...merged, completions: fitting(merged.completions, current) };
}

function isKeyOf({ element, candidate }: Taker, { above, last }: Route, key: string): boolean {
  const owner = [...above, last].find(({ program }) => program === candidate.rules);
  const slots = [...(owner?.program.slotsIn(candidate.scope).values() ?? [])];
  return slotNamed(slots, key)?.element.key === element.key;
}

/** The dictionaries of the program and of the modules that were named, merged. */
function argsOnTheWay({ candidate }: Taker, { above, last }: Route): Record<string, unknown> | undefined {
  const { env } = fallbacksOf({});
  let args = {};
  for (const { program, commandLine } of [...above, last]) {
    const isOwner = program === candidate.rules;
    const own = argsSoFar(program, isOwner ? candidate : commandLine.likeliest, { env });
    if (isOwner && !own) return undefined;
    args = { ...args, ...own };
  }
  return args;
}

function completionsIn(given: OwnValues): Completion[] {
  if (given === undefined || given === null) return [];
  if (typeof given !== 'object' || !(Symbol.iterator in given)) throw wrongType('Its result', 'a list', given);
  return Array.from(given, (each) => {
    const { value, description } = isObject(each) ? each : { value: each, description: '' };
    if (typeof value !== 'string' && typeof value !== 'number')
      throw wrongType('Each value', 'a string or a number', value);
    return { value: String(value), description: splitOnSpaces(String(description ?? '')).join(' ') };
  });
}
