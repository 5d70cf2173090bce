import { Help, parse } from '../../grammar/parser.js';
import type { Reader, Spellings } from './draft.js';
import { readEntries } from './entries.js';
import { declareDescribed } from './options.js';
import { usageLine } from './patterns.js';
import { repeatedKeys } from './repeats.js';
import { fillShortcuts } from './shortcuts.js';
import type { Source } from './source.js';
import type { HelpSyntax } from './syntax.js';
import type { Spec } from './types.js';
import { readWords } from './words.js';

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

  const words = readWords(reader, usage, repeated);
  const { spellings, pinned } = reader;
  reader.options.forEach((option) => {
    option.repeats = option.repeatable || repeated.has(option.key);
    if (reader.unpinned.has(option.key)) return;
    if (pinned.has(option.key)) option.tags = { choices: [...(pinned.get(option.key) as Set<string>)], ...option.tags };
    else if (!reader.hasShortcut) option.keys = [];
  });
  return {
    spellings,
    pinned,
    spec: {
      program: syntax.program,
      text,
      usage,
      commands: words.filter((word) => word.type === 'command'),
      positionals: words.filter((word) => word.type === 'positional'),
      options: [...reader.options.values()],
    },
  };
}
