import { explain } from '../explain/explain.js';
import { type Mistake, usageErrorOf } from '../explain/mistake.js';
import { invalidValue } from '../explain/refusal.js';
import { withRealCause } from '../explain/slips.js';
import { withinBudget } from '../match/budget.js';
import type { Candidate, CommandLine } from '../match/command-line.js';
import { type Match, match } from '../match/match.js';
import { dictionaryOf } from '../values/dictionary.js';
import {
  disagrees,
  type Fallback,
  type FallbackSources,
  type FallbacksByKey,
  findFallbacks,
  noFallbacks,
  standsIn,
} from '../values/fallbacks.js';
import { okOutcome } from './ok.js';
import type { Failed, Ok } from './outcome.js';
import type { Program } from './program.js';

type FallbacksFor = (candidate: Candidate) => FallbacksByKey;

const tooComplex: Mistake = {
  code: 'too-complex',
  message: 'There are too many ways to read this command line.',
  lines: [],
};

/** Matches a command line and fills in its dictionary, or else says what is wrong with it. */
export function judge(program: Program, { candidates, likeliest }: CommandLine, sources: FallbackSources): Ok | Failed {
  const fallbacksFor = fallbackFinder(program, sources);
  const result = withinBudget(() => {
    const readable = candidates.filter(({ tokens }) => !tokens.fault);
    let found = findMatch(readable, fallbacksFor, false);
    if (program.settings.allowUnknown === true) found ??= findMatch(readable, fallbacksFor, true);
    if (!found) return failed(likeliest, explain(likeliest, program.slotsIn(likeliest.scope), fallbacksFor(likeliest)));

    const slots = program.slotsIn(found.input.scope);
    const dictionary = dictionaryOf(found, slots, fallbacksFor(found.input));
    return dictionary.kind === 'refused'
      ? failed(likeliest, invalidValue(dictionary))
      : okOutcome(found, slots, dictionary);
  });
  return result.kind === 'done' ? result.value : { kind: 'error', error: usageErrorOf(likeliest, tooComplex) };
}

export function failed(candidate: Candidate, mistake: Mistake): Failed {
  return { kind: 'error', error: usageErrorOf(candidate, withRealCause(candidate, mistake)) };
}

/** A match that needs no fallback wins, and then one that needs only the environment. */
function findMatch(
  candidates: Candidate[],
  fallbacksFor: FallbacksFor,
  allowsSurplus: boolean,
): Match<Candidate> | undefined {
  if (candidates.every((candidate) => fallbacksFor(candidate).keys.length === 0))
    return match(candidates, () => ({ allowsSurplus }));
  const allowing = (...sources: Fallback['source'][]) =>
    match(candidates, (candidate) => {
      const fallbacks = fallbacksFor(candidate);
      const isAllowed = (key: string) => sources.some((source) => fallbacks.get(key)?.source === source);
      return {
        costOfMissing: (leaf) =>
          leaf.type === 'option' && isAllowed(leaf.key) && standsIn(fallbacks, leaf) ? 0 : Infinity,
        mustMatch: (node) => disagrees(fallbacks, node),
        allowsSurplus,
      };
    });
  // This reads no variable, so a mistake that none could mend needs no permission in Deno.
  const hoping = () =>
    match(candidates, (candidate) => {
      const keys = new Set(fallbacksFor(candidate).keys);
      return { costOfMissing: (leaf) => (leaf.type === 'option' && keys.has(leaf.key) ? 0 : Infinity), allowsSurplus };
    });
  return allowing() ?? (hoping() && (allowing('env') ?? allowing('env', 'defaults')));
}

/** Candidates of one scope share their tokens, and so their fallbacks. */
function fallbackFinder(program: Program, sources: FallbackSources): FallbacksFor {
  if (!sources.env && !sources.defaults) return () => noFallbacks;
  const known = new Map<Candidate['tokens'], FallbacksByKey>();
  return ({ scope, tokens }) => {
    const fallbacks = known.get(tokens) ?? findFallbacks(program.slotsIn(scope), tokens, sources);
    known.set(tokens, fallbacks);
    return fallbacks;
  };
}
