import { expect, test } from 'vitest';
import { listed, messageOf, oneOf } from '../../src/text/prose.js';

test('a list reads as prose', () => {
  expect([[], ['a'], ['a', 'b'], ['a', 'b', 'c']].map((items) => listed(items, 'and'))).toEqual([
    '',
    'a',
    'a and b',
    'a, b and c',
  ]);
});

test('alternatives come once, and are cut only where that saves some', () => {
  expect(oneOf(['a', 'b', 'a', 'c'], 2)).toBe('a, b or c');
  expect(oneOf(['a', 'b', 'c', 'd'], 2)).toBe('a, b or one of 2 more');
});

test('anything that is thrown has a message', () => {
  expect([new Error('a'), 'b', null, Object.create(null)].map(messageOf)).toEqual(['a', 'b', 'null', '{…}']);
});
