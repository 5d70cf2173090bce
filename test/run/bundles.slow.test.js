// Programs whose every module calls `parser.command(handlers, import.meta)`, as real bundlers put them together.
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as tsup from 'tsup';
import { describe, expect, test } from 'vitest';
import { node, root, run } from '../support/process.js';
import { bun, deno, node24, offline } from '../support/runtimes.js';
import { project, scratch } from '../support/scratch.js';

const moduleOf = (usage, program, handlers, before = '') => `import { compile } from 'synopt';
${before}
export default compile(${JSON.stringify(`Usage:\n${usage}`)}, { program: '${program}' }).command({ ${handlers} }, import.meta);`;
const leaf = (program) =>
  moduleOf(` ${program} <x>...`, program, `'': (args) => console.log('${program}', ...args['<x>'])`);
const usage = ' t own\n t rm [<args>...]\n t show [<args>...]';
const own = "own: () => console.log('own')";
const lazy = `${own}, rm: { load: () => import('./rm.js') }, show: { load: () => import('./show.js') }`;

const cwd = project({
  'rm.js': leaf('t rm'),
  'show.js': leaf('t show'),
  'lazy.js': moduleOf(usage, 't', lazy),
  'static.js': moduleOf(
    usage,
    't',
    `${own}, rm: { load: () => rm }, show: (args) => show(args['<args>'])`,
    "import rm from './rm.js'; import show from './show.js';",
  ),
  'run.js': `import { compile } from 'synopt'; compile(${JSON.stringify(`Usage:\n${usage}`)}).run({ ${lazy} });`,
  'docopt.js': `import { docopt } from 'synopt';
    const args = docopt(${JSON.stringify(`Usage:\n${usage}`)});
    if (args.own) console.log('own');
    else (args.rm ? import('./rm.js') : import('./show.js')).then((module) => module.default(args['<args>']));`,
  // No name here tells which is the program.
  'top.js': moduleOf(' top mid [<args>...]', 'top', "mid: { load: () => import('./mid.js') }"),
  'mid.js': moduleOf(' other low [<args>...]', 'other', "low: { load: () => import('./low.js') }"),
  'low.js': leaf('last'),
  'unexported.js': leaf('t rm').replace('export default', ''),
});
cpSync(join(root, 'examples/vcs'), join(cwd, 'vcs'), { recursive: true });

const withEsbuild = (options) => (entry, outdir) =>
  esbuild.build({ entryPoints: [entry], outdir, bundle: true, platform: 'node', logLevel: 'error', ...options });

const withTsup = (options) => (entry, outDir) =>
  tsup.build({
    entry: [entry],
    outDir,
    config: false,
    silent: true,
    noExternal: ['synopt'],
    outExtension: () => ({ js: '.js' }),
    ...options,
  });

const withRollup = (options) => async (input, dir) => {
  const bundle = await rollup({ input, plugins: [nodeResolve()], external: /^node:/, logLevel: 'silent' });
  await bundle.write({ dir, ...options });
};

const withBun = (flags) => (entry, outdir) => {
  const built = run(bun, ['build', entry, '--target=node', `--outdir=${outdir}`, ...flags], { env: offline });
  expect(built).toMatchObject({ status: 0 });
};

const bundlers = [
  ['esbuild, one file', 'module', withEsbuild({ format: 'esm' })],
  ['esbuild, split', 'module', withEsbuild({ format: 'esm', splitting: true, minify: true })],
  ['esbuild, CommonJS', 'commonjs', withEsbuild({ format: 'cjs' })],
  ['tsup, one file', 'module', withTsup({ format: 'esm', splitting: false })],
  ['tsup, split', 'module', withTsup({ format: 'esm' })],
  ['tsup, CommonJS', 'commonjs', withTsup({ format: 'cjs' })],
  ['rollup, one file', 'module', withRollup({ inlineDynamicImports: true })],
  ['rollup, split', 'module', withRollup({ sourcemap: true, banner: '/* MIT */' })],
  ['rollup, CommonJS in one file', 'commonjs', withRollup({ format: 'cjs', inlineDynamicImports: true })],
  ['rollup, split CommonJS', 'commonjs', withRollup({ format: 'cjs' })],
  ...(bun
    ? [
        ['Bun, one file', 'module', withBun([])],
        ['Bun, split', 'module', withBun(['--splitting'])],
      ]
    : []),
];

/** Gives the bundle's entry. Nothing else is beside it, so it must hold all that it needs. */
async function bundled(bundle, type, entry) {
  const folder = scratch({ 'package.json': JSON.stringify({ type }) });
  await bundle(join(cwd, entry), folder);
  return join(folder, entry.split('/').at(-1));
}

const printing = (stdout) => ({ status: 0, stdout, stderr: '' });

describe.each(bundlers)('%s', (_, type, bundle) => {
  test('examples/vcs works, also through a link and on other runtimes', async () => {
    const file = await bundled(bundle, type, 'vcs/vcs.js');
    const options = { cwd: scratch(), env: offline };
    symlinkSync(file, join(options.cwd, 'link'));
    const start = (line) => node(['link', ...line.split(' ')], options);
    expect(start('commit -m one')).toEqual(printing(''));
    expect(start('remote add home /srv/home')).toEqual(printing(''));
    expect(start('log')).toEqual(printing('one\n'));
    expect(start('remote url nowhere')).toMatchObject({ status: 1, stderr: expect.stringContaining('no remote') });
    const runtimes = [[process.execPath], [node24], [bun], [deno, 'run', '--allow-read', '--allow-env=VCS_DIR']];
    for (const [program, ...flags] of runtimes.filter(([path]) => path))
      expect(run(program, [...flags, file, 'remote', 'url', 'home'], options), program).toEqual(
        printing('/srv/home\n'),
      );
  });

  test.each(['lazy.js', 'static.js', 'run.js', 'docopt.js'])('%s runs one handler, once', async (entry) => {
    const file = await bundled(bundle, type, entry);
    expect(node([file, 'rm', 'a'])).toEqual(printing('t rm a\n'));
    expect(node([file, 'show', 'a'])).toEqual(printing('t show a\n'));
    expect(node([file, 'own'])).toEqual(printing('own\n'));
  });

  test('the program is found whatever its modules are called', async () => {
    expect(node([await bundled(bundle, type, 'top.js'), 'mid', 'low', 'a'])).toEqual(printing('last a\n'));
  });

  test('a module that is bundled alone runs, but not where it is imported', async () => {
    const file = await bundled(bundle, type, 'unexported.js');
    expect(node([file, 'a'])).toEqual(printing('t rm a\n'));
    const importer = join(scratch({ 'main.mjs': `import ${JSON.stringify(file)};` }), 'main.mjs');
    expect(node([importer, 'a'])).toEqual(printing(''));
  });
});

test('each entry of a split build runs alone, though they share chunks', async () => {
  const outdir = scratch({ 'package.json': '{ "type": "module" }' });
  const entryPoints = ['static.js', 'rm.js', 'show.js'].map((name) => join(cwd, name));
  await esbuild.build({ entryPoints, outdir, bundle: true, format: 'esm', splitting: true });
  expect(readdirSync(outdir).filter((name) => name.startsWith('chunk'))).not.toEqual([]);
  expect(node([join(outdir, 'static.js'), 'rm', 'a'])).toEqual(printing('t rm a\n'));
  expect(node([join(outdir, 'show.js'), 'a'])).toEqual(printing('t show a\n'));
});

test('CommonJS modules, which pass `module`, can be bundled too', async () => {
  const commonjs = (code) =>
    code
      .replace("import { compile } from 'synopt'", "const { compile } = require('synopt')")
      .replace('export default', 'module.exports =')
      .replace('import.meta', 'module');
  const source = project({
    'package.json': '{}',
    'rm.js': commonjs(leaf('t rm')),
    't.js': commonjs(moduleOf(' t rm [<args>...]', 't', "rm: { load: () => require('./rm.js') }")),
  });
  const outdir = scratch();
  await withEsbuild({ format: 'cjs' })(join(source, 't.js'), outdir);
  expect(node([join(outdir, 't.js'), 'rm', 'a'])).toEqual(printing('t rm a\n'));
});
