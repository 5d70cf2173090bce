// Completion of the values that only the program knows, such as the branches for `<branch>`.

import { type Completion, fitting, type Offer, placed, type Taker } from '../complete/offers.js';
import { type Candidate, onlyCandidate } from '../match/command-line.js';
import { resolveDefaults, withoutDefaultsFunction } from '../parser/defaults.js';
import type { Fallbacks } from '../parser/settings.js';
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

export interface OwnValueSettings<Values = Completers, Options = Record<string, unknown>>
  extends Pick<Fallbacks<Options, never>, 'defaults'> {
  /** By key, a function that gives the candidates for a value. */
  values?: Values | undefined;
}

/** Adds what the completers give. They stand in for file names, unless a tag asks for those. */
export async function withOwnValues(
  offer: Offer,
  way: Route,
  current: string,
  settings: OwnValueSettings,
): Promise<Offer> {
  const completers = Object.entries(settings.values ?? {});
  const takers: Taker[] = [];
  const byName = new Map<string, Completion[]>();
  for (const taker of offer.takers) {
    const [name = '', completer] = completers.find(([key]) => isKeyOf(taker, way, key)) ?? [];
    if (!completer || taker.element.tags.type) takers.push(taker);
    if (!completer || byName.has(name)) continue;
    try {
      const args = argsOnTheWay(taker, way, fallbacksOf(settings));
      if (args)
        byName.set(name, placed(completionsIn(await completer(current.slice(taker.prefix.length), args)), taker));
    } catch (error) {
      byName.set(name, []);
      // The scripts discard this. It is for the author, who sends a request by hand.
      print(printable(`Completing ${name} failed: ${messageOf(error)}`), 'stderr');
    }
  }
  const own = [...byName.values()].flat();
  // The names of all options would bury the values, so they wait for a dash.
  const others = offer.completions.filter(({ value }) => own.length === 0 || current !== '' || value[0] !== '-');
  return { completions: fitting([...others, ...own], current), takers };
}

function isKeyOf({ element, candidate }: Taker, { above, last }: Route, key: string): boolean {
  const owner = [...above, last].find(({ program }) => program === candidate.rules);
  const slots = [...(owner?.program.slotsIn(candidate.scope).values() ?? [])];
  return slotNamed(slots, key)?.element.key === element.key;
}

/** The dictionaries of the program and of the modules that were named, merged. */
function argsOnTheWay(
  { candidate }: Taker,
  { above, last }: Route,
  fallbacks: Fallbacks,
): Record<string, unknown> | undefined {
  const parts = [...above, last].map(({ program, commandLine }) => ({
    program,
    commandLine: onlyCandidate(withoutFault(program === candidate.rules ? candidate : commandLine.likeliest)),
  }));
  const resolved = resolveDefaults(fallbacks, parts);
  const sources = resolved.kind === 'resolved' ? resolved.sources : withoutDefaultsFunction(fallbacks);
  let args = {};
  for (const { program, commandLine } of parts) {
    const own = argsSoFar(program, commandLine.likeliest, sources);
    if (!own && program === candidate.rules) return undefined;
    args = { ...args, ...own };
  }
  return args;
}

/** An option that waits for the value at the cursor is no mistake yet. */
function withoutFault(candidate: Candidate): Candidate {
  return { ...candidate, tokens: { ...candidate.tokens, fault: undefined } };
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
