import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { answerTo, isHuge, limits } from '../bench/limits.js';

// At this size, work that grows with the square of the input never ends.
test.each(Object.entries(limits).filter(([name]) => isHuge(name)))('%s', (_, make) => {
  const [help, argv, answer, config] = make();
  expect(answerTo(compile, help, argv, config)).toBe(answer);
});
