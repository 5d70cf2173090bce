import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diff } from '../../src/tools/index.js';
import { everyReading, greedyReading, helpFor, runs, sizeOf, startOf, usages } from '../support/patterns.js';

const leavesOf = (node) => node.children?.flatMap(leavesOf) ?? [node];
const small = usages.filter((lines) => lines.flatMap(leavesOf).length <= 5);

/** The lines with one node replaced, wrapped or unwrapped, which is how a usage mostly changes. */
const edited = fc
  .tuple(small, small, fc.nat(), fc.constantFrom('other', 'optional', 'repeat', 'first', 'reverse'))
  .map(([lines, [other], place, edit]) => {
    const nodesOf = (node) => [node, ...(node.children?.flatMap(nodesOf) ?? [])];
    const nodes = lines.flatMap((line) => line.children.flatMap(nodesOf));
    const target = nodes[place % nodes.length];
    const replacement = {
      other: other.children[0],
      first: target.children?.[0] ?? target,
      reverse: target.children ? { ...target, children: target.children.toReversed() } : target,
    }[edit] ?? { type: edit, children: [target] };
    const copy = (node) => (node === target ? replacement : { ...node, children: node.children?.map(copy) });
    return [lines, lines.map(copy)];
  });
const withLine = fc.tuple(small, small).map(([lines, [line]]) => [lines, [line, ...lines]]);
const pairs = fc.oneof(
  edited,
  edited.map((pair) => pair.toReversed()),
  withLine,
  withLine.map((pair) => pair.toReversed()),
);

/** By the naive matchers: the words that each key takes, or undefined for a refusal. */
function reading(lines, argv) {
  const usage = { type: 'choice', children: lines };
  const start = startOf(argv);
  const readings = [greedyReading(usage, start) ?? [], everyReading(usage, start)].flat();
  const taken = readings.find((state) => sizeOf(state) === 0)?.taken;
  // A dictionary keeps the order of each key's words, but not the order of the keys.
  const pairs = taken?.map((key, at) => [key, start.words[at]]);
  return pairs?.sort(([a], [b]) => a.localeCompare(b)).join(' ');
}

function* listsOf(items, length, isOrdered) {
  yield [];
  if (length === 0) return;
  for (const [at, item] of items.entries())
    for (const rest of listsOf(isOrdered ? items : items.slice(at), length - 1, isOrdered)) yield [item, ...rest];
}

const shortLines = [...listsOf(['go', 'stop', 'one'], 3, true)].flatMap((words) =>
  [...listsOf(['-a', '-b', '-c', '--ink=red', '--ink=blue', '--ink=green'], 3 - words.length, false)].map((options) => [
    ...words,
    ...options,
  ]),
);

test('diff finds a break where the naive matcher does, and the naive matcher confirms each refusal', () => {
  fc.assert(
    fc.property(pairs, ([before, after]) => {
      const { breaks, additions, cutShort } = diff(helpFor(before), helpFor(after));
      const acceptedBy = (argv) => [before, after].map((lines) => reading(lines, argv) !== undefined);
      const isPlain = ({ argv }) =>
        argv.every((word) => word[0] !== '-' || /^(-[abc]|--ink=\w+)$/.test(word)) && argv.length < 8;
      for (const { kind, argv } of breaks.filter(isPlain)) expect(acceptedBy(argv)).toEqual([true, kind === 'changed']);
      for (const { argv } of additions.filter(isPlain)) expect(acceptedBy(argv)).toEqual([false, true]);

      if (breaks.length > 0 || cutShort.length > 0) return;
      const broken = shortLines.find((argv) => {
        const old = reading(before, argv);
        return old !== undefined && old !== reading(after, argv);
      });
      expect(broken, helpFor(before) + helpFor(after)).toBeUndefined();
    }),
    runs(150),
  );
});
