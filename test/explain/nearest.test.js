import { expect, test } from 'vitest';
import { nearestLines, suggestibleSpellings } from '../../src/explain/nearest.js';
import { candidateFor } from '../support/stages.js';

const help = `Usage:
  p get <key> [--json] [--trace]
  p get --all
  p set <key> <value> [--force]
  p --help

  --trace  For its makers [hidden].`;

test.for([
  ['', [2, 3, 4]],
  ['get', [2, 3]],
  ['get --all x', [3]],
  ['set --json', [4]],
  ['--json', [2]],
])('commands count for more than options: %j is nearest to the lines %j', ([line, numbers]) => {
  expect(nearestLines(candidateFor(help, line)).map(({ location }) => location.line)).toEqual(numbers);
});

test('a message may suggest what the typed command takes, unless it is hidden', () => {
  expect(suggestibleSpellings(candidateFor(help, 'get')).map(({ name }) => name)).toEqual(['--json', '--all']);
});
