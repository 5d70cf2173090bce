import { expect, test } from 'vitest';
import { commandNamed, commandPaths, requiredCommands } from '../../src/spec/commands.js';
import { specOf } from '../support/stages.js';

const lineOf = (pattern) => specOf(`Usage: p ${pattern}`).usage[0];

test.for([
  ['<x> [--] [-]', ['']],
  ['remote (add|rm) <x>', ['remote add', 'remote rm']],
  ['ship <name> [move]', ['ship', 'ship move']],
  ['go (up|down)... stop', ['go up', 'go down']],
])('the paths of %s', ([pattern, paths]) => {
  expect(commandPaths(lineOf(pattern))).toEqual(paths);
});

test('the required commands end at the place of a key', () => {
  const line = lineOf('remote [-v] add [fast] <x> now');
  expect(requiredCommands(line)).toEqual(['remote', 'add', 'now']);
  expect(requiredCommands(line, '<x>')).toEqual(['remote', 'add']);
});

test('a command is found by its name or an alias, and never by a prefix', () => {
  const spec = specOf('Usage: p install\n\n  install, i  Fetch.');
  expect(['install', 'i', 'inst'].map((word) => commandNamed(spec, word)?.key)).toEqual([
    'install',
    'install',
    undefined,
  ]);
});
