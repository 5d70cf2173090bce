import original from 'docopt';
import { describe, expect, test } from 'vitest';
import synopt, { DocoptExit, DocoptLanguageError, docopt } from '../../src/index.js';
import { node, run } from '../support/process.js';
import { project } from '../support/scratch.js';

const help = `Usage:
  tool add <name>... [--tag=<t>]...
  tool drop [-vv] [--force] <name>

Options:
  -t, --tag=<t>  A label [default: a b].`;

describe('in the place of the package docopt', () => {
  test.each([
    { argv: ['add', 'x', 'y', '-tz'] },
    { argv: ' drop  -vv --forc x' },
    { argv: ['-v', 'drop', '--force'], options_first: true, name: 'tool', help: false, version: null },
  ])('gives the same dictionary, in the same order, for %j', (settings) => {
    const config = { ...settings, exit: false };
    expect(Object.entries(docopt(help, config))).toEqual(Object.entries(original.docopt(help, config)));
  });

  test('throws under exit: false', () => {
    const call =
      (argv, text = help) =>
      () =>
        docopt(text, { argv, exit: false, version: '2.0' });
    expect(call('drop')).toThrow(DocoptExit);
    expect(call('drop')).toThrow(
      expect.objectContaining({ status: 1, error: expect.objectContaining({ code: 'missing' }) }),
    );
    expect(call('drop')).toThrow(/^error: 'drop' needs <name>\.\n\nUsage:/);
    expect(call('-h')).toThrow(expect.objectContaining({ message: help, status: 0 }));
    expect(call('--version')).toThrow(expect.objectContaining({ message: '2.0', status: 0 }));
    expect(call('', 'Usage: p (')).toThrow(DocoptLanguageError);
  });

  test('has a default export', () => {
    expect(synopt).toEqual({ docopt, DocoptExit, DocoptLanguageError });
  });
});

describe('as a process', () => {
  const program = (text, config = {}) =>
    `import { docopt } from 'synopt';\nconsole.log(JSON.stringify(docopt(${text}, ${JSON.stringify(config)})));`;
  const cwd = project({
    'tool.js': program(JSON.stringify(help), { version: '2.0' }),
    'status.js': program(JSON.stringify(help), { errorStatus: 64, help: false }),
    'env.js': program("'Usage: p [-n <n>]\\n\\n  -n <n>  [env: COUNT]'"),
    'null.js': program("'Usage: p <x>'", null),
    'faulty.js': program("'Usage: p ('"),
    'long.js': program("'Usage: p\\n\\n' + 'A line of prose.\\n'.repeat(50000) + 'The end.'"),
  });
  const start = (args, env) => node(args, { cwd, env });
  const shell = (line) => run('bash', ['-c', line], { cwd, env: { NODE: process.execPath } });

  test('help and version go to stdout', () => {
    expect(start(['tool.js', 'bogus', '--help'])).toEqual({ status: 0, stdout: `${help}\n`, stderr: '' });
    expect(start(['tool.js', '--version'])).toEqual({ status: 0, stdout: '2.0\n', stderr: '' });
  });

  test('a mistake goes to stderr, with the nearest line only', () => {
    const stderr =
      "error: 'drop' needs <name>.\n\nUsage:\n  tool drop [-vv] [--force] <name>\n\nRun 'tool --help' for more.\n";
    expect(start(['tool.js', 'drop'])).toEqual({ status: 1, stdout: '', stderr });
  });

  test('no arguments at all show the whole usage', () => {
    expect(start(['tool.js']).stderr).toContain(help.split('\n\n')[0]);
  });

  test('the status can be chosen, and there is no pointer to a help that is off', () => {
    const { status, stderr } = start(['status.js', 'drop']);
    expect(status).toBe(64);
    expect(stderr).not.toContain('--help');
  });

  test('takes null for its settings, as the package docopt does', () => {
    expect(start(['null.js', 'a']).stdout).toBe('{"<x>":"a"}\n');
  });

  test('reads the environment', () => {
    expect(start(['env.js'], { COUNT: '3' }).stdout).toBe('{"-n":"3"}\n');
  });

  test('a faulty text prints no stack trace', () => {
    const stderr = 'Help text, line 1, column 10: This "(" is never closed. Add a ")".\n  Usage: p (\n           ^\n';
    expect(start(['faulty.js'])).toEqual({ status: 1, stdout: '', stderr });
  });

  test('long help survives a slow pipe, and a closed one is no error', () => {
    expect(shell('"$NODE" long.js -h | (sleep 1; tail -n 1)').stdout).toBe('The end.\n');
    expect(shell('set -o pipefail; "$NODE" long.js -h | head -n 1')).toEqual({
      status: 0,
      stdout: 'Usage: p\n',
      stderr: '',
    });
  });

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, {}, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('on a terminal: %s, with %j, colour is %s', (isTerminal, env, isColoured) => {
    const terminal = `data:text/javascript,process.stderr.isTTY=${isTerminal}`;
    const { stderr } = start(['--import', terminal, 'tool.js', 'drop'], { TERM: 'xterm', ...env });
    expect(stderr).toContain('needs <name>');
    expect(stderr.includes('\x1b[')).toBe(isColoured);
  });
});
