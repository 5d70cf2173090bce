import { expect, test } from 'vitest';
import { camelNaming, namesOf } from '../../src/spec/naming.js';
import { specOf } from '../support/stages.js';

const namesIn = (pattern) => Object.fromEntries(namesOf(specOf(`Usage: p ${pattern}`), camelNaming));

test('keys lose their punctuation, and a short name keeps its case', () => {
  expect(namesIn('--dry-run <input file> OUT_DIR -V -v')).toEqual({
    '--dry-run': ['dryRun'],
    '<input file>': ['inputFile'],
    OUT_DIR: ['outDir'],
    '-V': ['V'],
    '-v': ['v'],
  });
});

test('where kinds meet, an option keeps the name, then a positional', () => {
  expect(namesIn('port <port> --port=<n>')).toEqual({
    '--port': ['port'],
    '<port>': ['portArg'],
    port: ['portCommand'],
  });
  expect(namesIn('port <port>')).toEqual({ '<port>': ['port'], port: ['portCommand'] });
});
