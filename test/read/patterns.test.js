import { expect, test } from 'vitest';
import { specOf } from '../support/stages.js';

function outline({ type, key, keys, pins, children }) {
  if (children) return `${type}(${children.map(outline).join(' ')})`;
  return keys ? `any(${keys.join(' ')})` : key + (pins ? `=${pins}` : '');
}

const options = '\n\n  -o, --out=<file>  Where.\n  -q  Quiet.';

test.for([
  ['a b | c || d', 'choice(sequence(a b) some(c d))'],
  ['[a b] [(c d)]', 'optional(a b) optional(sequence(c d))'],
  ['{a,b} <c>...', 'choice(a b) repeat(<c>)'],
  ['-qo <file> <rest>', '-q --out <rest>'],
  ['-o <file>...', 'repeat(--out)'],
  ['[-o --out=<file>]', 'optional(--out)'],
  ['--out=(a|b)', '--out=a,b'],
  ['[options] -q', 'any(--out) -q'],
  ['[OPTION]... FILE', 'any(--out -q) FILE'],
  ['a # b', 'a'],
])('%s', ([pattern, tree]) => {
  expect(specOf(`Usage: p ${pattern}${options}`).usage[0].pattern.children.map(outline).join(' ')).toBe(tree);
});
