import { parse } from '../../grammar/parser.js';
import type { Reader, Spellings, WordDraft } from './draft.js';
import { descriptionOf, type Entry, readEntries } from './entries.js';
import { declareDescribed } from './options.js';
import { usageLine } from './patterns.js';
import { repeatedKeys } from './repeats.js';
import { fillShortcuts } from './shortcuts.js';
import type { Source } from './source.js';
import type { HelpSyntax } from './syntax.js';
import { readTags, writtenTags } from './tags.js';
import { leavesOf } from './tree.js';
import type { Spec } from './types.js';

/** A spec with the look-ups that parsing needs. */
export interface IndexedSpec {
  spec: Spec;
  /** The options by every name that can be typed. */
  spellings: Spellings;
  /** By key, the values that any line pins. */
  pinned: Map<string, Set<string>>;
}

export function readSyntax(source: Source, program: string | undefined): HelpSyntax {
  return parse(source.plain, { startRule: 'Help', program, source });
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
    barePositionals: new Set(
      entries.map((entry) => entry.heading.toLowerCase() === 'positional arguments' && entry.word),
    ),
  };
  declareDescribed(reader);
  const usage = syntax.usage.map((item) => usageLine(reader, item));
  fillShortcuts(reader, usage);
  const repeated = repeatedKeys(usage);

  const words = new Map<string | undefined, WordDraft>();
  const pinned: IndexedSpec['pinned'] = new Map();
  /** The options with a place that takes any value, one by one or as the list of a shortcut. */
  const unpinned = new Set<string | readonly string[]>();
  for (const leaf of usage.flatMap((line) => leavesOf(line.pattern))) {
    if (leaf.type === 'shortcut') {
      unpinned.add(leaf.keys);
      continue;
    }
    const { type, key, pins, location } = leaf;
    if (pins) for (const pin of pins) pinned.set(key, (pinned.get(key) ?? new Set<string>()).add(pin));
    else if (type === 'option') unpinned.add(key);
    else if (!words.has(key))
      words.set(key, { type, key, repeats: repeated.has(key), tags: {}, descriptions: [], location });
    else if (words.get(key)?.type !== type) source.fail(`"${key}" is both a command and a positional.`, location);
  }
  // A line with a gap is surely a description; one without may be a sentence that starts with the word.
  for (const entry of entries) if (entry.word && entry.line.gap) describe(reader, entry, words.get(entry.word));
  for (const entry of entries) if (entry.word && !entry.line.gap) describe(reader, entry, words.get(entry.word));

  const takesAnyValue = new Set([...unpinned].flat());
  const options = [...reader.options.values()];
  for (const option of options) {
    const pins = pinned.get(option.key);
    option.repeats = option.repeatable || repeated.has(option.key);
    if (takesAnyValue.has(option.key)) continue;
    if (pins) option.tags = { choices: [...pins], ...option.tags };
    else option.keys = [];
  }

  const ofType = (type: string) => [...words.values()].filter((word) => word.type === type);
  const spec = {
    program: syntax.program,
    text,
    usage,
    commands: ofType('command'),
    positionals: ofType('positional'),
    options,
  };
  return { spec, spellings: reader.spellings, pinned };
}

function describe(reader: Reader, entry: Entry, word: WordDraft | undefined): void {
  if (word?.type === 'positional') word.tags = { ...readTags(reader, writtenTags(reader, entry)), ...word.tags };
  if (word?.type === 'positional' || entry.line.gap) word?.descriptions.push(descriptionOf(reader, entry));
}
