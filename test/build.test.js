// The build shortens names and restyles functions. These tests hold each built file to the source.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { parse } from 'acorn';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withArrows, withEagerFunctions } from '../src/build/restyle.js';
import * as source from '../src/index.js';
import * as sourceTools from '../src/tools/index.js';
import { bundleOf } from './bench/bundle.js';
import { cases } from './support/cases.js';
import { runs } from './support/patterns.js';
import { helpTexts } from './support/texts.js';

const require = createRequire(import.meta.url);

function attempt(work) {
  try {
    return structuredClone(work());
  } catch (error) {
    return { ...error, message: error.message };
  }
}

/** All that a library says of a case. */
function answers({ compile, docopt }, { help, config, runs }) {
  const calls = runs.flatMap(({ argv, fallbacks }) => [
    () => compile(help, config).parse(argv, fallbacks),
    () => compile(help, config).complete(argv),
    () => docopt(help, { ...config, env: {}, ...fallbacks, argv, exit: false }),
  ]);
  return [() => compile(help, config).spec, ...calls].map(attempt);
}

function documents({ compile }, { lint, man, markdown, shell, types }, { help, runs }) {
  const calls = [
    () => lint(help),
    () => man(compile(help)),
    () => markdown(compile(help)),
    () => types(compile(help)),
    () => shell(help, runs[0].argv),
  ];
  return calls.map(attempt);
}

describe.each([
  ['index.js', () => import('../dist/index.js')],
  ['index.node.js', () => import('../dist/index.node.js')],
  ['index.cjs', () => require('../dist/index.cjs')],
])('dist/%s', (_, load) => {
  test('answers every case as the source does', async () => {
    const built = await load();
    for (const each of cases) expect(answers(built, each), each.name).toEqual(answers(source, each));
  });

  test('reads random texts as the source does', async () => {
    const built = await load();
    const property = fc.property(helpTexts, (help) => {
      const sample = { help, runs: [{ argv: ['-a', 'go'] }] };
      expect(answers(built, sample)).toEqual(answers(source, sample));
    });
    fc.assert(property, runs(300));
  });
});

test('the built tools write what their source writes', () => {
  const built = [require('../dist/index.cjs'), require('../dist/tools.cjs')];
  for (const each of cases) expect(documents(...built, each), each.name).toEqual(documents(source, sourceTools, each));
});

test("Node's file imports nothing, and has functions to compile at once", () => {
  const code = readFileSync(new URL('../dist/index.node.js', import.meta.url), 'utf8');
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  expect(body.filter((statement) => statement.source)).toEqual([]);
  expect(code.split('=(function(').length).toBeGreaterThan(50);
});

test('a bundle of docopt() is within 20 kB once gzipped', () => {
  expect(gzipSync(bundleOf('docopt')).length).toBeLessThanOrEqual(20_000);
});

describe.each([
  ['withArrows', withArrows],
  ['withEagerFunctions', (code) => withEagerFunctions(code, new Set([...code].keys()))],
])('%s', (_, restyle) => {
  test.each([
    [
      'a call above a declaration',
      'let a=twice(2);function twice(n){let b=inner();function inner(){return n}return 2*b}a',
      4,
    ],
    ['arrows of each shape', '[n=>n,(n,m=()=>1)=>({n:m()}),()=>{return 2}].map(f=>f(0))', [0, { n: 1 }, 2]],
    ['this', 'function own(){return[0].map(()=>this.n)}own.call({n:7})', [7]],
    ['a generator', 'function*one(){yield 1}[...one()]', [1]],
  ])('keeps the meaning of %s', (_, code, value) => {
    expect(runInNewContext(restyle(code))).toEqual(value);
  });
});
