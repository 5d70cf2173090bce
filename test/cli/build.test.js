import { expect, test } from 'vitest';
import { build } from '../../src/tools/index.js';
import { synopt, workspace } from './workspace.js';

const { folder: cwd, write } = workspace();
const help = 'Usage: vcs add <file>\n';
write('help.txt', help);

test('prints the module, in either language', () => {
  expect(synopt(['build', 'help.txt'], { cwd }).stdout).toBe(build(help));
  expect(synopt(['build', '--js', '--program=vcs add', 'help.txt'], { cwd }).stdout).toBe(
    build(help, { js: true, program: 'vcs add' }),
  );
});

test('--check passes a module that is up to date, whatever its line ends', () => {
  write('fresh.ts', `\ufeff${build(help).replaceAll('\n', '\r\n')}`);
  expect(synopt(['build', '--check=fresh.ts', 'help.txt'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.each([
  ['stale.ts', 'stale.ts: It is not what "synopt build" writes for help.txt. Build it again.'],
  ['absent.ts', 'absent.ts: Cannot read it'],
])('--check fails for %s', (name, message) => {
  write('stale.ts', build('Usage: vcs add <file>...'));
  expect(synopt(['build', '--check', name, 'help.txt'], { cwd })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('names the place of a fault in the text', () => {
  write('faulty.txt', 'Usage: p [<x>');
  expect(synopt(['build', 'faulty.txt'], { cwd })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('faulty.txt:1:10'),
  });
});
