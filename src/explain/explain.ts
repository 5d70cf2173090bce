import type { Candidate } from '../match/command-line.js';
import { match } from '../match/match.js';
import { usesOfCommand, wordsReached } from '../match/progress.js';
import { withVisibleLines } from '../match/visible.js';
import { checkUse, type Refusal } from '../values/check.js';
import { checkFallback, type FallbacksByKey } from '../values/fallbacks.js';
import type { Slots } from '../values/slots.js';
import { conflict } from './conflict.js';
import { optionFault, swallowedOption } from './faults.js';
import { missing } from './missing.js';
import type { Mistake } from './mistake.js';
import { invalidValue } from './refusal.js';
import { misspeltCommand, strayWord } from './words.js';

/** Says why no line took a command line. Call it inside `withinBudget`. */
export function explain(whole: Candidate, slots: Slots, fallbacks: FallbacksByKey): Mistake {
  const visible = withVisibleLines(whole);
  const candidate = visible.lines.length > 0 ? visible : whole;
  const { words, wordIndexes, fault } = candidate.tokens;
  const strayIndex = candidate.rules.settings.allowUnknown === true ? undefined : wordIndexes[wordsReached(candidate)];
  // A word after a faulty option may be that option's value, so only an earlier one is blamed.
  if (fault && fault.index < (strayIndex ?? Infinity)) return optionFault(candidate, fault);

  const stray =
    strayIndex === undefined
      ? undefined
      : (swallowedOption(candidate, strayIndex) ?? strayWord(candidate, wordsReached(candidate)));
  // Where commands own their options, a value cannot be judged until the command is known.
  if (stray?.code === 'unknown-command' && candidate.rules.spec.scopes.length > 0) return stray;
  const refusal = firstRefusal(candidate, slots, fallbacks);
  if (refusal) return invalidValue(refusal);
  if (stray) return stray;

  const lack = missing(candidate, fallbacks);
  if (!lack) return conflict(candidate);
  return misspeltCommand(candidate, words.length - 1, (mended) => match([mended], () => ({})) !== undefined) ?? lack;
}

/** A wrong value can be why the match failed: no line pins it, or it is a word that the option was not meant to take. */
function firstRefusal(candidate: Candidate, slots: Slots, fallbacks: FallbacksByKey): Refusal | undefined {
  // Another command's option is out of place whatever its value.
  for (const use of usesOfCommand(candidate)) {
    const slot = slots.get(use.option.key);
    const checked = slot && checkUse(slot, use);
    if (checked?.kind === 'refused') return checked;
  }
  const pinned = [...slots].flatMap(
    ([key, { element }]) => (element.type === 'option' && element.pins && fallbacks.get(key)) || [],
  );
  return pinned.map(checkFallback).find((checked) => checked.kind === 'refused');
}
