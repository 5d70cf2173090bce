// examples/vars: a large tool, as its author and its users meet it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { compilers, typeCheck } from './infer/consumer.js';
import { words } from './support/cases.js';
import { node, root } from './support/process.js';
import { project, scratch } from './support/scratch.js';

const folder = join(root, 'examples/vars');
const sources = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

// Node 20 cannot run TypeScript.
const outfile = join(project(), 'vars.js');
buildSync({
  entryPoints: [join(folder, 'vars.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['synopt'],
});

const saved = '[["dev",[["HOST","localhost"],["PORT","80"]]],["prod",[["HOST","example.com"]]]]';

function starter(files) {
  const cwd = scratch({ 'vars.json': saved, ...files });
  return (line, env) => node([outfile, ...words(line)], { cwd, env });
}

test.each(compilers)('it compiles strictly with %s, and a handler knows its own line', (_, compiler) => {
  const claims = `import type { HandlersOf } from 'synopt';
import type { parser } from './help.ts';
type ArgsAt<Key extends 'export' | 'check'> = Parameters<Extract<HandlersOf<typeof parser>[Key], (...all: never) => unknown>>[0];
holds<Same<ArgsAt<'export'>['format'], 'env' | 'json'>>();
holds<Same<ArgsAt<'check'>['require'][number], string>>();`;
  const options = { types: ['node'], allowImportingTsExtensions: true, noUncheckedIndexedAccess: true };
  expect(typeCheck(compiler, { ...sources, 'claims.ts': claims }, options).errors).toEqual([]);
});

describe('it reads', () => {
  const vars = starter({ 'prod.json': '{ "profile": "prod", "require": ["HOST"] }' });

  test.for([
    ['', 'HOST\tlocalhost\nPORT\t80\n'],
    ['ls --format names', 'HOST\nPORT\n'],
    ['export -f env -f json --only PORT,USER', '{"PORT":"80"}\n'],
    ['diff prod', '- HOST=localhost\n- PORT=80\n+ HOST=example.com\n'],
    ['get HOST -c prod.json', 'example.com\n'],
    ['check -c prod.json', ''],
    ['where', 'vars.json\n'],
    ['x -p prod printenv HOST', 'example.com\n'],
    ['run echo a --help -p', 'a --help -p\n'],
    ["--synopt-complete zsh rm -c prod.json ''", 'words\nHOST\n'],
  ])('vars %s', ([line, stdout]) => {
    expect(vars(line)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.for([
    ['lst', "Unknown command 'lst'. Did you mean 'list'?"],
    ['check', "'check' needs --require."],
    ['get --format json HOST', "--format cannot be used with 'get'."],
    ['-p --quiet', '-p (--profile) needs a value'],
    ['-c absent.json', 'absent.json'],
  ])('vars %s is a mistake', ([line, message]) => {
    expect(vars(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('a deprecated command warns, and a hidden one is not in the help', () => {
    expect(vars('dump')).toMatchObject({ status: 0, stderr: expect.stringContaining('use export --format=json') });
    expect(vars('--help').stdout).not.toContain('where');
  });
});

test('it changes its store', () => {
  const vars = starter({ '.env': 'A=1\nB=2\nPORT=3\n' });
  const lines = [
    'profile add test --from dev',
    'set -f HOST here',
    'import .env --only A,PORT --replace=no',
    'mv A C',
    'rm -f PORT Z',
    'undo',
    'profile drop prod',
  ];
  for (const line of lines)
    expect(vars(`-q ${line}`, { VARS_PROFILE: 'test' }), line).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(vars('export -p test').stdout).toBe('PORT=80\nHOST=here\nC=1\n');
  expect(vars('profile list').stdout).toBe('dev\ntest\n');
});
