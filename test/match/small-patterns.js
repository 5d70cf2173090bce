// Every pattern of a size, and what the naive readers make of every short command line on it.
import { readCommandLine } from '../../src/match/command-line.js';
import { match } from '../../src/match/match.js';
import { search } from '../../src/match/search.js';
import { parse } from '../../src/parser/parse.js';
import { programOf } from '../../src/parser/program.js';
import { readHelp } from '../../src/read/read.js';
import { everyReading, greedyReading, sizeOf, startOf, written } from '../support/patterns.js';

const leaves = [
  { type: 'command', key: 'go' },
  { type: 'positional' },
  { type: 'option', key: '-a' },
  { type: 'option', key: '-b' },
];

function* treesOf(size) {
  if (size === 1) return yield* leaves;
  for (const children of rowsOf(size - 1)) {
    const types = children.length === 1 ? ['optional', 'repeat'] : ['optional', 'sequence', 'choice', 'some'];
    for (const type of types) yield { type, children };
  }
}

/** The lists of trees that have this many nodes in all. */
function* rowsOf(size) {
  if (size === 0) return yield [];
  for (let first = 1; first <= size; first++) {
    for (const tree of treesOf(first)) for (const rest of rowsOf(size - first)) yield [tree, ...rest];
  }
}

/** Each positional has a key of its own, so that the dictionary shows which one took a word. */
export function* patternsOf(size) {
  for (const tree of treesOf(size)) {
    let count = 0;
    const keyed = (node) =>
      node.children ? { ...node, children: node.children.map(keyed) } : { key: `<p${++count}>`, ...node };
    const pattern = keyed(tree);
    // The two options can swap their names, so half of the patterns are enough.
    if (keysIn(pattern).find((key) => key[0] === '-') !== '-b') yield pattern;
  }
}

const keysIn = (node) => node.children?.flatMap(keysIn) ?? [node.key];

/** Options have no order, so each count of them is typed once. Each value differs from the others. */
function commandLinesFor(keys, length) {
  const words = (count) =>
    count === 0
      ? [[]]
      : words(count - 1).flatMap((start) =>
          (keys.includes('go') ? ['go', `w${count}`] : [`w${count}`]).map((word) => [...start, word]),
        );
  let lines = Array.from({ length: length + 1 }, (_, count) => words(count)).flat();
  for (const option of ['-a', '-b'].filter((key) => keys.includes(key))) {
    lines = lines.flatMap((argv) =>
      Array.from({ length: length - argv.length + 1 }, (_, count) => [...argv, ...Array(count).fill(option)]),
    );
  }
  return lines;
}

/** The keys that one command line can hold twice. */
function repeatedIn({ type, children = [] }) {
  const keys = children.flatMap((child) => [...new Set(keysIn(child))]);
  const twice = keys.filter((key, at) => type === 'repeat' || (type !== 'choice' && keys.indexOf(key) < at));
  return [...twice, ...children.flatMap(repeatedIn)];
}

function dictionaryFor(pattern, argv, { taken }) {
  const { words, options } = startOf(argv);
  const repeated = repeatedIn(pattern);
  const valueFor = (key) => {
    const own = key[0] === '-' ? options.filter((each) => each === key) : words.filter((_, at) => taken[at] === key);
    if (key[0] === '<') return repeated.includes(key) ? own : (own[0] ?? null);
    return repeated.includes(key) ? own.length : own.length > 0;
  };
  return Object.fromEntries([...new Set(keysIn(pattern))].sort().map((key) => [key, valueFor(key)]));
}

const isWhole = (state) => state !== undefined && sizeOf(state) === 0;

/** A sentence for each command line of up to `length` words on which the matcher and the naive readers differ. */
export function differencesOn(pattern, length) {
  const help = `Usage: prog ${written(pattern)}`;
  const program = programOf(readHelp(help).spec, {});
  return commandLinesFor(keysIn(pattern), length).flatMap((argv) => {
    const readings = everyReading(pattern, startOf(argv)).filter(isWhole);
    const differs = (what) => [`${help} $ ${argv.join(' ')}: ${what}`];

    // The search runs alone too, since the greedy match mostly gets there first.
    const { candidates } = readCommandLine(program, argv);
    const searched = match(candidates, () => ({}), [search]);
    if (readings.length === 0) return searched || match(candidates, () => ({})) ? differs('accepted') : [];
    if (!searched) return differs('refused by the search');
    const takers = searched.placements.flatMap(({ kind, leaf, count }) =>
      kind === 'words' ? Array(count).fill(leaf.key) : [],
    );
    if (!readings.some(({ taken }) => String(taken) === String(takers))) return differs(`the search reads ${takers}`);

    const winner = [greedyReading(pattern, startOf(argv)), ...readings].find(isWhole);
    const [got, wanted] = [parse(program, argv, {}).args, dictionaryFor(pattern, argv, winner)].map((args) =>
      JSON.stringify(args),
    );
    return got === wanted ? [] : differs(`${got}, not ${wanted}`);
  });
}
