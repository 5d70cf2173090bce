import { expect, test } from 'vitest';
import { scopesOf } from '../../src/spec/scope.js';
import { specOf } from '../support/stages.js';

const spec = specOf(`Usage:
  p rm [rm options]
  p logs [logs options]
  p build [options]
  p both [rm options] [logs options]

Rm options:
  -f, --force  A.

Logs options:
  -f, --follow  B.

Options:
  -f, --file=<f>  C.`);
const meanings = spec.usage.map((line) => scopesOf(spec)(line.scope).spellings.get('-f'));

test("a name goes to the line's own section, else to one that belongs to no line", () => {
  expect(meanings.slice(0, 3).map(({ option, rival }) => [option.key, rival])).toEqual([
    ['--force', undefined],
    ['--follow', undefined],
    ['--file', undefined],
  ]);
});

test('two sections of one line are rivals', () => {
  expect(meanings[3]).toMatchObject({ option: { key: '--force' }, rival: { key: '--follow' } });
});
