// One word may be several commands, as `list` is in `env list` and `user list`. Each takes the entries that speak of it.

import { best, distinct, groupBy } from '../collections.js';
import { isAction } from '../spec/commands.js';
import { isBranch, leavesOf, requiredLeaves } from '../spec/tree.js';
import type { Branch, Leaf, Pattern } from '../spec/types.js';
import { splitOnSpaces } from '../text/words.js';
import { entriesByWord, type WordEntry } from './entries.js';

interface Place {
  leaf: Leaf;
  /** The commands that may stand before it. */
  before: readonly string[];
  /** Whether one of them must. */
  isNested: boolean;
}

const noFit = -1;
// Each place of a word is tried with each of its entries, so these keep an absurd text quick.
const mostPairs = 100_000;
const mostBefore = 100;
const mostParents = 8;

export interface OwnEntries {
  entries: WordEntry[];
  /** Those of the entries, and of any that names no parent: an alias of that kind can stand wherever its word can. */
  aliases: string[];
}

/** The places of commands to which only some of their word's entries apply. */
export function entriesByPlace(trees: readonly Branch[], entries: readonly WordEntry[]): Map<Leaf, OwnEntries> {
  const own = new Map<Leaf, OwnEntries>();
  if (entries.length === 0) return own;
  const places: Place[] = [];
  for (const tree of trees) collectPlaces(tree, { before: [], isNested: false }, places);
  const placesByWord = groupBy(places, ({ leaf }) => leaf.key);

  const parents = parentsOf(entries);
  for (const [word, all] of entriesByWord(entries)) {
    const ofWord = placesByWord.get(word) ?? [];
    if (ofWord.length < 2 || ofWord.length * all.length > mostPairs) continue;
    const fits = new Map(all.map((entry) => [entry, fitsOf(parents.get(entry) ?? [], ofWord)]));
    const general = all.filter((entry) => fits.get(entry)?.includes(0));
    for (const [at, { leaf }] of ofWord.entries()) {
      const fitting = best(all, (entry) => fits.get(entry)?.[at] ?? noFit);
      if (fitting.length === all.length) continue;
      const aliases = distinct([...fitting, ...general].flatMap((entry) => entry.aliases));
      own.set(leaf, { entries: fitting, aliases });
    }
  }
  return own;
}

/** For each place, how many of an entry's parents stand before it. An entry with none prefers the top level. */
function fitsOf(parents: readonly string[], places: readonly Place[]): number[] {
  const counts = places.map(({ before }) => parents.filter((parent) => before.includes(parent)).length);
  const most = counts.reduce((a, b) => Math.max(a, b));
  if (most > 0) return counts.map((count) => (count === most ? count : noFit));
  const hasTopLevel = places.some(({ isNested }) => !isNested);
  return places.map(({ isNested }) => (hasTopLevel && isNested ? noFit : 0));
}

/** The words that an entry stands under: those written before its own, its heading's, and those of less indented entries. */
function parentsOf(entries: readonly WordEntry[]): Map<WordEntry, string[]> {
  const parents = new Map<WordEntry, string[]>();
  let outer: WordEntry[] = [];
  for (const entry of entries) {
    const { heading } = entry.description;
    outer = outer.filter(({ line, description }) => line.depth < entry.line.depth && description.heading === heading);
    const implied = [...splitOnSpaces(heading.slice(0, 80).toLowerCase()), ...outer.flatMap(({ words }) => words)];
    parents.set(entry, (entry.parents.length > 0 ? entry.parents : implied).slice(-mostParents));
    outer.push(entry);
  }
  return parents;
}

function collectPlaces(node: Pattern, { before, isNested }: Omit<Place, 'leaf'>, places: Place[]): void {
  if (isAction(node)) places.push({ leaf: node, before, isNested });
  if (!isBranch(node)) return;
  for (const child of node.children) {
    collectPlaces(child, { before, isNested }, places);
    if (node.type === 'choice' || node.type === 'some' || before.length >= mostBefore) continue;
    const commands = leavesOf(child).filter(isAction);
    before = [...before, ...commands.slice(0, mostBefore).map(({ key }) => key)];
    isNested ||= node.type === 'sequence' && requiredLeaves(child).some(isAction);
  }
}
