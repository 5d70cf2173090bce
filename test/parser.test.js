import { describe, expect, test } from 'vitest';
import { compile, docopt } from '../src/index.js';

describe('a parser', () => {
  const help =
    'Usage: tag [--with=<t>]... [--at <x> <y>] [<file>...]\n\n  --with=<t>  [default: a b]\n  --at <x> <y>  [default: 1 2]';

  test('gives results that share no arrays', () => {
    const parser = compile(help);
    for (const list of Object.values(parser.parse([]).args)) list.push('changed');
    expect(parser.parse([]).args).toEqual({ '--at': ['1', '2'], '--with': ['a', 'b'], '<file>': [] });
    const defaults = { '--with': ['c'] };
    expect(parser.parse([], { defaults }).args['--with']).not.toBe(defaults['--with']);
  });

  test('leaves argv alone, and its matches do not follow later changes', () => {
    const argv = ['a', '--with', 'x', '--', 'b'];
    const outcome = compile(help).parse(Object.freeze(argv));
    outcome.args['<file>'].length = 0;
    expect(outcome.matches).toEqual([
      { key: '<file>', value: 'a', index: 0 },
      { key: '--with', value: 'x', index: 1 },
      { key: '<file>', value: 'b', index: 4 },
    ]);
  });

  test('gives outcomes that are plain data', () => {
    expect(JSON.parse(JSON.stringify(compile('Usage: prog go [-v]').parse(['go'])))).toEqual({
      kind: 'ok',
      args: { '-v': false, go: true },
      command: 'go',
      rest: [],
      warnings: [],
      sources: { go: 'argv' },
      matches: [{ key: 'go', value: true, index: 0 }],
    });
  });

  test('shows the lines of both values that are in conflict', () => {
    const { error } = compile('Usage:\n  p --part=(a|b) --to=(x|y)\n  p --part=(c|d) --to=(z|w)').parse([
      '--part=a',
      '--to=z',
    ]);
    expect(error.usage).toEqual(['p --part=(a|b) --to=(x|y)', 'p --part=(c|d) --to=(z|w)']);
  });

  test('reads no environment that it is not handed', () => {
    expect(compile('Usage: prog [-p <p>]\n\n  -p <p>  [env: PATH]').parse([]).args).toEqual({ '-p': null });
  });

  test('prints help without the indentation of a template literal', () => {
    const indented = `
      Greet.

      Usage:
        greet <name>
    `;
    expect(compile(indented).parse(['-h'])).toEqual({ kind: 'help', text: 'Greet.\n\nUsage:\n  greet <name>' });
  });

  test('does not recurse with the length of argv', () => {
    const words = Array.from({ length: 50_000 }, String);
    const { args } = compile('Usage: prog (<a> <b>)... <c> <d>').parse(words);
    expect([args['<a>'].length, args['<b>'].length]).toEqual([24_999, 24_999]);
  });
});

describe('spec', () => {
  const parser = compile('Usage:\n  prog go [-v] <x>...\n\nOptions:\n  -v, --verbose  Say more.');

  test('is the pattern tree, with locations', () => {
    const at = (column) => ({ line: 2, column });
    expect(parser.spec.usage[0].pattern.children).toEqual([
      { type: 'command', key: 'go', location: at(8) },
      { type: 'optional', children: [{ type: 'option', key: '--verbose', location: at(12) }], location: at(11) },
      { type: 'repeat', children: [{ type: 'positional', key: '<x>', location: at(16) }], location: at(16) },
    ]);
    expect(parser.spec.options).toMatchObject([
      { names: ['-v', '--verbose'], descriptions: [{ heading: 'Options', text: 'Say more.' }] },
    ]);
  });

  test('is plain, read-only data', () => {
    expect(JSON.parse(JSON.stringify(parser.spec))).toStrictEqual(parser.spec);
    expect(() => parser.spec.usage[0].pattern.children.pop()).toThrow(TypeError);
    expect(parser.parse(['go', '-v', 'a']).kind).toBe('ok');
  });
});

test.each([
  [() => compile(), 'The help text must be a string, not undefined.'],
  [() => compile('Usage: p', 'fast'), 'The settings must be an object, not "fast".'],
  [() => compile('Usage: p', { optionFirst: true }), 'There is no setting "optionFirst". Did you mean "optionsFirst"?'],
  [() => compile('Usage: p', { help: 'yes' }), `The setting "help" must be true, false or 'scoped', not "yes".`],
  [
    () => compile('Usage: p', { errorStatus: 256 }),
    'The setting "errorStatus" must be an integer from 0 to 255, not 256.',
  ],
  [() => compile('Usage: p [--eval]', { stopAt: ['--evl'] }), 'lacks: "--evl". Did you mean "--eval"?'],
  [() => docopt('Usage: p', { name: ['p'], argv: [] }), 'The setting "name" must be a string'],
  [() => compile('Usage: p').parse('a b'), 'argv must be a list of strings, not "a b".'],
  [() => compile('Usage: p').parse(['a', 5]), 'argv must be a list of strings, not a list that holds 5.'],
  [() => compile('Usage: p').parse([], { default: {} }), 'Did you mean "defaults"?'],
])("an author's mistake is a TypeError: %#", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
