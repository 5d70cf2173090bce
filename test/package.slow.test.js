// The package as its users get it: packed, or from git, and installed in another project.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { optionalProgram } from './support/optional.js';
import { root, run } from './support/process.js';
import { scratch } from './support/scratch.js';

function succeed(program, args, cwd) {
  const { status, stdout, stderr } = run(program, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const main = "console.log(JSON.stringify(docopt('Usage: cp <from>... <to>')));";
const files = {
  'package.json': '{ "private": true }',
  'help.txt': 'Usage: cp <from>... <to>',
  'main.mjs': `import { docopt } from 'synopt';\n${main}`,
  'main.cjs': `const { docopt } = require('synopt');\n${main}`,
  'long.mjs':
    "import { docopt } from 'synopt';\ndocopt('Usage: p\\n\\n' + 'A line of prose.\\n'.repeat(50000) + 'The end.');",
  'top.mjs': `import { compile } from 'synopt';
    await compile('Usage: top [-v] sub [<args>...]').run({ sub: { load: () => import('./sub.mjs') } });`,
  'sub.mjs': `import { compile } from 'synopt';
    export default compile('Usage: sub <x>').command({ '': (args, { parent }) => console.log(args['<x>'] + parent['-v']) }, import.meta);`,
  'sub.cjs': `module.exports = require('synopt').compile('Usage: sub <x>').command({ '': (args) => console.log(args['<x>']) }, module);`,
};
const copied = '{"<from>":["a","b"],"<to>":"c"}\n';

/** A repository with the files that git would keep, so that packing does not rebuild the dist/ that other tests use. */
function freshRepository() {
  const folder = scratch();
  const listed = succeed('git', ['ls-files', '--cached', '--others', '--exclude-standard'], root).trim().split('\n');
  for (const file of listed.filter((each) => existsSync(join(root, each))))
    cpSync(join(root, file), join(folder, file));
  succeed('git', ['init', '--quiet'], folder);
  succeed('git', ['add', '.'], folder);
  succeed(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message=Test'],
    folder,
  );
  return folder;
}

function expectMainJob(cwd) {
  expect(succeed(process.execPath, ['main.mjs', 'a', 'b', 'c'], cwd)).toBe(copied);
  expect(succeed(process.execPath, ['main.cjs', 'a', 'b', 'c'], cwd)).toBe(copied);
  expect(JSON.parse(succeed('node_modules/.bin/synopt', ['parse', 'help.txt', '--', 'a', 'b', 'c'], cwd))).toEqual(
    JSON.parse(copied),
  );
}

test('installs from a git URL', () => {
  const cwd = scratch(files);
  succeed('npm', ['install', '--prefer-offline', `git+file://${freshRepository()}`], cwd);
  expectMainJob(cwd);
}, 600_000);

describe('the tarball', () => {
  const cwd = scratch(files);
  let tarball;

  beforeAll(() => {
    const source = scratch();
    for (const name of ['package.json', 'README.md', 'LICENSE', 'dist'])
      cpSync(join(root, name), join(source, name), { recursive: true });
    succeed('npm', ['pkg', 'delete', 'scripts'], source);
    tarball = join(source, succeed('npm', ['pack', '--silent'], source).trim());
    succeed('npm', ['install', '--offline', tarball], cwd);
  });

  test('runs its main job, with no dependencies', () => {
    expectMainJob(cwd);
    expect(Object.keys(JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8')).packages)).toEqual([
      '',
      'node_modules/synopt',
    ]);
  });

  test('passes publint and arethetypeswrong', () => {
    succeed('node_modules/.bin/publint', ['--strict', tarball], root);
    succeed('node_modules/.bin/attw', [tarball], root);
  });

  test('loads one file, with no import and nothing of the tools', () => {
    const { metafile, outputFiles } = buildSync({
      absWorkingDir: cwd,
      entryPoints: ['top.mjs'],
      external: ['./sub.mjs'],
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs)).toEqual(['node_modules/synopt/dist/index.js', 'top.mjs']);
    expect(outputFiles[0].text).not.toContain('#compdef');
  });

  // One character beyond ASCII makes V8 keep the whole file in two bytes a character, and scan it more slowly.
  test.each(['index.js', 'runtime.js'])('has %s in ASCII', (name) => {
    expect(readFileSync(join(cwd, 'node_modules/synopt/dist', name), 'utf8').match(/.*\P{ASCII}.*/gu)).toBeNull();
  });

  test('parses in a browser bundle, with nothing of Node', () => {
    const contents = `import { compile } from 'synopt';
      const parser = compile('Usage: cp <from>... <to>');
      report(JSON.stringify([parser.parse(['a', 'b', 'c']).args, parser.parse([]).error.code]));`;
    const [bundle] = buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      platform: 'browser',
      write: false,
    }).outputFiles;
    let result;
    runInNewContext(bundle.text, {
      report: (json) => {
        result = JSON.parse(json);
      },
    });
    expect(result).toEqual([JSON.parse(copied), 'missing']);
  });

  const runtimes = {
    'this Node': [process.execPath],
    'Node 22': [optionalProgram('node22/bin/node')],
    'Node 24': [optionalProgram('node24/bin/node')],
    Bun: [optionalProgram('@oven/bun-linux-x64/bin/bun')],
    Deno: [optionalProgram('@deno/linux-x64-glibc/deno'), 'run', '--no-lock'],
  };

  describe.each(Object.entries(runtimes))('on %s', (_, [program, ...flags]) => {
    const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const start = (...args) => run(program, [...flags, ...args], { cwd, env });

    test.skipIf(!program)('docopt() parses, reports and exits', () => {
      expect(start('main.mjs', 'a', 'b', 'c').stdout).toBe(copied);
      expect(start('main.cjs', 'a', 'b', 'c').stdout).toBe(copied);
      expect(start('main.mjs', 'a')).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/^error: Missing <to>\./),
      });
    });

    test.skipIf(!program)('long help survives a slow pipe, and a closed one prints no stack trace', () => {
      const piped = (reader) =>
        run('bash', ['-c', `"$@" long.mjs --help | ${reader}`, '-', program, ...flags], { cwd, env });
      expect(piped('(sleep 1; tail -n 1)').stdout).toBe('The end.\n');
      expect(piped('head -n 1')).toMatchObject({ stdout: 'Usage: p\n', stderr: '' });
    });

    test.skipIf(!program)('run loads a module, which also runs alone', () => {
      expect(start('top.mjs', 'sub', 'a', '-v').stdout).toBe('atrue\n');
      expect(start('sub.mjs', 'a').stdout).toBe('aundefined\n');
      expect(start('sub.cjs', 'a').stdout).toBe('a\n');
    });
  });
});
