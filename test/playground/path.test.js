import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsOf, passesThrough } from '../../examples/playground/worker/path.js';
import { programFrom } from '../../src/compile.js';
import { matchBehind } from '../../src/parser/ok.js';
import { parse } from '../../src/parser/parse.js';
import { tracksOf } from '../../src/tools/diagram/track.js';
import { helpFor, runs, validLines } from '../support/patterns.js';

function pathOf(help, argv) {
  const program = programFrom(help, {});
  const match = matchBehind(parse(program, argv, {}));
  const { track } = tracksOf(program.spec).find(({ line }) => line === match.line);
  const passes = passesThrough(track, match);
  const within = (part) => [part, ...partsOf(part).flatMap(within)];
  return { tracks: within(track), passesOf: (part) => passes.get(part) ?? 0 };
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test('the path meets one box for each word, and leaves each fork as often as it enters', () => {
  const property = fc.property(validLines, ({ lines, argv }) => {
    const { tracks, passesOf } = pathOf(helpFor(lines), argv);
    expect(sum(tracks.filter(({ source }) => source).map(passesOf))).toBe(argv.length);
    for (const fork of tracks.filter(({ kind }) => kind === 'choice')) {
      expect(sum(fork.branches.map(passesOf))).toBe(passesOf(fork));
    }
  });
  fc.assert(property, runs(300));
});

test.for([
  ['<a>...', 'x', [false]],
  ['<a>...', 'x y', [true]],
  ['(go <a>...)...', 'go x y', [false, true]],
  ['(go <a> [-v]...)...', 'go x go y -v', [true, false]],
  ['(-a || -b)', '-b', [false]],
  ['(-a || -b)', '-b -a', [true]],
])('in %s, the line %s goes round the loops %j', ([pattern, line, rounds]) => {
  const { tracks, passesOf } = pathOf(`Usage: p ${pattern}`, line.split(' '));
  const loops = tracks.filter(({ kind }) => kind === 'loop');
  expect(loops.map((loop) => passesOf(loop.body) > passesOf(loop))).toEqual(rounds);
});
