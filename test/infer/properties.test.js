// src/infer is a second reader of the language, and this keeps it from drifting. properties.slow.test.js tries more.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/patterns.js';
import { checkClaims } from './claims.js';
import { ownCompiler } from './consumer.js';
import { variedTexts } from './texts.js';

test('the results of random texts fit their types, which are those that types() writes', () => {
  const texts = fc.sample(variedTexts, { ...runs(40), unbiased: true });
  const { failures, compiled, loose } = checkClaims(ownCompiler, texts);
  expect(failures).toEqual([]);
  expect(compiled - loose).toBeGreaterThan(texts.length / 2);
});
