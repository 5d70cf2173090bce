// An option that was not read as one is often the real cause of some other mistake.

import { nameIn, startsWithLongDash } from '../argv/names.js';
import type { Candidate } from '../match/command-line.js';
import { optionFault } from './faults.js';
import type { Mistake } from './mistake.js';

export function withRealCause(candidate: Candidate, mistake: Mistake): Mistake {
  return wrongDashBehind(candidate, mistake) ?? optionAfterSeparator(candidate, mistake) ?? mistake;
}

/** `-port 80` is read as `-p ort`, and then 'ort' is refused, '80' is left over, or --port is missing. */
function wrongDashBehind(candidate: Candidate, mistake: Mistake): Mistake | undefined {
  const { index, keys } = mistake;
  const { slip } = candidate.tokens;
  if (slip?.kind !== 'wrong-dash') return undefined;
  const isNear = index === slip.index || (index === slip.index + 1 && slip.meant.form.kind !== 'flag');
  const isCause = startsWithLongDash(slip.name) || isNear || keys?.includes(slip.meant.option.key);
  if (!isCause) return undefined;
  const { message, suggestions } = optionFault(candidate, slip);
  return { ...mistake, message, suggestions };
}

/** Some package managers pass on the `--` of `run build -- --watch`. */
function optionAfterSeparator(
  { tokens: { words, wordIndexes, separator }, scope }: Candidate,
  mistake: Mistake,
): Mistake | undefined {
  if (separator === undefined) return undefined;
  const culprit = words.find((word, at) => {
    const spelling = at > separator ? scope.spellings.get(nameIn(word)) : undefined;
    return spelling && (mistake.keys?.includes(spelling.option.key) || (wordIndexes[at] ?? 0) <= (mistake.index ?? -1));
  });
  if (culprit === undefined) return undefined;
  return {
    ...mistake,
    message: `${mistake.message} ${nameIn(culprit)} stands after '--', so it is not read as an option.`,
  };
}
