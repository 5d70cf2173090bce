// The commands, positionals and options, with all that the patterns and the descriptions say of them.

import { append, distinct } from '../collections.js';
import { repeatedKeys } from '../spec/repeats.js';
import { type Tags, tagApplies } from '../spec/tags.js';
import { isWord, leavesOf, mapLeaves } from '../spec/tree.js';
import type { Branch, Described, Leaf, OptionSpec, WordSpec } from '../spec/types.js';
import { entriesByPlace } from './command-places.js';
import { entriesByWord, type WordEntry } from './entries.js';
import type { Patterns } from './patterns.js';
import type { Source } from './source.js';
import { readTags, withChosenDefault } from './tags.js';

export interface Elements {
  /** By key. */
  words: Map<string, WordSpec>;
  options: Map<string, OptionSpec>;
  scopes: OptionSpec[][];
  /** The places at which a command is described otherwise than its word is. */
  places: Map<Leaf, { described: Described; aliases: string[] }>;
}

export function readElements(
  source: Source,
  trees: readonly Branch[],
  patterns: Patterns,
  entries: readonly WordEntry[],
): Elements {
  const repeated = repeatedKeys(trees);
  const leaves = trees.flatMap((tree) => leavesOf(tree));
  const free = new Set(
    distinct(leaves.map((leaf) => (leaf.type === 'shortcut' ? leaf.keys : leaf.pins ? [] : leaf.key))).flat(),
  );
  const pinsByKey = new Map<string, string[]>();
  for (const leaf of leaves)
    if (leaf.type === 'option') for (const pin of leaf.pins ?? []) append(pinsByKey, leaf.key, pin);

  const finished = (option: OptionSpec): OptionSpec => {
    const { key } = option;
    const pins = pinsByKey.has(key) ? distinct(pinsByKey.get(key) ?? []) : undefined;
    // Where every place pins the value, those values are its choices.
    const tags = pins && !free.has(key) ? { choices: pins, ...option.tags } : option.tags;
    const keys = pins || free.has(key) ? option.keys : [];
    return {
      ...option,
      keys,
      repeats: option.repeatable || repeated.has(key),
      tags: withChosenDefault(tags),
      ...(pins && { pins }),
    };
  };
  const commandEntries = entries.filter(({ line }) => line.hasGap);
  const places: Elements['places'] = new Map();
  for (const [leaf, own] of entriesByPlace(trees, commandEntries))
    places.set(leaf, { described: described(source, 'command', own.entries), aliases: own.aliases });
  return {
    places,
    words: readWords(source, leaves.filter(isWord), entries, repeated),
    options: new Map(patterns.options.map((option) => [option.key, finished(option)])),
    scopes: patterns.scopes.map((options) => options.map(finished)),
  };
}

/** The tree with what descriptions add to it: what they say of each command, and a repeat around a repeatable option. */
export function withDescribedForms(
  tree: Branch,
  { words, options, places }: Elements,
  own: readonly OptionSpec[],
): Branch {
  return mapLeaves(tree, (leaf) => {
    if (leaf.type === 'shortcut' || leaf.type === 'positional') return leaf;
    if (leaf.type === 'command') {
      const place = places.get(leaf);
      const aliases = (place ?? words.get(leaf.key))?.aliases ?? [];
      return { ...leaf, ...(aliases.length > 0 && { aliases }), ...(place && { described: place.described }) };
    }
    const option = own.find(({ key }) => key === leaf.key) ?? options.get(leaf.key);
    return option?.repeatable ? { type: 'repeat', children: [leaf], location: leaf.location } : leaf;
  });
}

function readWords(
  source: Source,
  leaves: Leaf[],
  entries: readonly WordEntry[],
  repeated: ReadonlySet<string>,
): Map<string, WordSpec> {
  // A line with a gap is surely a description. One without may be a sentence that starts with the word.
  const byWord = entriesByWord([
    ...entries.filter(({ line }) => line.hasGap),
    ...entries.filter(({ line }) => !line.hasGap),
  ]);
  const words = new Map<string, WordSpec>();
  for (const { type: leafType, key, location } of leaves) {
    const type = leafType === 'command' ? 'command' : 'positional';
    const known = words.get(key);
    if (known && known.type !== type) source.fail(`"${key}" is both a command and a positional.`, location);
    if (known) continue;
    const own = byWord.get(key) ?? [];
    const aliases = type === 'command' ? distinct(own.flatMap((entry) => entry.aliases)) : [];
    words.set(key, {
      type,
      key,
      repeats: repeated.has(key),
      ...described(source, type, own),
      ...(aliases.length > 0 && { aliases }),
      location,
    });
  }
  return words;
}

function described(source: Source, type: WordSpec['type'], entries: WordEntry[]): Described {
  const isCommand = type === 'command';
  const descriptions = entries.filter(({ line }) => line.hasGap || !isCommand).map(({ description }) => description);
  let tags: Tags = {};
  for (const description of descriptions) {
    tags = {
      ...readTags(
        source,
        description.tags.filter(({ name }) => tagApplies(name, type)),
      ),
      ...tags,
    };
  }
  return { tags: withChosenDefault(tags), descriptions };
}
