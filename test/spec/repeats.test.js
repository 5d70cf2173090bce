import { expect, test } from 'vitest';
import { repeatedKeys } from '../../src/spec/repeats.js';
import { specOf } from '../support/stages.js';

test.for([
  ['<a> <b>...', ['<b>']],
  ['<a> [<a>]', ['<a>']],
  ['(go <a> | stop <a>)', []],
  ['(go <a> || stop <a>)', ['<a>']],
  ['[-a | -b]...', ['-a', '-b']],
  ['<a>\n  p go <a>', []],
])('in %j, one command line can hold %j twice', ([pattern, keys]) => {
  const { usage } = specOf(`Usage:\n  p ${pattern}`);
  expect([...repeatedKeys(usage.map((line) => line.pattern))]).toEqual(keys);
});
