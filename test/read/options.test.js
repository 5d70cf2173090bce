import { expect, test } from 'vitest';
import { specOf } from '../support/stages.js';

const optionsIn = (lines) => specOf(`Usage: p [options]\n\n  ${lines}`).options;

test.for([
  ['--a', 'flag', 0],
  ['--a=FILE', 'one', 1],
  ['--a[=<x>]', 'attached', 0],
  ['--a [<x>]', 'optional', 0],
  ['--a <x> <y>', 'tuple', 2],
  ['--a <x> [<x>...]', 'list', 1],
  ['--a [<x>...]', 'list', 0],
])('%s has the form %s', ([names, kind, min]) => {
  expect(optionsIn(`${names}  It.`)[0].form).toMatchObject({ kind, min });
});

test.for([
  ['-c, --color, --colour  A.', [['-c', '--color', '--colour']]],
  ['--[no-]cache  A.', [['--cache', '--no-cache']]],
  ['-c, --cache/--no-cache  A.', [['-c', '--cache'], ['--no-cache']]],
  ['--all  A.\n  -a, --all  B.', [['--all', '-a']]],
  ['--all  Unlike\n         --some of them.', [['--all']]],
])('%j names %j', ([lines, names]) => {
  expect(optionsIn(lines).map((option) => option.names)).toEqual(names);
});

test('a tag may wrap, and hold brackets', () => {
  expect(optionsIn('--a=<x>  It [DEFAULT: [1]\n           [2]] (see [3]).')[0].tags).toEqual({ default: '[1] [2]' });
});
