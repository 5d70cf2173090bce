import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

const parser = compile(`Usage: p [ls] [options]

  ls, l     List [deprecated].
  -c, --colour...  Paint [deprecated: write --paint.] [env: COLOUR].`);

test('each deprecated element that was typed has one sentence, under its key', () => {
  expect(parser.parse(['l', '-cc']).warnings).toEqual([
    "The command 'ls' is deprecated.",
    '--colour is deprecated: write --paint.',
  ]);
});

test('one that was not typed has none', () => {
  expect(parser.parse([], { env: { COLOUR: '1' } }).warnings).toEqual([]);
});
