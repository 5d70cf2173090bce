// The commands and positionals that the patterns name.

import type { Reader, WordDraft } from './draft.js';
import { descriptionOf } from './entries.js';
import { readTags, writtenTags } from './tags.js';
import { isWord, leavesOf } from './tree.js';
import type { UsageLine } from './types.js';

export function readWords(reader: Reader, usage: UsageLine[], repeated: Set<string>): WordDraft[] {
  const words = new Map<string | undefined, WordDraft>();
  usage.forEach((line) => {
    leavesOf(line.pattern)
      .filter(isWord)
      .forEach(({ type, key, location }) => {
        if (!words.has(key))
          words.set(key, { type, key, repeats: repeated.has(key), tags: {}, descriptions: [], location } as WordDraft);
        if (words.get(key)?.type !== type) reader.fail(`"${key}" is both a command and a positional.`, location);
      });
  });
  if (reader.entries.some((entry) => entry.word)) describe(reader, words);
  return [...words.values()];
}

function describe(reader: Reader, words: Map<string | undefined, WordDraft>): void {
  // A line with a gap is surely a description; one without may be a sentence that starts with the word.
  for (const isSure of [true, false]) {
    for (const entry of reader.entries) {
      const word = words.get(entry.word);
      if (!word || !entry.gap === isSure) continue;
      if (word.type === 'positional') word.tags = { ...readTags(reader, writtenTags(reader, entry)), ...word.tags };
      if (word.type === 'positional' || isSure) word.descriptions.push(descriptionOf(reader, entry));
    }
  }
}
