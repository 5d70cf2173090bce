import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../src/index.js';
import { tracksOf } from '../../../src/tools/diagram/track.js';
import { helpFor, runs, usages } from '../../support/patterns.js';

function written(track) {
  if (track.kind === 'box') return track.label;
  if (track.kind === 'sequence') return track.parts.map(written).join(' ');
  if (track.kind === 'choice') return `(${track.branches.map(written).join(' / ')})`;
  return `${track.caption ?? 'loop'}{${written(track.body)}}`;
}

const linesOf = (help, config) => tracksOf(compile(help, config).spec).map(({ track }) => written(track));

test.for([
  ['a <b> --c', 'a <b> --c'],
  ['(a | b)... [c]', 'loop{(a / b)} ( / c)'],
  ['[a b]', '( / a) ( / b)'],
  ['[(a b)]', '( / a b)'],
  ['[a | b]', '( / a / b)'],
  ['[<a> [<b> [<c>]]]', '( / <a>) ( / <b>) ( / <c>)'],
  ['(a...)...', 'loop{a}'],
  ['[a | b]...', '( / loop{(a / b)})'],
  ['[a] || b', 'each at most once{(( / a) / b)}'],
  ['a || b c', 'each at most once{(a / b c)}'],
  ['(a | b) || c', 'each at most once{(one of{(a / b)} / c)}'],
  ['(a || b)...', 'loop{each at most once{(a / b)}}'],
  ['--mode=(a|b) --color[=(on|off)]', '--mode=(a|b) --color[=(on|off)]'],
  ['[options] a', 'a'],
])('%s is drawn as %s', ([pattern, track]) => {
  expect(linesOf(`Usage: p ${pattern}`)).toEqual([`p ${track}`]);
});

test.for([
  ['-o, --out <file>', '-o, --out <file>'],
  ['--size <w> <h>', '--size <w> <h>'],
  ['--color[=<when>]', '--color[=<when>]'],
  ['--skip <id> [<id>...]', '--skip <id> [<id>...]'],
  ['-v, --verbose...', 'loop{-v, --verbose}'],
  ['-c, --[no-]cache', 'loop{-c, --[no-]cache}'],
])('an option described as %s is drawn as %s', ([names, track]) => {
  expect(linesOf(`Usage: p [options]\n\nOptions:\n  ${names}  Some words.`)).toEqual([`p ( / ${track})`]);
});

test('an option that takes the rest of argv has dots', () => {
  expect(linesOf('Usage: p --eval=<word>', { stopAt: '--eval' })).toEqual(['p --eval <word>...']);
});

test('a command is drawn with its aliases', () => {
  expect(linesOf('Usage: p (remove | list | ls)\n\nCommands:\n  remove, rm  Delete.\n  list, ls  Show.')).toEqual([
    'p (remove, rm / list / ls)',
  ]);
});

test('two names of one option are one box', () => {
  expect(linesOf('Usage: p -h | --help\n\nOptions:\n  -h, --help  Help.')).toEqual(['p -h, --help']);
});

test('a shortcut for many options is one box, named after their section', () => {
  const entries = (letters) => [...letters].map((letter) => `  -${letter}  Flag.\n`).join('');
  const sections = `Options:\n${entries('abcdefgij')}\nPush options:\n${entries('klmnopqrs')}`;
  expect(linesOf(`Usage: p [options] push [push options]\n\n${sections}`)).toEqual([
    'p ( / options) push ( / push options)',
  ]);
});

test('a few options are spelt out on one line, but not on each of several', () => {
  const options = 'Options:\n  -a  A.\n  -b  B.\n  -c  C.';
  expect(linesOf(`Usage: p [options]\n\n${options}`)).toEqual(['p ( / -a) ( / -b) ( / -c)']);
  expect(linesOf(`Usage:\n  p x [options]\n  p y [options]\n\n${options}`)).toEqual([
    'p x ( / options)',
    'p y ( / options)',
  ]);
});

test("each line draws an option as its command's section describes it", () => {
  const help = `Usage:
  p rm [rm options]
  p logs [-f] [--watch]

Rm options:
  -f, --force   Do not ask.
  --watch=<ms>  Wait.

Logs options:
  -f, --follow  Go on.
  --watch       Redraw.`;
  expect(linesOf(help)).toEqual(['p rm ( / -f, --force) ( / --watch <ms>)', 'p logs ( / -f, --follow) ( / --watch)']);
});

test.for([
  ['[-x] a', ['p a']],
  ['(a | secret)', ['p a']],
  ['(a || secret || b)', ['p each at most once{(a / b)}']],
  ['a [(secret <key>)]...', ['p a']],
  ['(a | (-x | secret)... b)', ['p a']],
  ['[options] a', ['p ( / -v) a']],
  ['a\n  p secret <key>', ['p a']],
  ['-x', []],
])('what is hidden is left out of %j', ([pattern, lines]) => {
  const descriptions = 'Commands:\n  secret  [hidden]\n\nOptions:\n  -x  [hidden]\n  -v  Say more.';
  expect(linesOf(`Usage:\n  p ${pattern}\n\n${descriptions}`)).toEqual(lines);
});

/** The words along one way through a track, steered by a stream of numbers. */
function ride(track, next) {
  if (track.kind === 'box') {
    const word = track.label.replace(/^--ink[= ]\(?(\w+|<ink>).*/, '--ink=$1').replace('<ink>', 'green');
    return track.role === 'program' ? [] : [word];
  }
  if (track.kind === 'sequence') return track.parts.flatMap((part) => ride(part, next));
  if (track.kind === 'choice') return ride(track.branches[next() % track.branches.length], next);
  if (track.kind === 'frame') return ride(track.body, next);
  if (!track.caption) return [...ride(track.body, next), ...(next() % 2 ? ride(track.body, next) : [])];
  const { branches } = track.body;
  const taken = new Set([branches[next() % branches.length], ...branches.filter(() => next() % 2)]);
  return [...taken].flatMap((branch) => ride(branch, next));
}

test('each way along the rails is a command line that the parser accepts', () => {
  const property = fc.property(usages, fc.infiniteStream(fc.nat(11)), (lines, numbers) => {
    const parser = compile(helpFor(lines));
    for (const { track } of tracksOf(parser.spec)) {
      const argv = ride(track, () => numbers.next().value);
      if (argv.length <= 10) expect(parser.parse(argv).kind, argv.join(' ')).toBe('ok');
    }
  });
  fc.assert(property, runs(300));
});
