import { expect, test } from 'vitest';
import { differencesOn, patternsOf } from './small-patterns.js';

test.for([1, 2, 3, 4])('every pattern of %i nodes reads every short command line as the naive readers do', (size) => {
  const patterns = [...patternsOf(size)];
  expect(patterns).toHaveLength([3, 6, 52, 408][size - 1]);
  expect(patterns.flatMap((pattern) => differencesOn(pattern, 4))).toEqual([]);
});

const node = (type, ...children) => ({ type, children });
const positional = (key) => ({ type: 'positional', key });
const options = node('repeat', { type: 'option', key: '-a' });

// An option that repeats inside another repeat is needed in each round.
test('(<x> -a...)...', () => {
  expect(differencesOn(node('repeat', node('sequence', positional('<x>'), options)), 7)).toEqual([]);
});

test('the earlier member of an || takes first: (<x> (<y> || -a))...', () => {
  const either = node('some', positional('<y>'), { type: 'option', key: '-a' });
  expect(differencesOn(node('repeat', node('sequence', positional('<x>'), either)), 6)).toEqual([]);
});

test('(-a... <z>)... go <y>...', () => {
  const rounds = node('repeat', node('sequence', options, positional('<z>')));
  const pattern = node('sequence', rounds, { type: 'command', key: 'go' }, node('repeat', positional('<y>')));
  expect(differencesOn(pattern, 7)).toEqual([]);
});
