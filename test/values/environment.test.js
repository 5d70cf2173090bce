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

test('a function in defaults sees the default in place of a faulty variable, which is then reported', () => {
  const parser = compile('Usage: serve [--port=<n>]\n\n--port=<n>  [type: int] [default: 80] [env: PORT]');
  const seen = [];
  const { error } = parser.parse([], { env: { PORT: 'x' }, defaults: (given) => void seen.push(given) });
  expect(seen).toEqual([{ '--port': 80 }]);
  expect(error.code).toBe('invalid-value');
});
