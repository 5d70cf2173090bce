// Says what more a command line needs.

import { distinct, groupBy } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { commandPathOf } from '../match/match.js';
import { isAction } from '../spec/commands.js';
import { isHiddenAt } from '../spec/scope.js';
import { hasWords, requiredLeaves } from '../spec/tree.js';
import type { Leaf } from '../spec/types.js';
import { listed, oneOf, quoted } from '../text/prose.js';
import type { FallbacksByKey } from '../values/fallbacks.js';
import type { Mistake } from './mistake.js';
import { type LeafNamer, type Need, phrase } from './needs.js';
import { simplest, type Way, waysToFinish } from './ways.js';
import { leafName, useName } from './wording.js';

/** Undefined where no line has a place for all that was typed. */
export function missing(candidate: Candidate, fallbacks: FallbacksByKey): Mistake | undefined {
  const all = waysToFinish(candidate, fallbacks).filter(({ needs }) => needs.length > 0);
  const [first] = all;
  if (!first) return undefined;
  const command = commandPathOf(first);
  const subject = command ? `${quoted(command)} needs` : 'Missing';
  return missingCommand(candidate, all, subject) ?? missingParts(candidate, fallbacks, simplest(all), subject);
}

/** Where the lines part at a command, that is all to ask for now. */
function missingCommand(candidate: Candidate, ways: Way[], subject: string): Mistake | undefined {
  const next = ways.flatMap(({ needs }) => needs.find(({ part }) => hasWords(part)) ?? needs.slice(0, 1));
  const leaves = shownLeaves(candidate, next);
  if (!leaves.some(isAction) || distinct(next.map((need) => phrase([need], leafName))).length < 2) return undefined;
  return {
    code: 'missing',
    lines: ways.map(({ line }) => line),
    keys: leaves.map(({ key }) => key),
    message: `${subject} ${leaves.every(isAction) ? 'a command: ' : ''}${oneOf(leaves.map(leafName), 14)}.`,
  };
}

function missingParts(candidate: Candidate, fallbacks: FallbacksByKey, ways: Way[], subject: string): Mistake {
  const needs = ways[0]?.needs ?? [];
  const leaves = shownLeaves(
    candidate,
    ways.flatMap((way) => way.needs),
  );
  const given = new Set(candidate.tokens.options.map(({ option }) => option.key));
  const shown = new Set(leaves);
  const nameOf: LeafNamer = (leaf) =>
    shown.has(leaf) ? `${given.has(leaf.key) && !leaf.pins ? 'another ' : ''}${leafName(leaf)}` : undefined;
  const bySubject = groupBy(needs, (need) => causesOf(candidate, fallbacks, need) ?? subject);
  const sentences =
    ways.length > 1
      ? [`${subject} ${ways.map((way) => phrase(way.needs, nameOf)).join(', or else ')}.`]
      : [...bySubject].map(([start, own]) => `${start} ${phrase(own, nameOf)}.`);

  const greedy = candidate.tokens.options.findLast(
    ({ option: { form }, value }) => (form.kind === 'list' || form.kind === 'optional') && value !== true,
  );
  if (greedy && needs.some(({ part }) => hasWords(part)))
    sentences.push(`If ${greedy.name} took too much, end its values with '--'.`);
  const unset = leaves.filter(({ type, key }) => type === 'option' && !fallbacks.get(key) && !given.has(key));
  const variables = unset.flatMap(({ key }) => candidate.scope.elements.get(key)?.tags.env ?? []);
  if (variables.length > 0) sentences.push(`You can also set ${oneOf(variables, 3)}.`);
  return {
    code: 'missing',
    lines: ways.map(({ line }) => line),
    keys: leaves.map(({ key }) => key),
    message: sentences.join(' '),
  };
}

/** What is hidden is asked for only where nothing else would do. */
function shownLeaves(candidate: Candidate, needs: Need[]): Leaf[] {
  return needs.flatMap(({ part }) => {
    const leaves = requiredLeaves(part);
    const visible = leaves.filter((leaf) => !isHiddenAt(candidate.scope, leaf));
    return visible.length > 0 ? visible : leaves;
  });
}

/** `--user needs`, where a rule calls for the part. */
function causesOf({ tokens }: Candidate, fallbacks: FallbacksByKey, { causes }: Need): string | undefined {
  const nameOf = ({ key }: Leaf) => {
    const use = tokens.options.find(({ option }) => option.key === key);
    const fallback = fallbacks.get(key);
    return use
      ? useName(use)
      : `${key} (from ${fallback?.source === 'env' ? fallback.slot.element.tags.env : 'the defaults'})`;
  };
  const names = distinct(causes.map(nameOf)).slice(0, 3);
  return names.length === 0 ? undefined : `${listed(names, 'and')} ${names.length > 1 ? 'need' : 'needs'}`;
}
