import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { diff } from '../../src/tools/index.js';

const usage = (...lines) => `Usage:\n${lines.map((line) => `  p ${line}`).join('\n')}\n`;
const options = (...lines) =>
  `${usage('[options] [<file>]')}\nOptions:\n${lines.map((line) => `  ${line}\n`).join('')}`;
const listed = (changes) => changes.map(({ kind, text }) => `${kind}: ${text}`);

/** The breaks, once both parsers have confirmed each. */
function breaks(oldHelp, newHelp, settings) {
  const result = diff(oldHelp, newHelp, settings);
  expect(result.cutShort).toEqual([]);
  for (const { kind, argv, env } of result.breaks) {
    const [before, after] = [oldHelp, newHelp].map((help) => compile(help, settings).parse(argv, { env }));
    expect(before.kind).not.toBe('error');
    expect(after.kind === 'error').toBe(kind !== 'changed');
    expect(after.args).not.toEqual(before.args ?? 'help');
  }
  return listed(result.breaks);
}

describe('a change to the usage', () => {
  test.for([
    [['add', 'rm <f>'], ['add'], ['refused: p rm f1']],
    [['(a|b|c)'], ['a'], ['refused: p b', 'refused: p c']],
    [['go [<a>]'], ['go <a>'], ['refused: p go']],
    [['go'], ['go --to=<t>'], ['refused: p go']],
    [['<a> <b>'], ['<b> <a>'], ['changed: p a1 b1']],
    [['<file>'], ['<path>'], ['changed: p file1']],
    [['<a>'], ['<a>...'], ['changed: p a1']],
    [['[-a] [-b] [-c]'], ['[-a | -b] [-c]'], ['refused: p -a -b']],
    [['[-a -b]'], ['[(-a -b)]'], ['refused: p -a', 'refused: p -b']],
    [['a [-f]', 'b [-f]'], ['a [-f]', 'b'], ['refused: p b -f']],
    [['<name>'], ['list', '<name>'], ['changed: p list']],
    [['list', '<name>'], ['<name>', 'list'], ['changed: p list']],
    [['go <a>'], ['<b> stop', 'go <a>'], ['changed: p go stop']],
    [['-v...'], ['-v [-v -v -v]'], ['refused: p -v -v -v -v -v']],
    [['--m=(a|b)'], ['--m=(a|c)'], ['refused: p --m=b']],
    [['<n>'], ['[-1] <n>'], ['refused: p -1']],
    [['[-a -b]'], ['[-a -b] [--c]'], []],
    [['a <x>', 'b <y>'], ['b <y>', 'a <x>'], []],
    [['(a|b) <x>'], ['a <x>', 'b <x>'], []],
  ])('%j to %j', ([before, after, expected]) => {
    expect(breaks(usage(...before), usage(...after))).toEqual(expected);
  });
});

describe('a change to an option', () => {
  test.for([
    [['-f, --force  F.', '-q  Q.'], ['-q  Q.'], ['refused: p --force']],
    [['-f, --force  F.'], ['--force  F.'], ['refused: p -f']],
    [['-v  V.'], ['-v, --verbose  V.'], ['changed: p -v']],
    [['-f, --force  F.'], ['--force  F.', '-f, --full  G.'], ['changed: p -f', 'abbreviation: p --f']],
    [['-n <n>  [default: 1]'], ['-n <n>  [default: 2]'], ['changed: p']],
    [['-n <n>  N.'], ['-n <n>  [default: 2]'], ['changed: p']],
    [['-n <n>  N.'], ['-n <n>  [type: int]'], ['refused: p -n n1', 'changed: p -n 1']],
    [['-n <n>  [type: int]'], ['-n <n>  N.'], ['changed: p -n 1']],
    [['--n=<n>  [type: number]'], ['--n=<n>  [type: int]'], ['refused: p --n=0.5']],
    [['--n=<n>  [type: int] [range: 1..9]'], ['--n=<n>  [type: int] [range: 1..5]'], ['refused: p --n=8']],
    [['--m=<m>  [choices: a b c]'], ['--m=<m>  [choices: a]'], ['refused: p --m=b', 'refused: p --m=c']],
    [['--m=<m>  [choices: a b]'], ['--m=<m>  M.'], ['changed: p --m=A']],
    [['--m=<m>  M.'], ['--m [<m>]  M.'], ['refused: p --m -m1']],
    [['--m=<m>  M.'], ['--m=<m>  [choices: x y]'], ['refused: p --m=m1', 'changed: p --m=X']],
    [
      ['--tag=<t>  [repeatable]'],
      ['--tag=<t>  T.'],
      ['refused: p --tag=tag1 --tag=tag1', 'changed: p', 'changed: p --tag=tag1'],
    ],
    [['--out  O.'], ['--out=<f>  O.'], ['refused: p --out', 'changed: p', 'changed: p --out file1']],
    [['--c[=<w>]  C.'], ['--c [<w>]  C.'], ['changed: p --c c1']],
    [['--[no-]cache  C.'], ['--cache  C.'], ['refused: p --no-cache', 'refused: p --cache=false', 'changed: p']],
    [['--key=<k>  [env: KEY]'], ['--key=<k>  [env: P_KEY]'], ['changed: KEY=key1 p']],
    [['--verbose  V.'], ['--verbose  V.', '--verify  W.'], ['abbreviation: p --ver']],
    [['--dry-run  D.'], ['--dry-run  D.', '--dry  W.'], ['changed: p --dry', 'abbreviation: p --dr']],
    [['-q  Q.'], ['-q  Q.', '-h, --host=<h>  H.'], ['refused: p -h']],
    [['--out=<f>  Where.'], ['--out FILE  Where to write it [type: file].'], []],
  ])('%j to %j', ([before, after, expected]) => {
    expect(breaks(options(...before), options(...after))).toEqual(expected);
  });

  test('a default counts where only lines that do not take the option can show it', () => {
    const help = (format) => `${usage('ls', 'cat --as=<f>')}\n  --as=<f>  [default: ${format}]`;
    expect(breaks(help('json'), help('xml'))).toEqual(['changed: p ls']);
  });

  test('is found where the first line cannot show it', () => {
    const help = (type) => `${usage('go [options]', '[options]')}\n  --n <n> [<n>...]  [type: ${type}]`;
    expect(breaks(help('number'), help('int'), { optionsFirst: true })).toEqual(['refused: p --n 0.5']);
  });

  test('says what a key was and is', () => {
    const messages = (before, after) => diff(before, after).breaks.map(({ message }) => message);
    expect(messages(options('-n <n>  [default: 1]'), options('-n <n>  [default: 2]'))).toEqual([
      '-n was "1" and is now "2".',
    ]);
    expect(messages(usage('<file>'), usage('<path>'))).toEqual([
      '<file> was "file1" and is no longer a key. Now <path> is "file1".',
    ]);
  });
});

describe('commands and tags', () => {
  const pkg = (names) => `${usage('install <name>')}\nCommands:\n  ${names}  Fetch.`;
  const site = (dev, preview) =>
    `${usage('dev [dev options]', 'preview [preview options]')}\nDev options:\n  ${dev}\n\nPreview options:\n  ${preview}`;
  const port = (number) => `--port=<n>  [default: ${number}]`;

  test.for([
    ['an alias goes', pkg('install, i, add'), pkg('install, i'), ['refused: p add name1']],
    ['an alias comes', pkg('install'), pkg('install, i'), []],
    [
      'an alias takes a value',
      `${usage('ls', '<f>')}\n  ls  List.`,
      `${usage('ls', '<f>')}\n  ls, l  List.`,
      ['changed: p l'],
    ],
    ["one command's default", site(port(1), port(2)), site(port(1), port(3)), ['changed: p preview']],
    [
      "one command's short name",
      site('-f, --fast  F.', '-f, --full  F.'),
      site('-f, --fast  F.', '--full  F.'),
      ['refused: p preview -f'],
    ],
    [
      'a separator comes',
      options('--a=<a>  [repeatable]'),
      options('--a=<a>  [repeatable] [separator: ,]'),
      ['changed: p --a=a1,a2'],
    ],
    [
      'a separator changes',
      options('--a=<a>  [separator: ,]'),
      options('--a=<a>  [separator: ;]'),
      ['changed: p --a=a1,a2'],
    ],
    ['an option is hidden', options('--a  A.'), options('--a  A [hidden].'), []],
    ['a hidden option goes', options('--a  A [hidden].', '-q  Q.'), options('-q  Q.'), ['refused: p --a']],
  ])('%s', ([, before, after, expected]) => {
    expect(breaks(before, after)).toEqual(expected);
  });

  test('an option that a command describes anew', () => {
    const help = (form) =>
      `${usage('go [options] [go options]')}\nOptions:\n  --to=<t>  T.\n\nGo options:\n  --to${form}  T.`;
    expect(breaks(help('[=<t>]'), help('=<t>'))).toEqual(['refused: p go --to']);
  });

  test('an option that now takes the command for its value', () => {
    const help = (form) => `${usage('go [options]')}\n  --color${form}  C.`;
    expect(breaks(help('[=<w>]'), help(' [<w>]'))).toEqual(['refused: p --color go']);
  });

  test('a deprecation is no break', () => {
    const result = diff(options('--a  A.'), options('--a  A [deprecated: write --b].'));
    expect(result.breaks).toEqual([]);
    expect(result.deprecations).toMatchObject([{ text: 'p --a', message: expect.stringContaining('write --b') }]);
  });
});

describe('settings', () => {
  test.for([
    [{ program: 'p remote' }, usage('remote (add|rm)'), usage('remote add'), ['refused: p remote rm']],
    [{ optionsFirst: true }, usage('[-a -b] <c>'), usage('[-a] <c>'), ['refused: p -b c1']],
    [{ optionsFirst: 'after-commands' }, usage('go [-a -b] <c>'), usage('go [-a] <c>'), ['refused: p go -b c1']],
    [{ stopAt: '--run' }, usage('[-a] --run=<c>'), usage('--run=<c>'), ['refused: p -a --run run1']],
    [{ strict: true }, usage('<f>'), usage('<f>', 'init <dir>'), ['refused: p init']],
    [{ lastWins: true }, usage('[-a]'), usage('[-a...]'), ['changed: p', 'changed: p -a']],
    [{ allowUnknown: 'words' }, usage('<a>'), usage('[-l] <a>'), ['refused: p -l']],
    [{ abbreviations: false }, usage('[--verbose]'), usage('[--verbose --verify]'), []],
  ])('%j', ([settings, before, after, expected]) => {
    expect(breaks(before, after, settings)).toEqual(expected);
  });

  test('an option to stop at may be new', () => {
    expect(listed(diff(usage('[-a]'), usage('[-a] [--run=<c>]'), { stopAt: '--run' }).additions)).toEqual([
      'added: p --run run1',
    ]);
  });

  test('a misspelt one is refused', () => {
    expect(() => diff(usage('a'), usage('a'), { optionFirst: true })).toThrow('Did you mean "optionsFirst"?');
  });
});

test('additions are listed', () => {
  const before = `${usage('build [options]')}\nOptions:\n  --as=<f>  [choices: json]`;
  const after = `${usage('build [options] [<dir>]', 'push <to>')}\nOptions:\n  --as=<f>  [choices: json xml]\n  -n, --dry-run  D.`;
  const { breaks, additions } = diff(before, after);
  expect(breaks).toEqual([]);
  expect(additions.map(({ text }) => text)).toEqual([
    'p build dir1',
    'p build --as=xml',
    'p build --dry-run',
    'p push to1',
  ]);
});

describe('large lines', () => {
  const flags = Array.from({ length: 40 }, (_, at) => `--flag${at}x`);

  test('many options are searched to the end', () => {
    const [before, after] = [`[${flags.join(' ')}] <a>`, `[${flags.slice(2).join(' ')}] [--flag0x | --flag1x] <a>`];
    expect(breaks(usage(before), usage(after))).toEqual(['refused: p a1 --flag0x --flag1x']);
  });

  test('a new command beside a line with none is searched to the end, among many options', () => {
    const commands = (count) => Array.from({ length: count }, (_, at) => `c${at} [options] <f>`);
    const help = (count) => `${usage(...commands(count), '[options] <a> <b>')}\n${flags.join('  F.\n')}  F.`;
    expect(breaks(help(30), help(31))).toEqual(['changed: p c30 b1']);
  });

  test('a search that is cut short says so, and still finds the likely breaks', () => {
    const pairs = flags.map((flag) => `[${flag} | ${flag}y]`).join(' ');
    const result = diff(usage(`${pairs} [<a>]`), usage(pairs.replaceAll('|', '||')));
    expect(listed(result.breaks)).toEqual(['refused: p a1']);
    expect(result.cutShort[0]).toBe(`p ${pairs} [<a>]`);
  });
});
