// The fields of an outcome beside its dictionary. `docopt` gives only that, so it needs none of this.

import type { Tokens } from '../argv/tokens.js';
import type { Reading } from '../match/match.js';
import type { Match, NotOk, Ok, Outcome } from '../parser/outcome.js';
import type { Leaf } from '../spec/types.js';
import { commandsIn, type Filled } from './dictionary.js';
import { hasDefault } from './fallbacks.js';

type Details = Filled & { sources?: Ok['sources']; matches?: Match[] };

const detailsKey = Symbol();

// Outcomes share these getters: making new ones for each would cost more than the rest of a parse.
const lazySources = {
  enumerable: true,
  get(this: { [detailsKey]: Details }) {
    this[detailsKey].sources ??= sourcesOf(this[detailsKey]);
    return this[detailsKey].sources;
  },
};
const lazyMatches = {
  enumerable: true,
  get(this: { [detailsKey]: Details }) {
    this[detailsKey].matches ??= matchesOf(this[detailsKey]);
    return this[detailsKey].matches;
  },
};

/** Few programs read `sources` and `matches`, so they are worked out on demand. */
export function withDetails(tokens: Tokens, result: Filled | NotOk): Outcome {
  if (result.kind !== 'ok') return result;
  const { args, reading } = result;
  const rest = tokens.program.allowUnknown ? restOf(reading, tokens) : [];
  const outcome = { kind: 'ok', args, command: commandsIn(reading), rest };
  Object.defineProperty(outcome, detailsKey, { value: result });
  Object.defineProperty(outcome, 'sources', lazySources);
  return Object.defineProperty(outcome, 'matches', lazyMatches) as Ok;
}

function sourcesOf({ reading, typed, accepted }: Details): Ok['sources'] {
  const entries = [...reading.tokens.program.slots.values()].flatMap((slot) => {
    const source = typed.has(slot) ? 'argv' : (accepted.get(slot.key)?.source ?? (hasDefault(slot) && 'default'));
    return source ? slot.labels.map((label) => [label, source]) : [];
  });
  return Object.fromEntries(entries);
}

function matchesOf({ reading, words, options }: Details): Match[] {
  const { tokens } = reading;
  const matchOf = (key: string, value: unknown, index: number): Match => ({
    key: tokens.program.slots.get(key)?.labels[0] as string,
    value,
    index,
  });
  const matches = [
    ...tokens.options.map(({ option, index }, at) => matchOf(option.key, options[at], index)),
    ...takers(reading).flatMap((leaf, at) =>
      leaf ? matchOf(leaf.key, leaf.type === 'command' || words[at], tokens.wordIndexes[at] as number) : [],
    ),
  ];
  return matches.sort((a, b) => a.index - b.index);
}

function restOf(reading: Reading, given: Tokens): string[] {
  const { words, wordIndexes } = reading.tokens;
  const separator = given.wordIndexes[given.separator] ?? Infinity;
  const byIndex = given.unknown.slice();
  takers(reading).forEach((leaf, at) => {
    if (leaf) return;
    const index = wordIndexes[at] as number;
    byIndex[index] = words[at] as string;
    // Without its separator, the next parser would take such a word for an option.
    if (index > separator && words[at]?.[0] === '-') byIndex[separator] = '--';
  });
  return Object.values(byIndex);
}

/** For each word, the leaf that took it. */
function takers({ runs }: Reading): (Leaf | undefined)[] {
  const leaves: (Leaf | undefined)[] = [];
  for (const { leaf, count } of runs) for (let at = 0; at < count; at++) leaves.push(leaf);
  return leaves;
}
