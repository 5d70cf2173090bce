// The outcome of a command line that matched.

import type { Candidate } from '../match/command-line.js';
import { commandPathOf, type Match, takersOf } from '../match/match.js';
import { hasDefault } from '../spec/elements.js';
import type { Described } from '../spec/types.js';
import { quoted } from '../text/prose.js';
import { printable } from '../text/terminal.js';
import type { Dictionary } from '../values/dictionary.js';
import type { Slots } from '../values/slots.js';
import type { Ok } from './outcome.js';

interface Details {
  match: Match;
  slots: Slots;
  dictionary: Dictionary;
  sources?: Ok['sources'];
  matches?: Ok['matches'];
}

const detailsKey = Symbol('details');

// Few programs read these two, so they are worked out on demand.
// Outcomes share the getters, since making new ones for each would cost more than the rest of a parse.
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

export function okOutcome(match: Match<Candidate>, slots: Slots, dictionary: Dictionary): Ok {
  const outcome = {
    kind: 'ok',
    args: dictionary.args,
    command: commandPathOf(match),
    rest: restOf(match),
    warnings: warningsOf(match, dictionary),
  };
  Object.defineProperty(outcome, detailsKey, { value: { match, slots, dictionary } });
  Object.defineProperty(outcome, 'sources', lazySources);
  Object.defineProperty(outcome, 'matches', lazyMatches);
  // The compiler does not see properties that are defined in this way.
  return outcome as Ok;
}

/** How the words were placed, for a tool that shows it. */
export function matchBehind(outcome: Ok): Match {
  // Each such outcome comes from `okOutcome`.
  return (outcome as Ok & { [detailsKey]: Details })[detailsKey].match;
}

function warningsOf({ placements }: Match, { typed }: Dictionary): string[] {
  const places = new Map<string, Described>();
  for (const each of placements)
    if (each.kind === 'words' && each.leaf.described) places.set(each.leaf.key, each.leaf.described);
  const warnings: string[] = [];
  for (const { element } of typed.keys()) {
    const advice = (places.get(element.key) ?? element).tags.deprecated?.replace(/\.$/, '');
    if (advice === undefined) continue;
    const name = element.type === 'command' ? `The command ${quoted(element.key)}` : element.key;
    warnings.push(printable(`${name} is deprecated${advice && `: ${advice}`}.`));
  }
  return warnings;
}

function restOf(match: Match<Candidate>): string[] {
  const { words, wordIndexes, unknown } = match.tokens;
  if (match.surplus === 0 && unknown.length === 0) return [];
  const takers = takersOf(match);
  const surplus = words.map((word, at) => ({ word, index: wordIndexes[at] ?? 0 })).filter((_, at) => !takers[at]);
  const { separator, wordIndexes: withSeparator } = match.input.tokens;
  const separatorIndex = withSeparator[separator ?? Infinity] ?? Infinity;
  // Without its separator, the next parser would take such a word for an option.
  const needsSeparator = surplus.some(({ word, index }) => index > separatorIndex && word[0] === '-');
  const rest = unknown.concat(surplus, needsSeparator ? [{ word: '--', index: separatorIndex }] : []);
  return rest.sort((a, b) => a.index - b.index).map(({ word }) => word);
}

function sourcesOf({ slots, dictionary: { typed, fallbacks } }: Details): Ok['sources'] {
  const entries = [...slots].flatMap(([key, slot]) => {
    const source = typed.has(slot) ? 'argv' : (fallbacks.get(key)?.source ?? (hasDefault(slot.element) && 'default'));
    return source ? slot.labels.map((label) => [label, source]) : [];
  });
  return Object.fromEntries(entries);
}

function matchesOf({ match, slots, dictionary }: Details): Ok['matches'] {
  const { options, wordIndexes } = match.tokens;
  const matchOf = (key: string, value: unknown, index = 0) => ({ key: slots.get(key)?.labels[0] ?? key, value, index });
  const matches = [
    ...options.map(({ option, index }, at) => matchOf(option.key, dictionary.options[at], index)),
    ...takersOf(match).flatMap((leaf, at) =>
      leaf ? matchOf(leaf.key, leaf.type === 'command' || dictionary.words[at], wordIndexes[at]) : [],
    ),
  ];
  return matches.sort((a, b) => a.index - b.index);
}
