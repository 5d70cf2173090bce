import { expect, test } from 'vitest';
import { specOf } from '../support/stages.js';

const printed = (...patterns) =>
  specOf(`Usage:\n  p ${patterns.join('\n  p ')}\n\nFor makers:\n  -x  It [hidden].`).text;

test.for([
  ['[-a] [-x] <f>', '[-a] <f>'],
  ['[-axb]', '[-ab]'],
  ['[-a | -x | -b]', '[-a | -b]'],
  ['[(-x <n>)] <f>', '<f>'],
])('%s is printed as %s, with no emptied heading', ([pattern, shown]) => {
  expect(printed(pattern)).toBe(`Usage:\n  p ${shown}`);
});

test('a line that requires something hidden is left out', () => {
  expect(printed('a -x', 'b')).toBe('Usage:\n  p b');
});
