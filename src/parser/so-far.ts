// The dictionary of a command line that is still being typed.

import { withinBudget } from '../match/budget.js';
import type { Candidate } from '../match/command-line.js';
import { matchUnfinished } from '../match/match.js';
import { dictionaryOf } from '../values/dictionary.js';
import { type FallbackSources, findFallbacks } from '../values/fallbacks.js';
import type { Program } from './program.js';

/** A key whose value is refused is left out. Undefined where no more typing could make the line valid. */
export function argsSoFar(
  program: Program,
  candidate: Candidate,
  sources: FallbackSources,
): Record<string, unknown> | undefined {
  const found = withinBudget(() => matchUnfinished(candidate, program.settings.allowUnknown === true));
  if (found.kind !== 'done' || !found.value) return undefined;
  let slots = program.slotsIn(candidate.scope);
  for (;;) {
    const dictionary = dictionaryOf(found.value, slots, findFallbacks(slots, candidate.tokens, sources));
    if (dictionary.kind === 'dictionary') return dictionary.args;
    slots = new Map([...slots].filter(([key]) => key !== dictionary.element.key));
  }
}
