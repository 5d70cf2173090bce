import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, DocoptExit } from '../../src/index.js';
import { builtFormat } from '../../src/run/built.js';
import { load } from '../../src/runtime.js';
import { build } from '../../src/tools/index.js';
import * as stored from '../stored/depot-format-1.ts';
import { node } from '../support/process.js';
import { project } from '../support/scratch.js';

const help = readFileSync(new URL('../stored/depot.txt', import.meta.url), 'utf8');

// Users keep such files, so this one must never be written again.
describe('a stored module in format 1', () => {
  const parser = stored.compile({ version: '2.0', help: 'scoped' });

  test('reads values', () => {
    expect(parser.parse(['a', 'x', '--size', '1', '2', '--old'], { env: { DEPOT_TAGS: 'a,b' } })).toMatchObject({
      command: 'add',
      args: { '<name>': ['x'], '--size': [1, 2], '--tags': ['a', 'b'], '--cache': true },
      warnings: ['--old is deprecated: leave it out.'],
    });
    expect(stored.docopt({ argv: 'preview', keys: 'camel' }).port).toBe(4000);
  });

  test('explains, helps and completes', () => {
    expect(parser.parse(['serv']).error.message).toBe("Unknown command 'serv'. Did you mean 'serve'?");
    expect(parser.parse(['preview', '--help']).text).toMatch(/^Usage:\n {2}depot preview.*4000\]\.$/s);
    expect(parser.complete(['add', 'x', '--mode=f'])).toEqual([{ value: '--mode=fast', description: '' }]);
    expect(parser.spec.text).not.toContain('debug');
    expect(() => stored.docopt({ argv: '', exit: false })).toThrow(DocoptExit);
  });

  test('holds the Spec of today, as long as the format is the same', () => {
    expect(builtFormat).toBe(1);
    expect(parser.spec).toEqual(compile(help).spec);
  });
});

test('a newer format is refused, with the way out', () => {
  expect(() => load({ format: 2, somethingNew: [] })).toThrow(/newer synopt, in format 2.*Upgrade synopt/);
});

test.each([{ format: 1, spec: '{"program":' }, { spec: '{}' }])('a damaged module is refused: %j', (built) => {
  expect(() => load(built)).toThrow('This built module is damaged');
});

test('the name of the program is fixed when the module is built', () => {
  expect(() => stored.compile({ program: 'depot add' })).toThrow('built for the program "depot"');
});

describe('a program of built modules', () => {
  const cwd = project({
    'top-help.js': build('Usage: top [-v] sub [<args>...]', { js: true }),
    'sub-help.js': build("Usage: top sub <x>\n\n  <x>  It's */ \\ `x` \u2028 [choices: one two]", {
      js: true,
      program: 'top sub',
    }),
    'top.js': `import { offerCompletion } from 'synopt/runtime';
      import { compile } from './top-help.js';
      const command = compile().command({ sub: { load: () => import('./sub.js') } });
      await offerCompletion(command);
      await command.run();`,
    'sub.js': `import { compile } from './sub-help.js';
      export default compile().command({ '': (args, { parent }) => console.log(args['<x>'], parent['-v']) }, import.meta);`,
  });
  const printed = (...args) => node(args, { cwd }).stdout;

  test('runs its modules, also alone', () => {
    expect(printed('top.js', 'sub', 'one', '-v')).toBe('one true\n');
    expect(printed('sub.js', 'two')).toBe('two undefined\n');
  });

  test("prints the author's text as it is", () => {
    expect(printed('top.js', 'sub', '--help')).toContain("It's */ \\ `x` \u2028 [choices");
  });

  test('answers a Tab', () => {
    expect(printed('top.js', '--synopt-complete', 'fish', 'sub', 't')).toMatch(/^words\ntwo\t/);
  });
});

test('the runtime has no grammar', () => {
  const codeOf = (name) => readFileSync(new URL(`../../dist/${name}.js`, import.meta.url), 'utf8');
  expect(codeOf('index')).toContain('is never closed');
  expect(codeOf('runtime')).not.toContain('is never closed');
});
