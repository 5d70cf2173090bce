import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';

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
