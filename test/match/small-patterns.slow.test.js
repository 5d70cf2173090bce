import { expect, test } from 'vitest';
import { differencesOn, patternsOf } from './small-patterns.js';

const patterns = [...patternsOf(5), ...patternsOf(6)];
const parts = 20;

test.for(Array.from({ length: parts }, (_, part) => part))(
  'every pattern of 5 or 6 nodes reads every short command line as the naive readers do, part %i',
  (part) => {
    const own = patterns.filter((_, at) => at % parts === part);
    expect(own.length).toBeGreaterThan(2000);
    expect(own.flatMap((pattern) => differencesOn(pattern, 4))).toEqual([]);
  },
);
