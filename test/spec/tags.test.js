import { expect, test } from 'vitest';
import { choiceNamed, expectedBy, separated, tagsOf } from '../../src/spec/tags.js';

test.for([
  ['type', ' Integer', { type: 'int' }],
  ['type', 'colour', {}],
  ['range', '-1.5...2', { type: 'number', min: -1.5, max: 2 }],
  ['range', '..0', { type: 'number', max: 0 }],
  ['range', '1-9', {}],
  ['env', 'PORT=80', { env: 'PORT' }],
  ['separator', '" "', { separator: ' ' }],
  ['deprecated', '', { deprecated: '' }],
])('[%s: %s]', ([name, value, tags]) => {
  expect(tagsOf([{ name, value }])).toEqual(tags);
});

test('of several tags with one name, the first that can be read counts', () => {
  expect(tagsOf(['colour', 'int', 'number'].map((value) => ({ name: 'type', value })))).toEqual({ type: 'int' });
});

test('another letter case names a choice only where that is unambiguous', () => {
  expect(['RED', 'ab', 'AB'].map((text) => choiceNamed(['red', 'ab', 'Ab'], text))).toEqual(['red', 'ab', undefined]);
});

test('a value is split at its separator and nowhere else', () => {
  expect(separated({ separator: ',' }, 'a, b,')).toEqual(['a', ' b', '']);
  expect(separated({ separator: ',' }, '')).toEqual([]);
});

test('what is expected is said in words', () => {
  expect(expectedBy({ type: 'int', min: 0 })).toBe('an integer of at least 0');
  expect(expectedBy({ type: 'int', choices: ['1', '2'] })).toBe('1 or 2');
});
