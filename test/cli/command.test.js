import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isEvaluated } from '../../src/cli/evaluated.js';
import { node, root, run } from '../support/process.js';
import { synopt, workspace } from './workspace.js';

const space = workspace();
const inShell = (line) => run('sh', ['-c', line], { env: { PATH: space.PATH } });
const parsed = (help, ...args) => JSON.parse(synopt(['parse', '-', ...args], { input: help }).stdout);

describe('synopt parse', () => {
  test('prints the dictionary', () => {
    const { stdout, ...rest } = synopt(
      'parse examples/logs.txt -- -V process process upload -- a.log b.log'.split(' '),
    );
    expect(rest).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual({
      '--': true,
      '--help': false,
      '--user': null,
      '--verbose': true,
      '<file>': ['a.log', 'b.log'],
      process: 2,
      upload: 1,
    });
  });

  test("prints the text's own help with status 0", () => {
    const stdout = readFileSync(join(root, 'examples/logs.txt'), 'utf8');
    expect(synopt(['parse', 'examples/logs.txt', '--', '--help'])).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('reports a mistake on stderr with status 1', () => {
    const result = synopt(['parse', 'examples/logs.txt', '--', '--verbos3']);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('--verbose') });
  });

  test('takes the settings that change the reading', () => {
    expect(parsed('Usage: git mv <a>', '--program', 'git mv', '--', 'x')).toEqual({ '<a>': 'x' });
    expect(parsed('Usage: p <a>...', '--options-first', '--', 'x', '-y')).toEqual({ '<a>': ['x', '-y'] });
    expect(parsed('Usage: p --run=<c>', '--stop-at=--run', '--', '--run', 'x', '-y')).toEqual({ '--run': ['x', '-y'] });
  });

  test('takes --no-abbreviations', () => {
    const words = ['parse', '--no-abbreviations', '--allow-unknown=words', '-', '--', 'grep', '--r', '3'];
    const { stdout } = synopt(words, { input: 'Usage: retry [--retries=<n>] <args>...' });
    expect(JSON.parse(stdout)).toEqual({ '--retries': null, '<args>': ['grep', '--r', '3'] });
  });

  test('takes --strict', () => {
    const input = 'Usage: p [--tag=<t>] [--force]';
    expect(parsed(input, '--', '--tag', '--force')).toEqual({ '--tag': '--force', '--force': false });
    expect(synopt(['parse', '--strict', '-', '--', '--tag', '--force'], { input })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--tag needs a value'),
    });
  });

  test.for([
    ['--last-wins', '[--to=<t>]', '--to=a --to=b', { '--to': 'b' }],
    ['--options-first=after-commands', 'go [-q] <a>...', 'go -q ls -l', { go: true, '-q': true, '<a>': ['ls', '-l'] }],
    ['--allow-unknown=words', '[-q] <a>...', 'ls -l -q', { '-q': true, '<a>': ['ls', '-l'] }],
  ])('takes %s', ([flag, pattern, line, args]) => {
    expect(parsed(`Usage: p ${pattern}`, flag, '--', ...line.split(' '))).toEqual(args);
  });

  test('reads the environment', () => {
    const input = 'Usage: p [options]\n\n  --user=<u>  Who [env: P_USER].';
    expect(JSON.parse(synopt(['parse', '-'], { input, env: { P_USER: 'ann' } }).stdout)).toEqual({ '--user': 'ann' });
  });

  test('escapes what a terminal would act on, and is JSON still', () => {
    const { stdout } = synopt(['parse', '-', '--', '\x1b[31m\x9b\u202e'], { input: 'Usage: p <a>' });
    expect(stdout).toBe('{\n  "<a>": "\\u001b[31m\\u009b\\u202e"\n}\n');
  });

  test('places a fault of the text in its file', () => {
    const path = space.write('faulty.txt', 'Usage:\n  p [<a>\n');
    const stderr = `synopt: ${path}:2:5: This "[" is never closed. Add a "]".\n    p [<a>\n      ^\n`;
    expect(synopt(['parse', path])).toEqual({ status: 1, stdout: '', stderr });
  });
});

describe('its own command line', () => {
  test('--version', () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    expect(synopt(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test('--help passes the linter', () => {
    expect(inShell('synopt --help | synopt lint -')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('--help after a command shows that command', () => {
    const { status, stdout } = synopt(['shell', '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Usage:\n {2}synopt shell .*\n +<help-file> .*\n\n/);
  });

  test.for([
    [['prase', 'x'], "Did you mean 'parse'?"],
    [['completion', 'tcsh', 'examples/logs.txt'], 'bash, zsh or fish'],
    [['man', '--date=soon', 'examples/logs.txt'], 'synopt: --date must be a date such as "2026-01-31", not "soon".\n'],
    [['parse', '--stop-at=--usr', 'examples/logs.txt'], 'synopt: --stop-at names what the help text lacks'],
  ])('refuses %j', ([args, words]) => {
    expect(synopt(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(words) });
  });
});

describe('a script that runs the output of shell', () => {
  test('is stopped by a mistake of the command', () => {
    const result = synopt('--program s shell --bad h.txt -- a'.split(' '));
    expect(result).toEqual({ status: 1, stdout: 'exit 1\n', stderr: expect.stringContaining('--bad') });
  });

  test.for([
    ['--program lint shell --bad h.txt -- a', true],
    ['--prefx x_ shell h.txt -- a', true],
    ['--stop-at --run shell h.txt a', true],
    ['shel h.txt -- a', true],
    ['shell h.txt --version', true],
    ['shell --version', true],
    ['shell --help', false],
    ['help shell', false],
    ['completion shell h.txt', false],
    ['--program shell parse h.txt', false],
    ['--bad -- shell', false],
  ])('is expected for "%s": %s', ([line, expected]) => {
    expect(isEvaluated(line.split(' '))).toBe(expected);
  });
});

describe('output', () => {
  const help = `Usage: p\n\n${'Many words of prose.\n\n'.repeat(20_000)}The end.`;
  const long = space.write('long.txt', help);

  test.for([`parse ${long} -- --help`, `man ${long}`])('survives a slow pipe: %#', (args) => {
    const { stdout } = inShell(`synopt ${args} | (read -r first; sleep 0.3; tail -n 1)`);
    expect(stdout).toBe('The end.\n');
  });

  test.for([`parse ${long} -- --help`, `man ${long}`])('ends quietly on a closed pipe: %#', (args) => {
    expect(inShell(`(synopt ${args}; echo "status $?" >&2) | head -c 1`).stderr).toBe('status 0\n');
  });

  const writers = [
    'man examples/logs.txt',
    '--version',
    'parse examples/logs.txt -- --help',
    'check examples/logs.txt',
  ];
  test.runIf(existsSync('/dev/full')).for(writers)('fails on a full disk: %s', (args) => {
    const stderr = 'synopt: Cannot write the output: no space left on device.\n';
    expect(inShell(`synopt ${args} > /dev/full`)).toEqual({ status: 1, stdout: '', stderr });
  });
});

test('synopt types prints the type under the name and keys given', () => {
  const { stdout } = synopt(['types', '--name=Logs', '--keys=camel', 'examples/logs.txt']);
  expect(stdout).toContain('export type Logs =');
  expect(stdout).toContain('  user: string | null;');
});

test.each([
  [[], ['--version']],
  [['--with-version'], []],
  [['--with-version', '--without-help'], ['--help']],
])('synopt types %j keeps the lines that return: %j', (flags, returning) => {
  const { stdout } = synopt(['types', ...flags, '-'], { input: 'Usage: cat <file>\n  cat --help\n  cat --version' });
  expect(stdout.match(/--\w+(?=": true)/g) ?? []).toEqual(returning);
});

describe('synopt lint', () => {
  test('checks every file, whatever befalls the others', () => {
    space.write('a.txt', 'Usage: p\n\n  --all  Everything.\n');
    const stdout =
      'a.txt:3:3: --all is described, but no usage line takes it. Add [--all] or [options] to one. [unreachable-option]\n';
    const stderr = 'synopt: b.txt: Cannot read it: no such file or directory.\n';
    expect(synopt(['lint', 'b.txt', 'a.txt'], { cwd: space.folder })).toEqual({ status: 1, stdout, stderr });
    expect(synopt(['lint', 'a.txt'], { cwd: space.folder })).toEqual({ status: 1, stdout, stderr: '' });
  });

  test('judges a text under the settings that it is given', () => {
    space.write('site.txt', 'Usage:\n  site [<root>]\n  site build [<root>]\n');
    expect(synopt(['lint', 'site.txt'], { cwd: space.folder }).stdout).toContain('[command-as-value]');
    expect(synopt(['lint', '--strict', 'site.txt'], { cwd: space.folder }).status).toBe(0);
  });
});

test('synopt/tools can be imported and required, and throws the classes of synopt', () => {
  const body = `try { tools.completion('bash', 'none'); } catch (error) { console.log(error instanceof library.SpecError); }`;
  const imports = `import * as tools from 'synopt/tools'; import * as library from 'synopt';`;
  const requires = `const tools = require('synopt/tools'), library = require('synopt');`;
  expect(node(['--input-type=module', '-e', imports + body]).stdout).toBe('true\n');
  expect(node(['--input-type=commonjs', '-e', requires + body]).stdout).toBe('true\n');
});
