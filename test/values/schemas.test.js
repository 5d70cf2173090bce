import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { compile } from '../../src/index.js';

const parse = (converter, word) => compile('Usage: p <x>', { values: { '<x>': converter } }).parse([word]);
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const toUrl = (text) => new URL(text);
// biome-ignore lint/suspicious/noThenProperty: it stands for the promise of another library
const thenable = { then: (resolve) => resolve({ value: 1 }) };

test.each([
  ['zod', z.string().transform(toUrl)],
  ['zod, in a refinement', z.string().refine(toUrl).transform(toUrl)],
  ['zod/mini', mini.pipe(mini.string(), mini.transform(toUrl))],
  ['zod 3', z3.string().transform(toUrl)],
  ['valibot', v.pipe(v.string(), v.transform(toUrl))],
])('a transform that throws refuses the value: %s', (_, schema) => {
  expect(parse(schema, 'https://example.com').args['<x>'].host).toBe('example.com');
  expect(parse(schema, 'typo').error).toMatchObject({
    code: 'invalid-value',
    message: "Invalid value 'typo' for <x>: Invalid URL.",
  });
});

test.each([
  ['zod', z.string().transform(async () => 1)],
  ['zod, in a refinement', z.string().refine(async () => true)],
  ['zod, giving a thenable', z.string().transform(() => thenable)],
  ['zod/mini', mini.string().check(mini.refine(async () => true))],
  ['zod 3, in a transform', z3.string().transform(async () => 1)],
  ['zod 3, in a refinement', z3.string().refine(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.transformAsync(async () => 1),
    ),
  ],
  ['a schema that gives a thenable', standard(() => thenable)],
  ['a function that gives a thenable', () => thenable],
  ['a function that rejects', () => Promise.reject(new Error('No.'))],
])("what is asynchronous is the author's error, and leaves no rejection behind: %s", async (_, converter) => {
  const onRejection = vi.fn();
  process.on('unhandledRejection', onRejection);
  expect(() => parse(converter, 'a')).toThrow(
    new TypeError('values["<x>"] is asynchronous. Check that value after parsing.'),
  );
  await new Promise(setImmediate);
  process.off('unhandledRejection', onRejection);
  expect(onRejection).not.toHaveBeenCalled();
});

test.each([
  [
    'zod',
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.object({ ports: z.array(z.number()) })),
  ],
  ['valibot', v.pipe(v.string(), v.parseJson(), v.object({ ports: v.array(v.number()) }))],
])('the path of an issue is shown: %s', (_, schema) => {
  expect(parse(schema, '{"ports":[1,"a"]}').error.message).toMatch(/ for <x>: at ports\.1: Invalid /);
});

test.each([
  ['no message', []],
  ['a symbol in its path', [{ message: 'No.', path: [Symbol('key')] }]],
  ['a key that is no text', [{ message: 'No.', path: [{ key: Object.create(null) }] }]],
])('an issue with %s still refuses the value', (_, issues) => {
  expect(
    parse(
      standard(() => ({ issues })),
      'a',
    ).error.code,
  ).toBe('invalid-value');
});

test('a schema that is also a function is used as a schema', () => {
  const schema = Object.assign(
    () => 'called',
    standard((value) => ({ value: [value] })),
  );
  expect(parse(schema, 'a').args['<x>']).toEqual(['a']);
});

test.each([undefined, {}, true, 'a'])('a schema that answers %j is no schema', (answer) => {
  expect(() =>
    parse(
      standard(() => answer),
      'a',
    ),
  ).toThrow('is no Standard Schema');
});

test('a function that only looks like a schema is refused at once', () => {
  const values = { '<x>': Object.assign(() => {}, { '~standard': {} }) };
  expect(() => compile('Usage: p <x>', { values })).toThrow('is no Standard Schema');
});
