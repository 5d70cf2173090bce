// The usage lines of one version, in a form that can be compared with those of another.

import { append } from '../../collections.js';
import { isAction } from '../../spec/commands.js';
import { type Scope, scopesOf } from '../../spec/scope.js';
import { hasWords, leavesOf } from '../../spec/tree.js';
import type { Element, Pattern, Spec, UsageLine } from '../../spec/types.js';
import { partsOf, shapeOf, wordsFor } from './patterns.js';
import { type Place, placesIn } from './places.js';

export interface Line {
  index: number;
  usage: UsageLine;
  scope: Scope;
  /** For each of its first words that must be a command, the words that may stand there. */
  path: string[][];
  /** Whether more words may follow the path. */
  isOpen: boolean;
  /** The names of the commands after the path. */
  laterCommands: string[];
  /** The pattern as text, without the options that its shortcuts cover. */
  shape: string;
  /** The same for the words that follow the path. */
  shapeAfterPath: string;
  /** The meaning of each of its leaves and shortcuts, as text. */
  meanings: string[];
  /** By key, the tags of the commands that are described for their place here, as text. */
  placeTags: ReadonlyMap<string, string>;
  /** By key. */
  readonly places: ReadonlyMap<string, Place>;
}

export interface Version {
  spec: Spec;
  /** The scope of the lines that own no options. */
  scope: Scope;
  lines: Line[];
  /** The lines that may take some of the same words as a line of either version, in their order. */
  rivalsOf(line: Line): Line[];
}

export function versionOf(spec: Spec): Version {
  const scopes = scopesOf(spec);
  const lines = spec.usage.map((usage, index) => lineOf(usage, index, scopes(usage.scope)));
  const pathless = lines.filter(({ path }) => path.length === 0);
  const byFirstWord = new Map<string, Line[]>();
  for (const line of lines) for (const word of line.path[0] ?? []) append(byFirstWord, word, line);

  function rivalsOf(line: Line): Line[] {
    const near = line.path[0]?.flatMap((word) => byFirstWord.get(word) ?? []) ?? (line.isOpen ? lines : []);
    return [...new Set([...near, ...pathless])].filter((each) => mayMeet(line, each)).sort((a, b) => a.index - b.index);
  }
  return { spec, scope: scopes(undefined), lines, rivalsOf };
}

function mayMeet(a: Line, b: Line): boolean {
  const [shorter, longer] = a.path.length <= b.path.length ? [a, b] : [b, a];
  if (!shorter.isOpen && shorter.path.length < longer.path.length) return false;
  return shorter.path.every((words, at) => words.some((word) => longer.path[at]?.includes(word)));
}

function lineOf(usage: UsageLine, index: number, scope: Scope): Line {
  const parts = partsOf(usage.pattern).filter(hasWords);
  const path: string[][] = [];
  for (const words of parts.map(commandWords)) {
    if (!words) break;
    path.push(words);
  }
  const later = parts.slice(path.length).flatMap((part) => leavesOf(part));
  const laterCommands = later.filter(isAction).flatMap(wordsFor);
  const leaves = leavesOf(usage.pattern);
  const described = leaves.filter(isAction).filter((leaf) => leaf.described);
  const placeTags = new Map(described.map((leaf) => [leaf.key, JSON.stringify(leaf.described?.tags)]));
  const meanings = leaves.map((leaf) =>
    leaf.type === 'shortcut'
      ? shortcutMeaning(scope, leaf.keys)
      : meaningOf(scope, leaf.key) + (placeTags.get(leaf.key) ?? ''),
  );
  let places: Line['places'] | undefined;
  return {
    index,
    usage,
    scope,
    path,
    isOpen: later.length > 0,
    laterCommands,
    shape: shapeOf(usage.pattern),
    shapeAfterPath: parts.slice(path.length).map(shapeOf).join(),
    meanings,
    placeTags,
    // Most lines have not changed, and each may reach hundreds of options.
    get places() {
      places ??= placesIn(usage.pattern);
      return places;
    },
  };
}

/** The words that a node takes, if it always takes exactly one and that is a command. */
function commandWords(node: Pattern): string[] | undefined {
  if (node.type !== 'choice') return isAction(node) ? wordsFor(node) : undefined;
  const alternatives = node.children.map(partsOf);
  const commands = alternatives.flatMap(([only, second]) => (only && !second && isAction(only) ? only : []));
  return commands.length === alternatives.length ? commands.flatMap(wordsFor) : undefined;
}

const meanings = new WeakMap<Scope, Map<string | readonly string[], string>>();

function remembered(scope: Scope, subject: string | readonly string[], make: () => string): string {
  const known = meanings.get(scope) ?? new Map<typeof subject, string>();
  const meaning = known.get(subject) ?? make();
  meanings.set(scope, known.set(subject, meaning));
  return meaning;
}

function shortcutMeaning(scope: Scope, keys: readonly string[]): string {
  return remembered(scope, keys, () => keys.map((key) => meaningOf(scope, key)).join());
}

/** All about a key that can change a result, as text. */
export function meaningOf(scope: Scope, key: string): string {
  return typedMeaningOf(scope, key) + JSON.stringify(scope.elements.get(key)?.tags.default ?? null);
}

/** The same without its default: all that counts once it is typed. */
export function typedMeaningOf(scope: Scope, key: string): string {
  return remembered(scope, key, () => {
    const element = scope.elements.get(key);
    return element ? JSON.stringify(factsOf(scope, element)) : '';
  });
}

function factsOf(scope: Scope, element: Element): unknown[] {
  const { hidden: _hidden, default: _default, ...tags } = element.tags;
  const common = [element.key, element.repeats, Object.entries(tags).sort()];
  if (element.type !== 'option') return [...common, element.aliases];
  // Another option may have taken one of its names.
  const spellings = element.names.map((name) => {
    const { option, rival, form, implied } = scope.spellings.get(name) ?? {};
    return [name, option?.key, rival?.key, form?.kind, form?.min, implied];
  });
  return [...common, element.keys, element.negatable, element.repeatable, spellings];
}
