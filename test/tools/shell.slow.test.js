import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { shell } from '../../src/tools/index.js';
import { workspace } from '../cli/workspace.js';
import { optionalProgram } from '../support/optional.js';
import { root, run } from '../support/process.js';

const space = workspace();
const paths = { bash: optionalProgram('bash'), zsh: optionalProgram('zsh'), dash: optionalProgram('dash') };
const evaluate = 'eval "$(synopt shell "$0" -- "$@")"';

describe('variables', () => {
  test('every key is assigned, in its shape', () => {
    const help = `Usage: p (go|stop) [options] [-v...] [--] [-] [IN-FILE] [<rest>...]

  -n, --dry-run       Do nothing.
  -V                  Other.
  -?                  Odd.
  --größe=<n>         [type: int] [default: 0]
  --out, --to=<file>  Two names.
  --size <w> <h>      Given.
  --at <x> <y>        Absent.
  --[no-]cache        Absent.
  --color[=<when>]    Bare.
  --user=<name>       [env: P_USER]`;
    const code = shell(help, 'go -nvv --size 1 2 --color --to=x'.split(' '), { env: { P_USER: 'ann' } });
    expect(code.trimEnd().split('\n').sort()).toEqual([
      'arg_V=false',
      'arg_at=()',
      "arg_cache=''",
      'arg_color=true',
      'arg_dash=false',
      'arg_double_dash=false',
      'arg_dry_run=true',
      'arg_go=true',
      'arg_gruf6udfe=0',
      "arg_in_file=''",
      "arg_out='x'",
      'arg_rest=()',
      "arg_size=('1' '2')",
      'arg_stop=false',
      "arg_to='x'",
      'arg_u3f=false',
      "arg_user='ann'",
      'arg_v=2',
    ]);
  });

  test('the prefix can be chosen, but must start a name', () => {
    expect(shell('Usage: p <a>', ['x'], { prefix: 'my_' })).toBe("my_a='x'\n");
    expect(() => shell('Usage: p <a>', ['x'], { prefix: 'a;b' })).toThrow('must be the start of a variable name');
  });

  test('a mistake and a faulty text give code that exits', () => {
    expect(shell('Usage: p <a>', [])).toMatch(/^printf .*<a>.* >&2\nexit 1\n$/s);
    expect(shell('Usage: p [', [])).toMatch(/^printf .*never closed.* >&2\nexit 1\n$/s);
  });
});

describe('a tool with many commands', () => {
  const help = `Usage:
  p install [--tags=<t>] [--old] [--debug] [--port=<p>] [<port>]
  p dev [dev options]
  p preview [preview options]
  p run <command>...
  p port

Commands:
  install, i  Add it.

Options:
  --tags=<t>  [separator: ,]
  --old       [deprecated: write --tags]
  --debug     [hidden]
  --port=<p>  Any.

Dev options:
  --port=<p>      [default: 3000]
  --size <w> <h>  Two.

Preview options:
  --port=<p>  [default: 4000]
  --size=<s>  One.`;

  test.for([
    ['i --debug', {}, ['arg_install=true', 'arg_debug=true']],
    ['i --tags a,b', {}, ["arg_tags=('a' 'b')"]],
    ['i --old', {}, [String.raw`printf '%s\n' 'warning: --old is deprecated: write --tags.' >&2`, 'arg_old=true']],
    ['i --port 1 2', {}, ["arg_port='1'", "arg_port_arg='2'", 'arg_port_command=false']],
    ['dev', {}, ["arg_port='3000'", 'arg_size=()']],
    ['preview', {}, ["arg_port='4000'", "arg_size=''"]],
    ['preview --size 1', {}, ["arg_size='1'"]],
    ['dev --port 1 --port 2', { lastWins: true }, ["arg_port='2'"]],
    ['i --port --debug', { strict: true }, ['exit 1']],
    ['run ls -l', { optionsFirst: 'after-commands' }, ["arg_command=('ls' '-l')"]],
    ['run -l ls', { allowUnknown: 'words' }, ["arg_command=('-l' 'ls')"]],
  ])('%s with %j', ([line, settings, lines]) => {
    expect(shell(help, line.split(' '), settings).split('\n')).toEqual(expect.arrayContaining(lines));
  });

  test('has no variable for an alias, and no help on what is hidden', () => {
    expect(shell(help, ['i'])).not.toContain('arg_i=');
    expect(shell(help, ['--help'])).not.toContain('--debug');
  });
});

describe.runIf(paths.dash)('in a shell that has no arrays', () => {
  const runScript = (program, usage) => {
    const script = space.write('posix.sh', `#!/bin/sh\n# Usage: ${usage}\n${evaluate}\necho "$arg_a"`);
    return run(program, [script, 'x'], { env: { PATH: space.PATH } });
  };
  const worked = { status: 0, stdout: 'x\n', stderr: '' };

  test('plain values work', () => {
    expect(runScript(paths.dash, 'p <a>')).toEqual(worked);
  });

  test('a list ends the script with a clear error, though bash can run it', () => {
    const stderr = 'synopt: <b> is a list, and this shell has no arrays. Run the script with bash or zsh.\n';
    expect(runScript(paths.dash, 'p <a> [<b>...]')).toEqual({ status: 1, stdout: '', stderr });
    expect(runScript(paths.bash, 'p <a> [<b>...]')).toEqual(worked);
  });
});

describe.for(['bash', 'zsh'])('in %s', (name) => {
  const check = test.runIf(paths[name]);
  const cwd = join(space.folder, name);
  const runScript = (text, ...args) =>
    run(paths[name], [space.write(`${name}/script`, text), ...args], { cwd, env: { PATH: space.PATH } });

  check('words arrive whole and are never run', () => {
    const words = ['a b', '', "it's", '"q"', 'x\ny\n', '$(touch ran)', '`touch ran`', '*', '~', '\\', '!!', '[0]=x'];
    words.push("'; touch ran; '", '-n', '--', 'é😀', '\x1b[31m', '\r', '=ls', '{a,b}');
    const script = `# Usage: p --one=<x> [--none=<x>] [--] <word>...\nset -eu\n${evaluate}
printf '%s\\0' "$arg_one" "$arg_none" "\${arg_word[@]}"`;
    const result = runScript(script, '--one', words.join(''), '--', ...words);
    expect(result).toEqual({ status: 0, stderr: '', stdout: `${[words.join(''), '', ...words].join('\0')}\0` });
    expect(readdirSync(cwd)).toEqual(['script']);
  });

  check('help ends the script with 0', () => {
    const help = "It's $(touch ran) 100%s \\n.\nUsage: p <a>";
    const script = `${help.replace(/^/gm, '# ')}\n${evaluate}\necho went on`;
    expect(runScript(script, '--help')).toEqual({ status: 0, stdout: `${help}\n`, stderr: '' });
  });

  describe("the manual's line for a sourced script", () => {
    const [line] = /^eval .*--sourced.*$/m.exec(readFileSync(join(root, 'docs/cli.md'), 'utf8'));
    space.write(`bin/hi-${name}`, `#!/usr/bin/env ${name}\n# Usage: hi <a>\n${line}\necho "hi $arg_a"`);
    const typed = (command) => run(paths[name], ['-c', `${command}; echo "status $?"`], { env: { PATH: space.PATH } });

    check.for(['. ', '', 'bash '])('works as "%shi", from the PATH', (start) => {
      expect(typed(`${start}hi-${name} x`)).toEqual({ status: 0, stdout: 'hi x\nstatus 0\n', stderr: '' });
      expect(typed(`${start}hi-${name} -h`)).toEqual({ status: 0, stdout: 'Usage: hi <a>\nstatus 0\n', stderr: '' });
      expect(typed(`${start}hi-${name} x y`)).toMatchObject({
        stdout: 'status 1\n',
        stderr: expect.stringMatching(/^error/),
      });
    });
  });

  check.for([
    ['a mistake', 'p <a>', evaluate, ['x', '$(touch ran)'], '$(touch ran)'],
    ['a faulty text', 'p [<a>', evaluate, [], 'script:1:12: This "[" is never closed'],
    ['two keys with one name', 'p <file> FILE', evaluate, [], '<file> and FILE would both have the variable arg_file'],
    ['an unreadable file', 'p', 'eval "$(synopt shell missing -- "$@")"', [], 'missing: Cannot read it'],
    ['a forgotten --', 'p', 'eval "$(synopt shell "$0" "$@")"', ['x'], 'error:'],
    ['a forgotten -- before --help', 'p', 'eval "$(synopt shell "$0" "$@")"', ['--help'], 'synopt shell'],
    ['a misspelt option first', 'p', 'eval "$(synopt --prefx=a shell "$0" -- "$@")"', [], '--prefix'],
    ['a bad prefix', 'p', 'eval "$(synopt shell --prefix=1 "$0" -- "$@")"', [], '--prefix must be'],
    ['bytes that are not UTF-8', 'p <a>', `set -- $'\\xff'; ${evaluate}`, [], 'Argument 1 is not valid UTF-8'],
  ])('%s ends the script with 1', ([, usage, line, args, words]) => {
    const result = runScript(`# Usage: ${usage}\n${line}\necho went on`, ...args);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(words) });
    expect(readdirSync(cwd)).toEqual(['script']);
  });
});

test.runIf(paths.bash)('examples/backup.sh', () => {
  const backup = (...args) =>
    run(join(root, 'examples/backup.sh'), args, { cwd: space.folder, env: { PATH: space.PATH, BACKUP_SUFFIX: '~' } });
  const read = (name) => readFileSync(join(space.folder, name), 'utf8');
  space.write('my notes', 'new');
  space.write('safe/my notes', 'old');
  expect(backup('-n', 'my notes', 'safe').stdout).toBe('my notes -> safe/my notes\n');
  expect(read('safe/my notes')).toBe('old');
  const stdout = 'my notes -> safe/my notes\nkept safe/my notes~\n';
  expect(backup('my notes', 'safe', '-vv')).toEqual({ status: 0, stdout, stderr: '' });
  expect([read('safe/my notes'), read('safe/my notes~')]).toEqual(['new', 'old']);
});
