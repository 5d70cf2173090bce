import { expect, test } from 'vitest';
import { candidateFor } from '../support/stages.js';

const help = `Usage: p [options] [run] [<word>...]

  -v, --verbose     More.
  -o, --out=<file>  Where.
  --outline         Only headings.
  --color[=<when>]  Paint.
  --size <w> <h>    How large.
  --drop [<id>...]  Which.
  --[no-]cache      Reuse.`;

const tokensOf = (line, settings) => candidateFor(help, line, settings).tokens;

test.for([
  ['-vofile a', '--verbose=true --out=file', 'a'],
  ['-o=x --out -v', '--out=x --out=-v', ''],
  ['--verb -5 -', '--verbose=true', '-5 -'],
  ['--color a --color=b', '--color=true --color=b', 'a'],
  ['--size 1 2 3', '--size=1,2', '3'],
  ['--drop a b -v c', '--drop=a,b --verbose=true', 'c'],
  ['--no-cache --cache=ON', '--cache=false --cache=true', ''],
  ['a -- -v --', '', 'a -- -v --'],
  ['-v run -v', '--verbose=true', 'run -v', { optionsFirst: true }],
  ['run -v a -v', '--verbose=true', 'run a -v', { optionsFirst: 'after-commands' }],
  ['--what -v -vz', '--verbose=true', '--what -vz', { allowUnknown: 'words' }],
  ['--drop a -v', '--drop=a,-v', '', { stopAt: '--drop' }],
])('%s', ([line, uses, words, settings]) => {
  const tokens = tokensOf(line, settings);
  expect(tokens.fault).toBeUndefined();
  expect(tokens.options.map(({ option, value }) => `${option.key}=${value}`).join(' ')).toBe(uses);
  expect(tokens.words.join(' ')).toBe(words);
});

test.for([
  ['a -vz', { kind: 'unknown', name: '-z', index: 1 }],
  ['--verb', { kind: 'unknown' }, { abbreviations: false }],
  ['--ou', { kind: 'ambiguous' }],
  ['--out --', { kind: 'missing-value' }],
  ['--size 1', { kind: 'missing-value' }],
  ['--verbose=1', { kind: 'unexpected-value' }],
  ['--cache=maybe', { kind: 'not-a-switch' }],
  ['--out -v', { kind: 'option-as-value', next: '-v' }, { strict: true }],
  ['-outline', { kind: 'wrong-dash', meant: '--outline' }, { strict: true }],
  ['—help', { kind: 'wrong-dash', meant: '--help' }, { strict: true }],
])('%s is faulty', ([line, fault, settings]) => {
  expect(tokensOf(line, settings).fault).toMatchObject(fault);
});

test('help is asked for even after a fault, but not by any word with an h', () => {
  const lines = ['--what --help', '-vh', '-host', '-1h', '--out -h', '-- -h'];
  expect(lines.filter((line) => tokensOf(line).asksHelp)).toEqual(['--what --help', '-vh']);
});
