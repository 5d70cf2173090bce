import { expect, test } from 'vitest';
import { synopt, workspace } from './workspace.js';

const space = workspace();
const adopt = (args, input) => synopt(['adopt', ...args], { cwd: space.folder, input });
const help = '\n\nOptions:\n  -h, --help  display help for command\n';
space.write('tea.txt', `Usage: tea [options] [command]${help}\nCommands:\n  brew [options]  make some\n`);
space.write('brew.txt', `Usage: tea brew [options]${help}  --time <m>  how long (default: as you like)\n`);
space.write('letter.txt', 'Dear Ann,');

test('reads standard input, and keeps the notes off standard output', () => {
  expect(adopt(['-'], 'Usage\n  $ tea [cup]\n')).toEqual({
    status: 0,
    stdout: 'Usage:\n  tea [<cup>]\n',
    stderr: '<stdin>:2: "cup" is taken for a value. If it is a command, remove its angle brackets.\n',
  });
});

test('joins several files, and names the file of each note', () => {
  const { status, stdout, stderr } = adopt(['tea.txt', 'brew.txt']);
  expect(status).toBe(0);
  expect(stdout).toContain('  tea brew [options] [brew options]\n');
  expect(stderr).toMatch(/^brew\.txt:5: The default of --time .*\n$/);
});

test.for([
  [['tea.txt', 'letter.txt'], 'letter.txt: This is no help text'],
  [['-', '-'], 'Only one text can come from standard input.'],
])('refuses %j', ([args, words]) => {
  expect(adopt(args, '')).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(words) });
});
