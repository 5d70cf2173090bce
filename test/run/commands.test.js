import { describe, expect, test, vi } from 'vitest';
import { compile, DocoptExit } from '../../src/index.js';

const fleet = compile(`Ships.

Usage:
  fleet ship new <name>...
  fleet ship <name> move <x> [--speed=<kn>]
  fleet mine (set|remove) [all] [mine options]
  fleet help [<command>...]
  fleet --version

Arguments:
  <x>  Where to.

Options:
  --speed=<kn>  Knots,
                at most.

Mine options:
  --moored  It stays.`);

const handlers = {
  'ship new': (args) => args['<name>'],
  'ship move': async (_, { command, sources }) => [command, sources['<x>']],
  'mine set': (_, { command }) => command,
  'mine remove': (_, { error }) => error('No \x07 mine.'),
};
const run = async (argv, own = handlers, parser = fleet) => parser.run(own, { argv, exit: false });
const printed = (promise) =>
  promise.then(
    () => expect.unreachable(),
    ({ message }) => message,
  );

describe('run', () => {
  test('gives the result of the handler, sync or async', async () => {
    expect(await run('ship new a b')).toEqual(['a', 'b']);
    expect(await run('ship a move 1')).toEqual(['ship move', 'argv']);
  });

  test('a handler serves the longer commands of its line, unless they have their own', async () => {
    expect(await run('mine set all')).toBe('mine set all');
    expect(await run('mine set all', { ...handlers, 'mine set all': () => 'own' })).toBe('own');
    expect(await run('b a b', { a: () => 'a', b: () => 'b' }, compile('Usage: p (a|b)...'))).toBe('b');
  });

  test("a handler's own mistake has the form of all others", async () => {
    await expect(run('mine remove')).rejects.toMatchObject({
      status: 1,
      message:
        "error: No \\u0007 mine.\n\nUsage:\n  fleet mine (set|remove) [all] [mine options]\n\nRun 'fleet --help' for more.",
    });
    expect(() => compile('Usage: p', { errorStatus: 2 }).error('No.', { exit: false })).toThrow(
      expect.objectContaining({ status: 2, message: "error: No.\n\nUsage:\n  p\n\nRun 'p --help' for more." }),
    );
  });

  test.each([
    [{ ...handlers, 'ship mvoe': () => {} }, 'lacks: "ship mvoe". Did you mean "ship move"?'],
    [{ 'ship new': () => {} }, 'There is no handler for "ship move", "mine set"'],
    [{ ...handlers, 'ship new': 'new.js' }, 'must be a function or { load }'],
  ])("wrong handlers are the author's error, whatever argv is: %#", async (own, message) => {
    await expect(run('--help', own)).rejects.toThrow(TypeError);
    await expect(run('--help', own)).rejects.toThrow(message);
  });

  test('a command on another line needs its own handler', async () => {
    await expect(run('', { remote() {} }, compile('Usage:\n p remote\n p remote add'))).rejects.toThrow('"remote add"');
  });
});

describe('a line that needs no handler', () => {
  const answer = (usage, argv, settings) =>
    compile(`Usage:\n  p go\n  ${usage}`, settings)
      .run({ go() {} }, { argv, exit: false })
      .then(expect.unreachable, ({ status, message }) => [status, message.split('\n')[0]]);

  test.each([
    ['p --version', '--version', {}, [1, 'error: p has no version number to show.']],
    ['p --help | --version', '--version', { help: false }, [1, 'error: p has no version number to show.']],
    ['p --version\n\n  -V, --version  Show it.', '-V', {}, [1, 'error: p has no version number to show.']],
    ['p -h | --help', '-h', { help: false }, [0, 'Usage:']],
    ['p [--help] [--version]', '', {}, [0, 'Usage:']],
    ['p help [<topic>]', 'help', {}, [0, 'Usage:']],
    ['p help go', 'help go', {}, [0, 'Usage:']],
    ['p <file> help', 'a help', {}, [0, 'Usage:']],
  ])('gets an answer: %j on "%s" with %j', async (usage, argv, settings, expected) => {
    expect(await answer(usage, argv, settings)).toEqual(expected);
  });
});

describe('help on a command', () => {
  test.each(['mine --help', 'help mine', '-h mine set'])('%s shows its lines and options', async (argv) => {
    expect(await printed(run(argv))).toBe(
      'Usage:\n  fleet mine (set|remove) [all] [mine options]\n\nMine options:\n  --moored  It stays.',
    );
  });

  test("keeps the author's own text", async () => {
    expect(await printed(run('ship a move -h'))).toBe(
      'Usage:\n  fleet ship <name> move <x> [--speed=<kn>]\n\nArguments:\n  <x>  Where to.\n\nOptions:\n  --speed=<kn>  Knots,\n                at most.',
    );
  });

  test('with no command it is the whole text, as it always is for parse', async () => {
    expect(await printed(run('help'))).toBe(fleet.spec.text);
    expect(fleet.parse(['mine', '--help']).text).toBe(fleet.spec.text);
  });

  test("the author's own handler of help wins", async () => {
    expect(await run('help me', { ...handlers, help: (args) => args['<command>'] })).toEqual(['me']);
  });
});

describe('modules', () => {
  function tool() {
    const leaf = compile('Usage: top mid leaf [-v <level>] <x>\n\n  -v <level>  Its own.', { program: 'top mid leaf' });
    const leafCommand = leaf.command({ '': (args, { parent }) => ({ args, parent }) });
    const loadLeaf = vi.fn(async () => ({ default: leafCommand }));
    const mid = compile('Usage:\n  mid [-m] leaf <args>...\n  mid stay').command({
      leaf: { load: loadLeaf },
      stay: () => 'stayed',
    });
    const top = compile(
      'Usage:\n  top [options] mid [<args>...]\n  top own [--only]\n\nOptions:\n  -v  Say more.\n  --ink=<i>  [choices: red blue]',
      { errorStatus: 2 },
    );
    return { top: top.command({ mid: { load: async () => mid }, own: () => 'own' }), leafCommand, loadLeaf };
  }

  test('are loaded only when their command is used', async () => {
    const { top, loadLeaf } = tool();
    expect([await top(['own']), await top(['mid', 'stay'])]).toEqual(['own', 'stayed']);
    expect(loadLeaf).not.toHaveBeenCalled();
  });

  test("see the parents' options from any place, unless they have the name themselves", async () => {
    const { args, parent } = await tool().top(['-v', 'mid', 'leaf', 'a', '-m', '--ink=RED', '-v', '3']);
    expect(args).toEqual({ '-v': '3', '<x>': 'a' });
    expect(parent).toMatchObject({ '-v': true, '-m': true, '--ink': 'red' });
  });

  test('keep a separator that came before their name', async () => {
    expect((await tool().top(['--', 'mid', 'leaf', '-x'])).args['<x>']).toBe('-x');
  });

  test('can be called as functions', async () => {
    const { leafCommand } = tool();
    expect(await leafCommand(['a'])).toEqual({ args: { '-v': null, '<x>': 'a' }, parent: {} });
    await expect(leafCommand([])).rejects.toThrow(DocoptExit);
  });

  test("end with the program's status, and say where a parent's option belongs", async () => {
    await expect(tool().top(['mid', 'leaf'])).rejects.toMatchObject({ status: 2, error: { code: 'missing' } });
    await expect(tool().top(['mid', 'stay', '--only'])).rejects.toThrow(
      "--only cannot be used with 'mid'. It belongs to 'own'.",
    );
  });

  test("suggest their parents' options", async () => {
    await expect(tool().top(['mid', 'leaf', 'a', '--inc'])).rejects.toThrow('Did you mean --ink?');
  });

  test('give their help in one call', async () => {
    const pages = await tool().top.helpPages();
    expect(pages.map(({ command }) => command)).toEqual(['', 'mid', 'mid leaf', 'mid stay', 'own']);
    expect(pages[2].text).toBe(await printed(tool().top(['help', 'mid', 'leaf'])));
    expect(pages[2].text).toMatch(/-v <level> {2}Its own\.\n\nOptions of top:\n {2}--ink=<i>/);
  });

  test("complete their own words and their parents' options", async () => {
    const offered = async (...words) => (await tool().top.complete(words)).map(({ value }) => value);
    expect(await offered('mid', 'l')).toEqual(['leaf']);
    expect((await offered('mid', 'leaf', '-m', '-')).sort()).toEqual(['--ink', '-v']);
    expect(await offered('mid', 'leaf', '--ink', 'r')).toEqual(['red']);
  });

  test.each([
    [{}, 'must export, as its default, what parser.command() returns'],
    [compile('Usage: top mid go').command({ 'mid go': () => {} }), 'with the setting "program"'],
  ])("that are wrongly made are the author's error: %#", async (loaded, message) => {
    await expect(run('mid', { mid: { load: () => loaded } }, compile('Usage: top mid'))).rejects.toThrow(message);
  });
});
