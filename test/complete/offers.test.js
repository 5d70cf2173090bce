import { expect, test } from 'vitest';
import { complete } from '../../src/complete/complete.js';
import { words } from '../support/cases.js';
import { programFor } from '../support/stages.js';

const help = `Usage:
  p install [--dev | --peer] [--only=<kinds>] [--trace]
  p remove [--force]
  p selftest

  install, i      Fetch.
  selftest        For its makers [hidden].
  --only=<kinds>  Which [choices: js css] [separator: ,].
  --trace         For its makers [hidden].`;

test.for([
  ['s', ''],
  ['i', 'install'],
  ['i --', '--only --dev --peer'],
  ['i --dev --', '--only'],
  ['i --dev --', '--only --dev', { lastWins: true }],
  ['--force r', 'remove'],
  ['--force i', ''],
  ["i --only ''", 'js css'],
  ['i --only=js,c', '--only=js,css'],
  ['i -- --', ''],
])('%s is completed by %j', ([line, offered, settings]) => {
  const { completions } = complete(programFor(help, settings), words(line));
  expect(completions.map(({ value }) => value).join(' ')).toBe(offered);
});
