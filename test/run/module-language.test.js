// Tags and settings mean the same where a command line leads through modules.
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../../src/index.js';

const topHelp = `Usage:
  top [options] remote [<args>...]
  top [options] [serve options] serve [<args>...]
  top [options] [preview options] preview [<args>...]
  top [options] legacy [<args>...]
  top [options] secret [<args>...]
  top [options] exec [<args>...]

Commands:
  remote, r  Remotes.
  legacy     Old [deprecated: write remote].
  secret     Hush [hidden].

Options:
  -c, --config=<file>  Settings.
  --tags=<t>           Labels [separator: ,].
  --[no-]cache         Cache.
  -n, --dry-run        Do nothing.
  --old                Old [deprecated].
  --trace              Hush [hidden].

Serve options:
  -p, --port=<p>  [default: 3000]

Preview options:
  -P, --port=<p>  [default: 4000]`;

const remoteHelp = `Usage:
  remote add [add options] <name>
  remote remove [remove options] <name>
  remote login --user=<u>
  remote watch [--watch] [<watch>]
  remote purge

Commands:
  remove, rm  Remove.
  purge       Hush [hidden].

Add options:
  -f, --fetch=<ref>  What to fetch.
  --mirror           Old [deprecated].

Remove options:
  -f, --force  Do not ask.`;

const result = (args, { command, parent, warnings, rest }) => ({ args, command, parent, warnings, rest });

function tool(settings = {}, moduleSettings = settings) {
  const module = (help, keys = [''], own = moduleSettings) => ({
    load: () => compile(help, own).command(Object.fromEntries(keys.map((key) => [key, result]))),
  });
  return compile(topHelp, settings).command({
    remote: module(remoteHelp, ['add', 'remove', 'login', 'watch', 'purge']),
    serve: module('Usage: serve'),
    preview: module('Usage: preview'),
    legacy: module('Usage: legacy'),
    secret: module('Usage: secret'),
    exec: module('Usage: exec [-q] <word>...'),
  });
}

const call = (line, settings, moduleSettings) => tool(settings, moduleSettings)(line.split(' '));
const refusal = (promise) => promise.then(expect.unreachable, (exit) => exit);
const offered = async (...words) => (await tool().complete(words)).map(({ value }) => value);

describe('owned options', () => {
  test.each([
    ['serve', '3000'],
    ['preview', '4000'],
    ['serve -p 1', '1'],
    ['preview -P 2', '2'],
    ['-P 3 preview', '3'],
  ])("of the parent follow the module's name: %s", async (line, port) => {
    expect((await call(line)).parent['--port']).toBe(port);
  });

  test('of a module follow its command', async () => {
    expect((await call('remote add -f main a -n')).args).toMatchObject({ '--fetch': 'main', '--force': false });
    expect(await call('remote remove -nf a')).toMatchObject({
      args: { '--force': true },
      parent: { '--dry-run': true },
    });
  });

  test('are shown and offered only under their command', async () => {
    const { message } = await refusal(call('preview -h'));
    expect(message).toContain('4000');
    expect(message).not.toContain('3000');
    expect((await refusal(call('remote -h'))).message).not.toContain('--port');
    expect(await offered('preview', '--po')).toEqual(['--port']);
    expect(await offered('remote', 'remove', '--f')).toEqual(['--force']);
    expect((await refusal(call('remote add a --port 1'))).message).toMatch(/--port.*belongs to 'serve'/);
  });
});

describe('aliases', () => {
  test("lead to a module and to its handlers, under the command's own name", async () => {
    expect(await call('r rm a')).toMatchObject({ command: 'remove', args: { remove: true }, parent: { remote: true } });
  });

  test('work for help and completion, but have no page and are not offered', async () => {
    expect((await refusal(call('help r rm'))).message).toBe((await refusal(call('remote remove -h'))).message);
    expect(await offered('r', 'r')).toEqual(['remove']);
    expect((await tool().helpPages()).map(({ command }) => command)).not.toContain('r');
  });
});

test('what is hidden works, but is never shown', async () => {
  expect((await call('secret --trace')).parent).toMatchObject({ secret: true, '--trace': true });
  expect((await call('remote purge')).command).toBe('purge');
  const shown = [
    JSON.stringify(await tool().helpPages()),
    ...(await Promise.all([[''], ['remote', ''], ['serve', '--']].map((words) => offered(...words)))),
  ];
  for (const line of ['secrt', 'remote purg', 'remote', 'serve --trce'])
    shown.push((await refusal(call(line))).message);
  expect(shown.join()).not.toMatch(/secret|purge|trace|Hush/);
});

test('what is deprecated warns once, from every level', async () => {
  expect((await call('legacy')).warnings).toEqual(["The command 'legacy' is deprecated: write remote."]);
  const warnings = ['--old is deprecated.', '--mirror is deprecated.'];
  expect((await call('remote add a --mirror --old')).warnings).toEqual(warnings);

  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await call('legacy');
  await tool().run({ argv: 'remote add a --mirror --old' });
  const printed = write.mock.calls.map(([text]) => text);
  write.mockRestore();
  expect(printed).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
});

test("a parent's list and switch are read after the module's name too", async () => {
  expect((await call('serve --tags a,b --cache=false')).parent).toMatchObject({
    '--tags': ['a', 'b'],
    '--cache': false,
  });
});

describe('lastWins', () => {
  const lastWins = { lastWins: true };

  test("takes the last use on either side of the module's name", async () => {
    expect((await call('-c a remote add x -c b', lastWins)).parent['--config']).toBe('b');
    expect((await call('remote add x -f a -f b', lastWins)).args['--fetch']).toBe('b');
  });

  test('of the program holds in a module that does not say otherwise', async () => {
    expect((await call('remote add x -f a -f b', lastWins, {})).args['--fetch']).toBe('b');
    expect((await refusal(call('remote add x -f a -f b', lastWins, { lastWins: false }))).error.code).toBe('repeated');
    expect((await call('serve -c a -c b', lastWins, { lastWins: false })).parent['--config']).toBe('b');
  });
});

describe('strict', () => {
  const strict = { strict: true };

  test.each([
    ['-c --dry-run serve', 'missing-value'],
    ['serve -c --dry-run', 'missing-value'],
    ['remote add a --fetch --dry-run', 'missing-value'],
    ['exec —dry-run', 'unknown-option'],
    ['remote add a -fetch', 'unknown-option'],
  ])('refuses %s', async (line, code) => {
    expect((await refusal(call(line, strict))).error.code).toBe(code);
  });

  test('of the program holds in a module that does not say otherwise', async () => {
    expect((await refusal(call('serve -c --dry-run', strict, {}))).error.code).toBe('missing-value');
    expect((await call('remote add a -f -n', strict, { strict: false })).args['--fetch']).toBe('-n');
  });
});

test.each([
  [{ optionsFirst: 'after-commands' }, 'exec -q -n ls -q --old', ['ls', '-q', '--old']],
  [{ allowUnknown: 'words' }, 'exec -q --color ls -n', ['--color', 'ls']],
])('a module with %j can wrap another program', async (settings, line, words) => {
  for (const own of [{}, settings])
    expect(await call(line, own, settings)).toMatchObject({
      args: { '-q': true, '<word>': words },
      parent: { '--dry-run': true },
    });
});

describe('the function defaults', () => {
  test('is called once with the options of all levels, and serves them all', async () => {
    const defaults = vi.fn(() => ({ '--user': 'ann', '--tags': 'a,b' }));
    const { args, parent } = await tool()(['remote', 'login', '-c', 'file'], { defaults });
    expect([args['--user'], parent['--tags']]).toEqual(['ann', ['a', 'b']]);
    expect(defaults.mock.calls).toEqual([[expect.objectContaining({ '--config': 'file', '--user': null })]]);
  });

  test('is not called for help or the version', async () => {
    for (const line of ['remote -h', 'help remote add', 'remote help add', 'remote --version'])
      expect(
        await refusal(tool({ version: '1' }, {})(line.split(' '), { defaults: expect.unreachable })),
      ).toMatchObject({ status: 0 });
  });

  test('reports what it throws as a mistake', async () => {
    const defaults = () => JSON.parse('{');
    expect((await refusal(tool()(['serve'], { defaults }))).error.code).toBe('invalid-value');
  });
});

test('camel-case keys that meet are told apart in each dictionary', async () => {
  const { args, parent } = await call('remote watch x -n', { keys: 'camel' });
  expect(args).toMatchObject({ watch: false, watchArg: 'x', watchCommand: true });
  expect(parent).toMatchObject({ dryRun: true, remote: true });
});

test("a parent's option keeps its camel-case key from a command on a level below", async () => {
  const camel = { keys: 'camel' };
  const low = compile('Usage: low', camel).command({ '': result });
  const mid = compile('Usage:\n mid low\n mid watch', camel).command({ low: { load: () => low }, watch: result });
  const top = compile('Usage: top [--watch] mid', camel).command({ mid: { load: () => mid } });
  expect((await top(['mid', 'low', '--watch'])).parent).toEqual({
    watch: true,
    watchCommand: false,
    mid: true,
    low: true,
  });
});

test('one alias leads to another module under each parent', async () => {
  const loading = (name) => ({ load: async () => compile('Usage: m').command({ '': () => name }) });
  const help = 'Usage:\n  p env remove\n  p user rename\n\n  env remove, r  Drop.\n  user rename, r  Move.';
  const command = compile(help).command({ 'env remove': loading('remove'), 'user rename': loading('rename') });
  expect([await command(['env', 'r']), await command(['user', 'r'])]).toEqual(['remove', 'rename']);
});
