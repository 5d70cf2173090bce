import { expect, test } from 'vitest';
import { readHelp } from '../../src/read/read.js';
import { specOf } from '../support/stages.js';

test.for([
  ['About it.\nUSAGE: p a', ['p a']],
  ['Usage : p a', ['p a']],
  ['Usage：p a', ['p a']],
  ['Usage\n  $ p a\n  $ p b', ['p a', 'p b']],
  ['Usage: p a\n  or:  p b', ['p a', 'p b']],
  ['Usage: p a\n         b', ['p a\n  b']],
  ['Usage:\n  p a\n\n  p b\n\nSee p c.', ['p a', 'p b']],
])('the lines of %j', ([help, lines]) => {
  expect(specOf(help).usage.map(({ text }) => text)).toEqual(lines);
});

test('a name of several words is no command', () => {
  const { spec } = readHelp('Usage: git remote add', 'git remote');
  expect(spec.commands.map(({ key }) => key)).toEqual(['add']);
});

test('a place is counted in the text as it was written', () => {
  expect(specOf('\r\n    Usage: p \x1b[1m<a>\x1b[0m').positionals[0].location).toEqual({ line: 2, column: 14 });
});
