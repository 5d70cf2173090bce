import { describe, expect, test } from 'vitest';
import { run } from '../support/process.js';
import { bun, deno, node24, offline } from '../support/runtimes.js';
import { project } from '../support/scratch.js';
import { programs, slowlyRead } from './programs.js';

const cwd = project({
  ...programs,
  'package.json': '{ "type": "module", "dependencies": { "synopt": "*" } }',
  'worker.js': `import { Worker } from 'node:worker_threads';
    new Worker(new URL('./echo.js', import.meta.url), { argv: process.argv.slice(2) });`,
  'top.js': `import { compile } from 'synopt';
    export default compile(\`Usage:
      top sub [<args>...]
      top publish [--token=<t>]

    Options:
      --token=<t>  [env: TOKEN]\`).command({ sub: { load: () => import('./sub.js') }, publish: (args) => console.log(args['--token']) }, import.meta);`,
  'sub.js': `import { compile } from 'synopt';
    export default compile('Usage: sub <x>').command({ '': (args) => console.log(args['<x>']) }, import.meta);`,
});
const printing = (stdout) => ({ status: 0, stdout, stderr: '' });

describe.each([
  ['Node 24', [node24]],
  ['Bun', [bun]],
  ['Deno', [deno, 'run', '--allow-read', '--allow-write=written', '--no-lock']],
])('on %s', (_, command) => {
  const check = test.runIf(command[0]);
  const shell = (line) => run('bash', ['-c', `"$@" ${line}`, '-', ...command], { cwd, env: offline });

  check.each(['rows.js', 'rows-caught.js'])('%s loses nothing in a slow pipe', (file) => {
    expect(slowlyRead([...command, file], cwd, offline)).toEqual({
      status: 2,
      rows: 20_000,
      rest: expect.stringMatching(/^error: Bad row\.\n.*more\.\n$/s),
    });
  });

  check('help that cannot be written is a failure', () => {
    expect(shell('echo.js --help >/dev/full')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: Cannot write the output: .*space.*\n$/),
    });
  });

  check('a worker prints help and mistakes', () => {
    expect(shell('worker.js --help').stdout).toBe('Usage: p <x>...\n');
    expect(shell('worker.js').stderr).toContain('Missing <x>.');
  });
});

test.runIf(bun)('all arguments are read under bun -e', () => {
  expect(run(bun, ['-e', programs['echo.js'], 'a', 'b'], { cwd, env: offline })).toEqual(printing('a,b\n'));
});

describe.runIf(deno)('Deno with no permission', () => {
  const start = (...args) =>
    run(deno, ['run', '--no-lock', '--no-prompt', ...args], { cwd, env: { ...offline, TOKEN: 'x' } });

  test('parses, helps and reports, also through modules', () => {
    expect(start('echo.js', 'a')).toEqual(printing('a\n'));
    expect(start('echo.js', '--help')).toEqual(printing('Usage: p <x>...\n'));
    expect(start('top.js', 'sub', 'a')).toEqual(printing('a\n'));
    expect(start('sub.js', 'a')).toEqual(printing('a\n'));
    for (const words of [[], ['sbu'], ['sub'], ['publish', '--bogus'], ['publish', 'surplus']])
      expect(start('top.js', ...words)).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/^error: .*\n\nUsage:/),
      });
  });

  test('needs one only for a variable that would be used', () => {
    expect(start('top.js', 'publish', '--token=y')).toEqual(printing('y\n'));
    expect(start('top.js', 'publish').stderr).toContain('Requires env access to "TOKEN"');
    expect(start('--allow-env=TOKEN', 'top.js', 'publish')).toEqual(printing('x\n'));
  });

  test('colours a mistake on a terminal, unless NO_COLOR is set', () => {
    const onTerminal = (env) =>
      run('script', ['-qec', '"$DENO" run --no-lock --no-prompt echo.js', '/dev/null'], {
        cwd,
        env: { ...offline, DENO: deno, ...env },
      }).stdout;
    expect(onTerminal({})).toContain('\x1b[1;31merror:\x1b[0m Missing <x>.');
    expect(onTerminal({ NO_COLOR: '1' })).toContain('error: Missing <x>.');
  });
});
