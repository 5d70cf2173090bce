import { expect, test } from 'vitest';
import { canBeCompleted } from '../../src/match/match.js';
import { progressOf } from '../../src/match/progress.js';
import { candidateFor } from '../support/stages.js';

const help = 'Usage: p remote (add <url> | rm) (-a | -b)';

test.for([
  ['', 0, 0, ['remote']],
  ['remote what', 1, 1, ['add', 'rm']],
  ['remote add -a -b', 2, 2, ['<url>']],
  ['remote add rm rm', 3, 2, []],
])('how far the words of %j get', ([line, reached, commands, expected]) => {
  const [progress] = progressOf(candidateFor(help, line));
  expect({ ...progress, expected: progress.expected.map(({ key }) => key) }).toMatchObject({
    reached,
    commands,
    expected,
  });
});

test('a command line can be completed unless something in it has no place', () => {
  const lines = ['', 'remote -a', 'remote -a -b', 'add'];
  expect(lines.filter((line) => canBeCompleted(candidateFor(help, line), false))).toEqual(['', 'remote -a']);
});
