import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { answerTo, isHuge, limits } from '../bench/limits.js';

// The step budget turns a search that has gone exponential into a wrong code, so no clock is needed.
test.each(Object.entries(limits).filter(([name]) => !isHuge(name)))('%s', (_, make) => {
  const [help, argv, answer, config] = make();
  expect(answerTo(compile, help, argv, config)).toBe(answer);
});
