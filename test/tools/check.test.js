// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are shell code
import { describe, expect, test } from 'vitest';
import { check } from '../../src/tools/index.js';

const help = `Usage:
  ship build [options] [<dir>]
  ship push [options] --token=<t> <target>

Options:
  --port=<n>   Where [type: int] [env: PORT].
  --token=<t>  Who [env: TOKEN].
  -q           Say less.
`;
const fenced = (code, language = 'sh') => `\`\`\`${language}\n${code}\n\`\`\`\n`;

/** How many lines were checked, and the numbers of those that failed. */
function summary(page, settings, text = help) {
  const { checked, failures } = check(text, { page }, settings);
  return [checked, ...failures.map(({ line }) => line)];
}

test("a failure has its page, its line and the parser's message", () => {
  expect(check(help, { 'a.md': `Text.\n\n${fenced('ship build\nship build \\\n  --prot 80')}` })).toEqual({
    checked: 2,
    deprecations: [],
    failures: [{ page: 'a.md', line: 5, text: 'ship build --prot 80', message: expect.stringContaining('--port') }],
  });
});

describe('finds the program', () => {
  test.for([
    '$ ship @',
    '% ship @',
    '> ship @',
    '❯ ship @',
    'ann@host:~/work$ ship @',
    '(venv) [ann@host work]$ ship @',
    'A=1 B="x y" ship @',
    '~/work (main) $ ship @',
    'host:work ann$ ship @',
    'PS C:\\work> ship @',
    'timeout 5 /usr/bin/env ship @',
    'pnpm --filter site ship @',
    'npx ship @',
    'npx -y -p other @acme/ship@2 @',
    'npm exec ship -- @',
    'pnpm dlx ship @',
    'yarn ship @',
    'sudo -u ann env A=1 ship @',
    './bin/ship.js @',
    'node --import tsx src/ship.ts @',
    'cat list | ship @ | sort > out 2>&1 # Note.',
    'cd site && ship @; ls',
    'if ship @; then ls; fi',
    'out="$(ship @)"',
    'ship \\\n  @',
    '$ ship \\\n> @',
  ])('%j', (line) => {
    const at = (words) => summary(fenced(line.replace(/@(?![\w])/, words)));
    expect([at('build -q'), at('build -x')]).toEqual([[1], [1, 2]]);
  });

  test('by a name of several words, or another name', () => {
    expect(summary(fenced('ship build -q\nship push'), { program: 'ship build' }, 'Usage: ship build [-q]')).toEqual([
      1,
    ]);
    expect(summary(fenced('sh1p biuld\nship biuld'), { name: 'sh1p' })).toEqual([1, 2]);
  });
});

describe('passes over', () => {
  test.for([
    'npm install ship',
    'shipit now',
    'echo "ship it"',
    '# ship it',
    'ship build [options] <dir>',
    'ship <command>',
    'ship build --port=<n>',
    'ship (build|push)',
    'ship {build|push}',
    'ship build ...',
    'ship COMMAND',
    'ship build --port PORT',
    'ship build --port "$PORT"',
    'ship build --port=${PORT:-80}',
    'PORT=$P ship build',
    'ship push $ARGS',
    'ship "$@"',
    'ls | xargs ship push --token t',
    'ship 1.2.0',
    'ship v1.2 ready',
    '> ship@1.0.0 test',
    'pnpm --filter ship test',
    'ship build --port YOUR_PORT',
    'ship build --port={{port}}',
    '$ ls\nship is ready',
    '$ npm start\n> ship serve',
    'cat <<EOF\nship it\nEOF',
    'echo "a\nship it"',
    'Usage:\n  ship push',
  ])('%j', (code) => {
    expect(summary(fenced(code))).toEqual([0]);
  });

  test.for([
    'ship build --prot=$PORT',
    'ship build "$DIR" --port x',
    'ship build a[12] b',
    'ship push "$T"',
    'ship build a *.js',
  ])('but not %j', (code) => {
    expect(summary(fenced(code))).toEqual([1, 2]);
  });
});

describe('Markdown', () => {
  test.for([
    ['tildes', '~~~console\n$ ship x\n~~~', [1, 2]],
    ['no language', fenced('ship x', ''), [1, 2]],
    ['attributes', fenced('ship x', 'Bash title="a"'), [1, 2]],
    ['CRLF and a mark', `\ufeff${fenced('ship build \\\n -q\nship x')}`.replaceAll('\n', '\r\n'), [2, 4]],
    ['colour codes', fenced('\x1b[32m$\x1b[0m ship x'), [1, 2]],
    ['a fence in a list', '1. Run:\n\n    ```sh\n    ship x\n    ```', [1, 4]],
    ['a fence after a bullet', '- ```sh\n  ship x\n  ```\nship y', [1, 2]],
    ['a quote', '> ```sh\n> ship x\n> ```\nship y', [1, 2]],
    ['a fence that is never closed', '```\nship x', [1, 2]],
    ['indented code', 'Run:\n\n    ship x\n\n\tship y\nship z', [2, 3, 5]],
    ['indented code in a list', '- Run:\n\n      ship x', [1, 3]],
    ['indented prose in a list', '1.  Run:\n\n    ship x', [0]],
    ['a wrapped paragraph', 'We\n    ship x', [0]],
    ['prose and code spans', 'ship x\n\n`ship x`\n\n```ship x```', [0]],
    ['another language', fenced('ship x', 'js'), [0]],
    ['a fence in a longer one', `\`\`\`\`md\n${fenced('ship x')}\`\`\`\`\n${fenced('ship y')}`, [1, 7]],
    ['a comment', `<!--\n${fenced('ship x')}-->`, [0]],
    ['a skipped block', `<!-- synopt check: skip -->\n\n${fenced('ship x')}${fenced('ship y')}`, [1, 7]],
    ['a table of commands', fenced("ship build    Don't wait\nship x  It's gone", 'text'), [2, 3]],
    ['prose in a block', fenced('ship - a tool\nship is quick\nship finished in 3s\nship x', ''), [1, 5]],
    ['a list of files', fenced('ship\n├── src\nbin/ship.js', ''), [0]],
    ['a copy of the help', fenced(`${help}\nExamples:\n  ship x`, ''), [1, 12]],
  ])('%s', ([, page, expected]) => {
    expect(summary(page)).toEqual(expected);
  });
});

describe("the help's examples", () => {
  test.for([
    ['Examples:\n  ship build\n  ship x', [2, 12]],
    ['EXAMPLES\n  $ ship x\n  ship is done\n\n  $ ship build', [2, 11]],
    ['Examples:\n\nBuild it:\n  ship x\n\nPush it:\n  ship y\n\nSee also:\n  ship z', [2, 13, 16]],
    ['Examples:\n  - ship x\n  `ship build` builds it.', [2, 11]],
    ['Example: ship x', [1, 10]],
    ['Examples:\n\nTo build the site:\n\n  ship x', [1, 14]],
    ["Examples:\n  ship builds all by default.\n  Don't wait:\n    ship x\n  It's quick.", [1, 13]],
    ['Examples:\n  ship build -q   Build in silence\n  ship build   -x', [2, 12]],
    ['Examples:\n  ship build\n\nSee also:\n  ship x', [1]],
    ['\x1b[1mExamples:\x1b[0m\n  \x1b[32mship\x1b[0m x', [1, 11]],
  ])('%j', ([examples, expected]) => {
    expect(summary('', {}, `${help}\n${examples}`)).toEqual(expected);
  });
});

describe('a line that is meant to fail', () => {
  test('is marked with a comment, and must fail', () => {
    expect(summary(fenced('ship x # fails\nship y  # fails: no such command\nship build # fails'))).toEqual([3, 4]);
  });

  test('may give a reason in brackets, or its message after an empty line', () => {
    const [{ message }] = check(help, { page: fenced('ship biuld') }).failures;
    expect(summary(fenced(`$ ship x # fails (a typo)\n$ ship biuld\n\n${message}`))).toEqual([2]);
  });

  test('or shows the message', () => {
    const [{ message }] = check(help, { page: fenced('ship biuld') }).failures;
    expect(summary(fenced(`$ ship biuld\nerror: ${message}\n$ ship biuld\nerror: Something else.`))).toEqual([2, 4]);
  });
});

test('variables come from the line and from an earlier export', () => {
  const page = fenced('ship push a\nTOKEN=t ship push a\nPORT=x ship build\nexport TOKEN=t') + fenced('ship push a');
  expect(summary(page)).toEqual([4, 2, 4]);
});

test('a variable that is unset is gone', () => {
  expect(summary(fenced('export TOKEN=t\nship push a\nunset TOKEN\nship push a'))).toEqual([2, 5]);
});

describe('reads the whole language', () => {
  const site = `Usage:
  site dev [dev options]
  site install [install options]

Commands:
  install, i  Fetch.

Dev options:
  --watch      Rebuild.
  --trace      Say all [hidden] [env: TRACE].
  --ports=<n>  Where [type: int] [separator: ,].
  --old        Gone soon [deprecated: write --watch].

Install options:
  --watch=<dir>  What to watch.`;

  test.for([
    ['site i --watch src', [1]],
    ['site dev --watch src', [1, 2]],
    ['site install --trace', [1, 2]],
    ['site dev --trace --ports 1,2', [1]],
    ['site dev --ports 1,x', [1, 2]],
    ['export TRACE=maybe\nsite dev', [1, 3]],
  ])('%j', ([code, expected]) => {
    expect(summary(fenced(code), {}, site)).toEqual(expected);
  });

  test('and lists what is deprecated, unless the page shows the warning', () => {
    const message = '--old is deprecated: write --watch.';
    expect(check(site, { a: fenced(`$ site dev --old\n$ site dev --old\nwarning: ${message}`) })).toEqual({
      checked: 2,
      failures: [],
      deprecations: [{ page: 'a', line: 2, text: 'site dev --old', message }],
    });
  });
});

test('a quote that is never closed fails, and hides no later line', () => {
  expect(summary(fenced('ship build "a\nship x'))).toEqual([2, 2, 3]);
});

test('takes the settings that change a reading', () => {
  expect(summary(fenced('ship build --po 1'), { abbreviations: false })).toEqual([1, 2]);
  expect(summary(fenced('ship push --token -q a'), { strict: true })).toEqual([1, 2]);
  expect(summary(fenced('ship build -q -q'), { lastWins: true })).toEqual([1]);
  expect(summary(fenced('p ls -l'), { optionsFirst: true }, 'Usage: p <word>...')).toEqual([1]);
});

test('refuses arguments of the wrong type', () => {
  expect(() => check(help, 'page')).toThrow('The pages must be an object');
  expect(() => check(help, { a: 1 })).toThrow('The page "a" must be a string');
  expect(() => check(help, {}, { nmae: 'x' })).toThrow('Did you mean "name"?');
});
