// `prog help ship`, which asks what `prog ship --help` does.

import { type UsageError, usageErrorOf } from '../explain/mistake.js';
import { strayWord } from '../explain/words.js';
import type { Candidate } from '../match/command-line.js';
import { wordsReached } from '../match/progress.js';
import { withVisibleLines } from '../match/visible.js';

export function startsWithHelp({ tokens, rules }: Candidate): boolean {
  return tokens.words[0] === 'help' && rules.spec.commands.length > 0;
}

/** The words after `help`. */
export function topicOf(candidate: Candidate): Candidate {
  const { words, wordIndexes } = candidate.tokens;
  const tokens = {
    ...candidate.tokens,
    words: words.slice(1),
    wordIndexes: wordIndexes.slice(1),
    separator: undefined,
    commandCount: 0,
  };
  return { ...candidate, lines: candidate.rules.spec.usage, tokens };
}

/** The error for a topic whose first word no line takes. */
export function unknownTopic(topic: Candidate): UsageError | undefined {
  const visible = withVisibleLines(topic);
  return topic.tokens.words.length > 0 && wordsReached(visible) === 0
    ? usageErrorOf(visible, strayWord(visible, 0))
    : undefined;
}
