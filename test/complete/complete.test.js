import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { words } from '../support/cases.js';

const parser = compile(`Usage:
  fleet ship new <name>... [--crew=<n>]
  fleet ship paint <colour> [--at <x> <y>]
  fleet mine (set || arm) [--moored | --drifting]
  fleet save --as=csv [--header]
  fleet save --as=json

Arguments:
  <colour>  What to use [choices: red grey].

Commands:
  ship  Work on ships. There are many.

Options:
  --at <x> <y>  Where [choices: 0 1].
  --as=<f>      The format [choices: csv json xml].
  -c, --crew=<n>  How many [type: int].`);

test.each([
  ['s', 'ship save'],
  ["ship ''", 'new paint -c --crew --at'],
  ['ship new -', '-c --crew'],
  ['ship new a -c 3 -', ''],
  ["ship new a -c ''", ''],
  ['ship paint g', 'grey'],
  ["ship paint red --at 0 ''", '0 1'],
  ['--crew 3 ship p', ''],
  ["mine set --moored ''", 'arm'],
  ["save --as ''", 'csv json'],
  ['save --header --as=', '--as=csv'],
  ["save --as json ''", ''],
  ['ship new -- -', ''],
  ["nonsense ''", ''],
  ["--nonsense ''", ''],
])('after %s come: %s', (typed, offered) => {
  expect(
    parser
      .complete(words(typed))
      .map(({ value }) => value)
      .sort(),
  ).toEqual(words(offered).sort());
});

test('descriptions are one sentence, without tags', () => {
  expect(parser.complete(['sh'])).toEqual([{ value: 'ship', description: 'Work on ships.' }]);
  expect(parser.complete(['--cr'])).toEqual([{ value: '--crew', description: 'How many.' }]);
});
