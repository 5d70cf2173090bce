import { Help, parse } from '../../grammar/parser.js';
import type { Reader, Spellings, WordDraft } from './draft.js';
import { descriptionOf, type Entry, readEntries } from './entries.js';
import { declareDescribed } from './options.js';
import { usageLine } from './patterns.js';
import { repeatedKeys } from './repeats.js';
import { fillShortcuts } from './shortcuts.js';
import type { Source } from './source.js';
import type { HelpSyntax } from './syntax.js';
import { readTags, writtenTags } from './tags.js';
import { isWord, leavesOf } from './tree.js';
import type { Leaf, Spec } from './types.js';

/** A spec with the look-ups that parsing needs. */
export interface IndexedSpec {
  spec: Spec;
  /** The options by every name that can be typed. */
  spellings: Spellings;
  /** By key, the values that any line pins. */
  pinned: Map<string, Set<string>>;
}

export function readSyntax(source: Source, program: string | undefined): HelpSyntax {
  return parse(source.plain, { startRule: Help, program, source });
}

export function readSpec(source: Source, program: string | undefined, text: string): IndexedSpec {
  const syntax = readSyntax(source, program);
  const entries = readEntries(source, syntax);
  const reader: Reader = {
    ...source,
    entries,
    options: new Map(),
    spellings: new Map(),
    sections: new Map(),
    unreached: [],
    unpinned: new Set(),
    pinned: new Map(),
    barePositionals: new Set(
      entries.map((entry) => entry.heading.toLowerCase() === 'positional arguments' && entry.word),
    ),
  };
  declareDescribed(reader);
  const usage = syntax.usage.map((item) => usageLine(reader, item));
  fillShortcuts(reader, usage);
  const repeated = repeatedKeys(usage);

  const words = new Map<string | undefined, WordDraft>();
  for (const line of usage) {
    for (const leaf of leavesOf(line.pattern).filter(isWord)) {
      const { type, key, location } = leaf as WordDraft & Leaf;
      if (!words.has(key))
        words.set(key, { type, key, repeats: repeated.has(key), tags: {}, descriptions: [], location });
      if (words.get(key)?.type !== type) source.fail(`"${key}" is both a command and a positional.`, location);
    }
  }
  // A line with a gap is surely a description; one without may be a sentence that starts with the word.
  for (const entry of entries) if (entry.word && entry.gap) describe(reader, entry, words.get(entry.word));
  for (const entry of entries) if (entry.word && !entry.gap) describe(reader, entry, words.get(entry.word));

  const { spellings, pinned } = reader;
  const options = [...reader.options.values()];
  for (const option of options) {
    const pins = pinned.get(option.key);
    option.repeats = option.repeatable || repeated.has(option.key);
    if (reader.unpinned.has(option.key)) continue;
    if (pins) option.tags = { choices: [...pins], ...option.tags };
    else if (!reader.hasShortcut) option.keys = [];
  }

  const all = [...words.values()];
  const spec = {
    program: syntax.program,
    text,
    usage,
    commands: all.filter((word) => word.type === 'command'),
    positionals: all.filter((word) => word.type === 'positional'),
    options,
  };
  return { spec, spellings, pinned };
}

function describe(reader: Reader, entry: Entry, word: WordDraft | undefined): void {
  if (word?.type === 'positional') word.tags = { ...readTags(reader, writtenTags(reader, entry)), ...word.tags };
  if (word?.type === 'positional' || entry.gap) word?.descriptions.push(descriptionOf(reader, entry));
}
