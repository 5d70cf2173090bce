// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { describe, expect, test } from 'vitest';
import { synopt, workspace } from './workspace.js';

const space = workspace();
const inSpace = (line, input) => synopt(line.split(' '), { cwd: space.folder, input });
const source = (usage, more = '') => `import { docopt } from 'synopt';\n\ndocopt(\`Usage: p ${usage}\n${more}\`);\n`;

describe('synopt check', () => {
  space.write('cli.js', source('[--old] <a>', '\n  --old  O [deprecated].\n\nExamples:\n  p a\n  p a b'));
  space.write('page.md', '```sh\np --old a\np --new a\n```\n');

  test("gives the files' own lines, and exits with 1", () => {
    const stdout = `page.md:2: p --old a
  warning: --old is deprecated.
cli.js:9: p a b
  Unexpected argument 'b'.
page.md:3: p --new a
  Unknown option --new.
Checked 4 command lines: 2 failed.
`;
    expect(inSpace('check cli.js page.md')).toEqual({ status: 1, stdout, stderr: '' });
  });

  test('exits with 0 where all is well', () => {
    const stdout = 'Checked 2 command lines: none failed.\n';
    expect(inSpace('check - page.md', 'Usage: p [--old --new] <a>')).toEqual({ status: 0, stdout, stderr: '' });
  });
});

describe('synopt diff', () => {
  space.write('new.js', source('[--verbose --verify]'));

  test('takes the old source file on standard input, and exits with 1 on a break', () => {
    const { status, stdout } = inSpace('diff - new.js', source('[--verbose]'));
    expect(status).toBe(1);
    expect(stdout).toMatch(/^abbreviation: p --ver\n.*\nadded: p --verify\nFound 1 break and 1 addition\.\n$/);
  });

  test.for(['', '[type: int]'])('takes a default that moves into a constant for no break: %j', (tag) => {
    const having = (value) => source('[--port=<n>]', `\n  --port=<n>  Where ${tag} [default: ${value}].`);
    space.write('constant.js', having('${PORT}'));
    const summary = 'Found no breaks and no additions.\n';
    const stdout = `not compared: the default of --port\n  It is only known when the program runs.\n${summary}`;
    expect(inSpace('diff - constant.js', having('80'))).toEqual({ status: 0, stdout, stderr: '' });
    expect(inSpace('diff - constant.js', having('${PORT}')).stdout).toBe(summary);
  });

  test('exits with 0 on additions', () => {
    const stdout = 'added: p --verify\nFound no breaks and 1 addition.\n';
    expect(inSpace('diff --no-abbreviations - new.js', source('[--verbose]'))).toEqual({
      status: 0,
      stdout,
      stderr: '',
    });
  });
});

test.for([
  ['diff - -', 'Only one text can come from standard input.'],
  ['diff new.js -', '<stdin>:1:10: This "[" is never closed.'],
  ['check new.js none.md', 'none.md: Cannot read it: no such file or directory.'],
])('synopt %s names the cause', ([line, cause]) => {
  expect(inSpace(line, 'Usage: p [a')).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});
