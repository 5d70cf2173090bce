import { expect, test } from 'vitest';
import { printable, shortened, widthOf, withoutColour } from '../../src/text/terminal.js';

test('what a terminal would act on is escaped, and other text stays', () => {
  expect(printable('\x1b[2J\u202eé😀')).toBe('\\u001b[2J\\u202eé😀');
});

test('a text is cut after it is escaped', () => {
  expect(shortened('abcde', 5)).toBe('abcde');
  expect(shortened('abcdef', 5)).toBe('abcd…');
  expect(shortened('\0\0', 8)).toBe('\\u0000\\…');
});

test('colours and links are removed', () => {
  expect(withoutColour('\x1b[1;32ma\x1b[0m \x1b]8;;file:///b\x07b\x1b]8;;\x07')).toBe('a b');
});

test('a tab reaches the next stop', () => {
  expect(['\t', 'ab\tc', 'abc'].map(widthOf)).toEqual([8, 9, 3]);
});
