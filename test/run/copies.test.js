// A program and its modules may each have their own copy of synopt.
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import * as built from '../../dist/index.js';
import * as source from '../../src/index.js';

const copies = { source, 'ES module': built, CommonJS: createRequire(import.meta.url)('../../dist/index.cjs') };
const pairs = Object.keys(copies).flatMap((a) => Object.keys(copies).flatMap((b) => (a === b ? [] : [[a, b]])));

const programWith = ({ compile }, module) =>
  compile('Usage: top [-v] sub [<args>...]', { errorStatus: 2 }).command({ sub: { load: async () => module } });
const moduleOf = ({ compile }) =>
  compile('Usage: sub add [--force] <n>', { keys: 'camel', values: { n: Number } }).command({
    add: ({ n }, { parent, error }) => (n === 0 ? error('Not zero.') : [n, parent['-v']]),
  });

describe.each(pairs)('the %s copy with the %s copy', (first, second) => {
  const [own, other] = [copies[first], copies[second]];

  test('runs, explains and completes its module', async () => {
    const program = programWith(own, { default: moduleOf(other) });
    expect(await program(['sub', 'add', '3', '-v'])).toEqual([3, true]);
    await expect(program(['sub', 'add'])).rejects.toMatchObject({ status: 2, error: { code: 'missing' } });
    await expect(program(['sub', 'add', '0'])).rejects.toThrow('error: Not zero.');
    expect((await program.helpPages()).map(({ command }) => command)).toEqual(['', 'sub', 'sub add']);
    expect(await program.complete(['sub', 'add', '--f'])).toMatchObject([{ value: '--force' }]);
  });

  test('knows its errors', () => {
    expect(() => other.docopt('Usage: p <a>', { argv: [], exit: false })).toThrow(own.DocoptExit);
    expect(() => other.compile('Usage: p (')).toThrow(own.SpecError);
    expect(new other.DocoptExit()).not.toBeInstanceOf(own.SpecError);
  });
});

test('an error is no instance of a subclass, nor of a class whose name it borrows', () => {
  class Quit extends source.DocoptExit {}
  expect(new Quit()).toBeInstanceOf(built.DocoptExit);
  expect(new Quit()).toBeInstanceOf(Quit);
  expect(new built.DocoptExit()).not.toBeInstanceOf(Quit);
  for (const value of [null, 'text', Object.assign(new Error(), { name: 'DocoptExit' })])
    expect(value instanceof source.DocoptExit).toBe(false);
});

test('CommonJS that was compiled from an ES module can be imported', async () => {
  const imported = { default: { __esModule: true, default: moduleOf(copies.CommonJS) } };
  expect(await programWith(source, imported)(['sub', 'add', '1'])).toEqual([1, false]);
});

test.each([
  ['an older', { [Symbol.for('synopt.unit')]: {} }],
  ['a newer', { [Symbol.for('synopt.module')]: { format: 2 } }],
])('a module from %s version gets an error that says so', async (age, marks) => {
  const program = programWith(source, { default: Object.assign(() => {}, marks) });
  await expect(program(['sub'])).rejects.toThrow(`The module of "sub" was made by ${age} version of synopt.`);
});
