import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { answerRequest, runnableOf } from '../../src/run/completion.js';
import { completion, offerCompletion } from '../../src/tools/index.js';
import { workspace } from '../cli/workspace.js';
import { optionalProgram } from '../support/optional.js';
import { node, root, run } from '../support/process.js';
import { project } from '../support/scratch.js';

const space = workspace();
const bash = optionalProgram('bash');
const answerOf = (shell, help, request, config) => answerRequest(runnableOf(compile(help, config)), shell, request);

describe('where file names belong', () => {
  const help = `Usage:
  p copy [options] <from> [<count>]
  p list [--all]
  p list --in <from>

  --out=<file>      Free.
  --pair <a> <b>    Free twice.
  --color[=<when>]  [choices: on off]
  --in              A flag.
  <count>           [type: int]`;

  test.for([
    ['', 'words'],
    ['copy ', 'files'],
    ['copy -', 'words'],
    ['copy -- -', 'files'],
    ['copy a ', 'words'],
    ['copy a --out ', 'files'],
    ['copy a --out -x', 'files'],
    ['copy a --out=', 'files-after-equals'],
    ['copy a --out=b=c', 'files-after-equals'],
    ['copy a=', 'files'],
    ['copy a --pair ', 'files'],
    ['copy a --pair x ', 'files'],
    ['copy a --pair x y ', 'words'],
    ['copy --color=', 'words'],
    ['copy --color ', 'files'],
    ['copy --nope ', 'words'],
    ['list ', 'files'],
    ['list --all ', 'words'],
  ])('p %s', async ([line, kind]) => {
    expect((await answerOf('zsh', help, line.split(' '))).split('\n')[0]).toBe(kind);
  });

  test('after the options have ended', async () => {
    expect(await answerOf('zsh', 'Usage: p [-v] <a>...', ['x', '-'], { optionsFirst: true })).toBe('files\n');
  });
});

test.for([
  ['p --x=', '', 'a$b!\ta\\$b\\!'],
  ['p --x "a', 'a', 'a$b!\ta\\$b"\\!"'],
  ["p --x 'a", 'a', 'a$b!\ta$b!'],
  ['p --x a\\$', 'a\\$', 'a$b!\ta\\$b\\!'],
])('bash gets a candidate quoted for its place: %s', async ([line, replaced, expected]) => {
  const help = 'Usage: p --x=<x>\n\n  --x=<x>  [choices: a$b!]';
  expect(await answerOf('bash', help, [line, replaced])).toBe(`words\n${expected}\n`);
});

test('a redirection is no argument to bash', async () => {
  expect(await answerOf('bash', 'Usage: p go', ['p 2>log < in g', 'g'])).toBe('words\ngo\tgo\n');
});

test('control characters do not reach the terminal', async () => {
  const help = 'Usage: p (go|st\x07op)\n\n  go  Ring \x07.';
  expect(await answerOf('fish', help, [''])).toBe('words\ngo\tRing \\u0007.\n');
  expect(completion('zsh', help)).not.toContain('\x07');
});

describe('the script', () => {
  test('is for the last part of a path, or for the name given', () => {
    expect(completion('zsh', 'Usage: ./bin/backup.sh')).toMatch(/^#compdef backup\.sh\n/);
    expect(completion('zsh', 'Usage: %prog', { name: 'tool' })).toMatch(/^#compdef tool\n/);
  });

  test.for(['$(x)', 'a;b', 'git mv'])('is refused for the name %s', (program) => {
    expect(() => completion('bash', `Usage: ${program}`, { program })).toThrow(`a command named "${program}"`);
  });

  const tab = (script, line, PATH) => {
    const call = `COMP_LINE='${line}'; COMP_POINT=${line.length}; _synopt_p p '${line.split(' ').at(-1)}'`;
    const lines = `set -u; enable -n compopt\n${script}\n${call}; echo "\${COMPREPLY[*]}"`;
    return run(bash, ['--norc', '-c', lines], { cwd: space.folder, env: { PATH } });
  };

  test.runIf(bash)('keeps the settings', () => {
    const settings = { program: 'node p', name: 'p', optionsFirst: true };
    const script = completion('bash', 'Usage: node p [--all] go [<a>]', settings);
    expect(tab(script, 'p g', space.PATH).stdout).toBe('go\n');
    expect(tab(script, 'p go --', space.PATH).stdout).toBe('\n');
  });

  test.runIf(bash)('offers file names where synopt is not installed', () => {
    expect(tab(completion('bash', 'Usage: p build'), 'p b', space.folder)).toEqual({
      status: 0,
      stdout: 'bin\n',
      stderr: '',
    });
  });
});

describe.for([
  ['a help text', 'help'],
  ['a parser', 'compile(help)'],
])('offerCompletion with %s', ([, argument]) => {
  const library = (name) => pathToFileURL(join(root, `dist/${name}.js`));
  const program = space.write(
    `${argument.length}.mjs`,
    `import { compile, docopt, offerCompletion } from '${library('index')}';
const help = 'Usage: greet (hello|bye)';
await offerCompletion(${argument});
console.log(docopt(help).hello);`,
  );

  test('lets other command lines through', () => {
    expect(node([program, 'hello']).stdout).toBe('true\n');
  });

  test('prints the script', () => {
    expect(node([program, '--completion=zsh']).stdout).toMatch(/^#compdef greet\n/);
  });

  test('answers, and goes no further', () => {
    expect(node([program, '--synopt-complete', 'zsh', 'hello'])).toEqual({
      status: 0,
      stdout: 'words\nhello\n',
      stderr: '',
    });
  });

  test('names the shells', () => {
    const stderr = 'error: --completion needs bash, zsh or fish.\n';
    expect(node([program, '--completion'])).toEqual({ status: 1, stdout: '', stderr });
  });
});

test('offerCompletion answers for a command that also starts itself', () => {
  const cwd = project({
    'top.js': `import { compile } from 'synopt';
import { offerCompletion } from 'synopt/tools';
const handlers = { sub: { load: () => import('./sub.js') } };
await offerCompletion(compile('Usage: top sub [<args>...]').command(handlers, import.meta));`,
    'sub.js': `import { compile } from 'synopt';
export default compile('Usage: sub go').command({ go: () => console.log('ran') }, import.meta);`,
  });
  const answered = node(['top.js', '--synopt-complete', 'fish', 'sub', 'g'], { cwd });
  expect(answered).toEqual({ status: 0, stdout: expect.stringMatching(/^go\b/m), stderr: '' });
  expect(node(['top.js', '--completion', 'zsh'], { cwd }).stdout).toMatch(/^#compdef top/);
  expect(node(['top.js', 'sub', 'go'], { cwd }).stdout).toBe('ran\n');
});

test('offerCompletion refuses what is no program', async () => {
  await expect(offerCompletion({})).rejects.toThrow('must be a help text, a parser or a command');
});
