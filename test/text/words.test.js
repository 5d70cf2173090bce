import { expect, test } from 'vitest';
import { isDecimal, linesOf, splitList } from '../../src/text/words.js';

test.for([
  ['a b  c', ['a', 'b', 'c']],
  ['San Jose, Lima', ['San Jose', 'Lima']],
  ['a | b c', ['a', 'b c']],
  ['"New York" Oslo', ['New York', 'Oslo']],
  [`'a, b', "c|d"`, ['a, b', 'c|d']],
  ["it's, ok,", ["it's", 'ok']],
  [' ', []],
])('the list %j', ([text, members]) => {
  expect(splitList(text)).toEqual(members);
});

test('a decimal number has no other base, no spaces and no name', () => {
  const texts = ['-1', '+.5', '2.', '1e-3', '0x10', ' 1', '', '.', 'Infinity', '1_000'];
  expect(texts.filter(isDecimal)).toEqual(['-1', '+.5', '2.', '1e-3']);
});

test('lines lose what editors add', () => {
  expect(linesOf('\ufeffa \r\n\u00a0b\rc\t\n')).toEqual(['a', ' b', 'c', '']);
});
