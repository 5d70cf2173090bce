import type { Tokens } from '../argv/tokens.js';
import { never } from '../match/attempt.js';
import { match } from '../match/match.js';
import { checkOption } from '../values/convert.js';
import { finishedValue, type Offers } from '../values/fallbacks.js';
import { conflict } from './conflict.js';
import { optionFault, swallowedOption } from './faults.js';
import { missing } from './missing.js';
import type { Finding } from './wording.js';
import { misspeltCommand, reachOf, strayWord } from './words.js';

/** Says why no line took the tokens. Throws a `Finding` where a value is to blame. */
export function explain(tokens: Tokens, offers: Offers): Finding {
  const { fault } = tokens;
  const strayIndex = tokens.program.allowUnknown ? never : (tokens.wordIndexes[reachOf(tokens)] ?? never);
  // A word after a faulty option may be that option's value, so only an earlier one is blamed.
  if (fault && fault.index < strayIndex) return optionFault(tokens, fault);

  // A wrong value can be why the match failed: no line pins it, or it is a word that the option was not meant to take.
  for (const given of tokens.options) checkOption(tokens, given);
  for (const offer of offers.values()) if (tokens.program.pinned.has(offer.key)) finishedValue(offer);
  if (strayIndex < never) return swallowedOption(tokens, strayIndex) ?? strayWord(tokens, reachOf(tokens));

  const lacking = missing(tokens, offers);
  if (!lacking) return conflict(tokens);
  return misspeltCommand(tokens, tokens.words.length - 1, (mended) => match(mended, {})) ?? lacking;
}
