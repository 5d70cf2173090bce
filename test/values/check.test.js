import { expect, test } from 'vitest';
import { checkWord } from '../../src/values/check.js';
import { slotsOf } from '../../src/values/slots.js';
import { absentValue, untypedValue } from '../../src/values/untyped.js';
import { specOf } from '../support/stages.js';

const slotFor = (description) => slotsOf(specOf(`Usage: p [options]\n\n  ${description}`).options).get('--a');
const resultOf = (checked) => (checked.kind === 'value' ? checked.value : checked.reason.kind);

test.for([
  ['[type: int]', '-0', 0],
  ['[type: int]', '1.0', 'against-tags'],
  ['[type: int]', '9007199254740992', 'too-large'],
  ['[range: 1..2]', '2', 2],
  ['[range: 1..2]', '2.1', 'against-tags'],
  ['[choices: Red]', 'RED', 'Red'],
  ['[type: dir]', '12', '12'],
  ['[type: int] [separator: ,]', '1,2', [1, 2]],
  ['[type: int] [separator: ,]', '1,', 'against-tags'],
])('%s on the word %j', ([tags, word, result]) => {
  expect(resultOf(checkWord(slotFor(`--a=<x>  ${tags}`), word, { source: 'argv' }))).toEqual(result);
});

test.for([
  ['--a', 'env', 'Off', false],
  ['--a', 'env', 'maybe', 'not-a-switch'],
  ['--a...', 'env', '3', 3],
  ['--a=<x>', 'defaults', ['b'], 'not-single'],
  ['--a=<x>  [repeatable]', 'env', 'b c', ['b', 'c']],
  ['--a=<x>  [repeatable]', 'defaults', 'b c', ['b c']],
  ['--a=<x>  [separator: ;]', 'env', 'b c;d', ['b c', 'd']],
  ['--a <x> <y>', 'env', 'b', 'wrong-count'],
])('%s from %s, given %j', ([description, source, value, result]) => {
  expect(resultOf(untypedValue(slotFor(description), value, { source }))).toEqual(result);
});

test.for([
  ['--a  [default: true]', false],
  ['--a...', 0],
  ['--[no-]a', null],
  ['--[no-]a  [default: true]', true],
  ['--a=<x>  [separator: ,]', []],
  ['--a=<x>  [default: "b"]', '"b"'],
  ['--a=<x>  [default: "b"] [choices: b]', 'b'],
])('%s when absent', ([description, result]) => {
  expect(resultOf(absentValue(slotFor(description)))).toEqual(result);
});
