// An option that was not read as one is often the real cause of some other mistake.

import { isBuiltIn, looksLikeOption, lookUp, nameIn, startsWithLongDash } from '../argv/names.js';
import type { Candidate } from '../match/command-line.js';
import { optionFault } from './faults.js';
import type { Mistake } from './mistake.js';

export function withRealCause(candidate: Candidate, mistake: Mistake): Mistake {
  return (
    wrongDashBehind(candidate, mistake) ??
    optionAfterSeparator(candidate, mistake) ??
    pastedWord(candidate, mistake) ??
    mistake
  );
}

/** `-port 80` is read as `-p ort`, and then 'ort' is refused, '80' is left over, or --port is missing. */
function wrongDashBehind(candidate: Candidate, mistake: Mistake): Mistake | undefined {
  const { index, keys } = mistake;
  const { slip } = candidate.tokens;
  if (slip?.kind !== 'wrong-dash') return undefined;
  const meant = candidate.scope.spellings.get(slip.meant);
  const isNear = index === slip.index || (index === slip.index + 1 && meant && meant.form.kind !== 'flag');
  const isCause = startsWithLongDash(slip.name) || isNear || (meant && keys?.includes(meant.option.key));
  if (!isCause) return undefined;
  const { message, suggestions } = optionFault(candidate, slip);
  return { ...mistake, message, suggestions };
}

/** A word such as `–p80`, whose long dash stands before no whole name. */
function pastedWord({ tokens: { words, wordIndexes } }: Candidate, mistake: Mistake): Mistake | undefined {
  const word = words[wordIndexes.indexOf(mistake.index ?? -1)];
  const isStray = mistake.code === 'unexpected-argument' || mistake.code === 'unknown-command';
  if (word === undefined || !startsWithLongDash(word) || !isStray) return undefined;
  return { ...mistake, message: `${mistake.message} It starts with a long dash, and an option starts with - or --.` };
}

/** Some package managers pass on the `--` of `run build -- --watch`. */
function optionAfterSeparator(candidate: Candidate, mistake: Mistake): Mistake | undefined {
  const { words, wordIndexes, separator } = candidate.tokens;
  if (separator === undefined) return undefined;
  // Where something is missing, an option that was taken for a value may be why.
  const lastIndex = mistake.index ?? (mistake.code === 'missing' ? Infinity : -1);
  for (const [at, word] of words.entries()) {
    const named = at > separator ? optionNamedBy(candidate, word) : undefined;
    if (named && (mistake.keys?.includes(named.key) || (wordIndexes[at] ?? 0) <= lastIndex))
      return {
        ...mistake,
        message: `${mistake.message} ${named.name} stands after '--', so it is not read as an option.`,
      };
  }
  return undefined;
}

/** What a word would be before the separator. Of a stack, only the first name is shown: the rest may be a secret. */
function optionNamedBy(
  { scope: { spellings }, rules: { settings } }: Candidate,
  word: string,
): { name: string; key: string } | undefined {
  if (!looksLikeOption(spellings, word)) return undefined;
  const typed = nameIn(word);
  const named = lookUp(spellings, typed, settings.abbreviations);
  if (named.kind === 'option') return { name: typed, key: named.spelling.option.key };
  const first = named.kind === 'stack' ? spellings.get(typed.slice(0, 2)) : undefined;
  if (first) return { name: first.name, key: first.option.key };
  return isBuiltIn(word, settings) ? { name: word, key: word } : undefined;
}
