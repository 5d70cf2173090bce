// In Deno, each read of a variable needs a permission.
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

const parser = compile(`Usage:
  p list
  p publish [--token=<t> | --anonymous] <package>
  p login --user=<u>
  p show [<file>]

Arguments:
  <file>  [env: FILE]

Options:
  --token=<t>  [env: TOKEN]
  --user=<u>   [env: USER]`);

test.each([
  ['--help', 'help', []],
  ['list', 'ok', []],
  ['publish --token=t a', 'ok', []],
  ['show a', 'ok', []],
  ['lsit', 'error', []],
  ['publish', 'error', []],
  ['publish a b', 'error', []],
  ['login --bogus', 'error', []],
  ['login surplus', 'error', []],
  ['publish a', 'ok', ['TOKEN']],
  ['login', 'ok', ['USER']],
  ['show', 'ok', ['FILE']],
])('%s is %s, and reads %j', (line, kind, expected) => {
  const read = [];
  const env = new Proxy({}, { get: (_, name) => String(read.push(name)), ownKeys: () => expect.unreachable() });
  expect([parser.parse(line.split(' '), { env }).kind, read]).toEqual([kind, expected]);
});
