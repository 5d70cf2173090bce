import { expect, test } from 'vitest';
import { node, run } from '../support/process.js';
import { project } from '../support/scratch.js';
import { awaitRows, programs, slowlyRead } from './programs.js';

const cwd = project(programs);
const shell = (line) => run('bash', ['-c', line], { cwd, env: { NODE: process.execPath } });
const mistake = "error: Bad row.\n\nUsage:\n  p\n\nRun 'p --help' for more.\n";

test.each(['rows.js', 'rows-in-handler.js', 'rows-caught.js'])('%s loses nothing in a slow pipe', (file) => {
  expect(slowlyRead([process.execPath, file], cwd)).toEqual({ status: 2, rows: 20_000, rest: mistake });
});

test('help follows the rows that wait for a slow pipe', () => {
  expect(slowlyRead([process.execPath, 'rows-then-help.js', '-h'], cwd)).toEqual({
    status: 0,
    rows: 20_000,
    rest: 'Usage: p\n',
  });
});

test('a reader that leaves while rows wait for it does not hide the mistake', () => {
  const line = `set -o pipefail; "$NODE" rows.js | (${awaitRows}; rm -f written)`;
  expect(shell(line)).toEqual({ status: 2, stdout: '', stderr: mistake });
});

test('help that cannot be written is a failure', () => {
  expect(shell('"$NODE" echo.js --help >/dev/full')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: Cannot write the output: ENOSPC.*\n$/),
  });
});

test('a warning that cannot be written does not stop the program', () => {
  expect(shell('"$NODE" warnings.js 2>/dev/full')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\n$/),
  });
});

test('printing leaves no listener behind', () => {
  expect(node(['warnings.js'], { cwd })).toEqual({
    status: 0,
    stdout: '0\n',
    stderr: 'warning: --old is deprecated.\n'.repeat(20),
  });
});

const echo = "require('synopt').docopt('Usage: p <x>...')['<x>'].join()";
const electron = (code) => ['--import', `data:text/javascript,process.versions.electron='30.0.0';${code}`];

test.each([
  ['-e', ['-e', `console.log(${echo})`]],
  ['--eval=', [`--eval=console.log(${echo})`]],
  ['-p', ['-p', echo]],
  ['-pe', ['-pe', echo]],
  ['a script on stdin', ['--input-type=commonjs', '-']],
  ['a worker of -e', ['-e', "new (require('worker_threads').Worker)('./echo.js', { argv: process.argv.slice(1) })"]],
  ['packaged Electron', [...electron('process.argv.splice(1,1)'), '--', 'echo.js']],
  ['Electron with a script', [...electron('process.defaultApp=true'), 'echo.js']],
  ['Electron as Node', [...electron("process.env.ELECTRON_RUN_AS_NODE='1'"), 'echo.js']],
])('all arguments are read under %s', (_, flags) => {
  expect(node([...flags, 'a', 'b'], { cwd, input: `console.log(${echo})` })).toEqual({
    status: 0,
    stdout: 'a,b\n',
    stderr: '',
  });
});
