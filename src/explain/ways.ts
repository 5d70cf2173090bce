// The ways to finish a command line that lacks something.

import { best } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { type Match, match } from '../match/match.js';
import { progressOf } from '../match/progress.js';
import { search } from '../match/search.js';
import type { MatchOptions } from '../match/state.js';
import { isAction } from '../spec/commands.js';
import { isBranch, isHelpLine } from '../spec/tree.js';
import type { Leaf, Pattern } from '../spec/types.js';
import { disagrees, type FallbacksByKey, standsIn } from '../values/fallbacks.js';
import { withoutHelpLines } from './nearest.js';
import { type Need, needsOf, phrase } from './needs.js';
import { leafName } from './wording.js';

export interface Way extends Match {
  needs: Need[];
}

/** Those that match the most commands, and then the most pinned values from outside argv. */
export function waysToFinish(candidate: Candidate, fallbacks: FallbacksByKey): Way[] {
  // The variables of these are not read, since Deno would ask for a permission only to word a mistake.
  const dispensable = new Set(
    fallbacks.keys.length > 0 ? candidate.lines.flatMap(({ pattern }) => dispensableIn(pattern)) : [],
  );
  const isMet = (leaf: Leaf) => leaf.type === 'option' && !dispensable.has(leaf) && standsIn(fallbacks, leaf);
  const matchesIf = (costOfAnother: number) =>
    partialMatches(candidate, {
      costOfMissing: (leaf, isGiven) => (isGiven ? costOfAnother : Number(!isMet(leaf))),
      mustMatch: (node) => disagrees(fallbacks, node),
      allowsSurplus: candidate.rules.settings.allowUnknown === true,
    });
  let matches = matchesIf(Infinity);
  // To ask for more of an option that is already there is the last resort.
  if (matches.length === 0) matches = matchesIf(2);

  matches = best(
    withoutHelpLines(matches),
    ({ placements }) => placements.filter((each) => each.kind === 'words' && isAction(each.leaf)).length,
  );
  matches = best(
    matches,
    ({ placements }) =>
      placements.filter((each) => each.kind === 'missing' && each.leaf.pins && isMet(each.leaf)).length,
  );
  const hasRivals = candidate.rules.spec.usage.filter((line) => !isHelpLine(line)).length > 1;
  return matches.map((each) => ({ ...each, needs: needsOf(each, isMet, hasRivals) }));
}

/** The leaves that pin no value, and that nothing typed can make necessary. */
function dispensableIn(node: Pattern, isOptional = false): Pattern[] {
  if (!isBranch(node)) return isOptional && node.type === 'option' && !node.pins ? [node] : [];
  const bindsTogether = node.type === 'sequence' && node.children.length > 1;
  return node.children.flatMap((child) =>
    dispensableIn(child, node.type === 'optional' || (isOptional && !bindsTogether)),
  );
}

function partialMatches(candidate: Candidate, options: MatchOptions): Match[] {
  const { tokens } = candidate;
  // A long command line that fits thousands of lines is tried on the first of them only.
  const most = 16 + 50_000 / (1 + tokens.options.length + tokens.words.length);
  const matches: Match[] = [];
  for (const { line, reached } of progressOf(candidate).toSorted((a, b) => b.commands - a.commands)) {
    if (matches.length >= most) break;
    if (reached < tokens.words.length && !options.allowsSurplus) continue;
    const found = match([{ lines: [line], tokens }], () => options, [search]);
    if (found) matches.push(found);
  }
  return matches;
}

/** The three that ask the least, without any that asks for all that another does and more. */
export function simplest(ways: Way[]): Way[] {
  const kept = new Map<Way, string[]>();
  for (const way of ways.toSorted((a, b) => a.needs.length - b.needs.length)) {
    const texts = way.needs.map((need) => phrase([need], leafName));
    const isCovered = [...kept.values()].some((others) => others.every((text) => texts.includes(text)));
    if (!isCovered && kept.size < 3) kept.set(way, texts);
  }
  return ways.filter((way) => kept.has(way));
}
