import { expect, test } from 'vitest';
import { match, takersOf } from '../../src/match/match.js';
import { candidateFor } from '../support/stages.js';

test.for([
  ['[<a>] <b>', 'x', '<b>'],
  ['<a>... <b>', 'x y z', '<a> <a> <b>'],
  ['(<a> | <b> <c>) [<d>]', 'x y', '<b> <c>'],
  ['<a>... <b>\n  p <c>...', 'x y', '<c> <c>'],
  ['<a>...\n  p <b> -- <c>', 'x -- y', '<b> -- <c>'],
  ['<a> <b>', 'x -- y', '<a> <b>'],
  ['<a>\n  p go', 'go', '<a>'],
  ['<a>\n  p go', 'go', 'go', { strict: true }],
])('%j reads %j as %s', ([patterns, line, keys, settings]) => {
  const found = match([candidateFor(`Usage:\n  p ${patterns}`, line, settings)], () => ({}));
  expect(
    takersOf(found)
      .map(({ key }) => key)
      .join(' '),
  ).toBe(keys);
});
