import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../../src/index.js';
import { lint } from '../../../src/tools/index.js';
import { finds, found, passes, usage } from './texts.js';

describe('shadowed lines', () => {
  test.for([
    ['<name>', 'list'],
    ['go <a>', 'go <b>'],
    ['<a>...', '<b> <c>'],
    ['(go|stop) [-v] [-q]', 'stop [-q]'],
    ['[options] <a>', 'list [options]'],
    ['--mode=<m>', '--mode=(a|b)'],
    ['(-a || -b)', '-a -b'],
  ])('%s shadows %s', ([first, second]) => {
    const findings = lint(`${usage(first, second)}${first.includes('options') ? '\n\n  -x  X.' : ''}`);
    expect(findings).toEqual([
      { line: 3, column: 3, code: 'hidden-line', message: expect.stringContaining('line 2 ') },
    ]);
  });

  test.for([
    ['list', '<name>'],
    ['<a> [<b>] [<c>]', '<d>...'],
    ['go [-v]', 'go [-v] [-q]'],
    ['go [-v]', 'go [-v...]'],
    ['--mode=(a|b)', '--mode=<m>'],
    ['(-a | -b)', '(-a || -b)'],
    ['<a>', '-- <b>'],
    ['[go] <a>', '<b>'],
    ['[<a>] <b>', '<c>'],
    ['[-h] [<a>]', '-h'],
  ])('%s does not shadow %s', ([first, second]) => {
    expect(lint(usage(first, second))).toEqual([]);
  });

  test('a line that reads an option in its own way is not shadowed', () => {
    const lines = usage('[a options] <x>', '[b options] <y>');
    const sections = (a, b) => `${lines}\n\nA options:\n  ${a}\n\nB options:\n  ${b}`;
    expect(found(sections('--watch  A.', '--watch=<dir>  B.'))).toEqual([]);
    expect(found(sections('--watch  A.', '-w, --watch  B.'))).toEqual([]);
    expect(found(sections('--port=<n>  [default: 1]', '--port=<n>  [default: 2]'))).toEqual(['3:3 hidden-line']);
  });

  test('under strict, a value does not shadow a command', () => {
    expect(found(usage('<name>', 'list'), { strict: true })).toEqual([]);
    expect(found(usage('go <a>', 'go <b>'), { strict: true })).toEqual(['3:3 hidden-line']);
  });

  test('is found among 1,000 lines', () => {
    const lines = Array.from({ length: 1000 }, (_, at) => `go [--flag${at}] <a>`);
    expect(found(usage(...lines, 'go [--flag999] <b>'))).toEqual(['1002:3 hidden-line']);
  });

  test('no command line reaches a line that is called shadowed', () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.array(tie('part'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' ')),
      part: fc.oneof(
        { maxDepth: 2 },
        { arbitrary: fc.constantFrom('go', '<x>', '<x>', '<x>...', '-a', '[-a]', '[-b]', '[<x>]', '[go]'), weight: 3 },
        fc
          .tuple(fc.constantFrom('[A]', '(A)...', '(A | B)', '(A || B)'), tie('pattern'), tie('pattern'))
          .map(([form, a, b]) => form.replace('A', a).replace('B', b)),
      ),
    }));
    const longer = (lines) => lines.flatMap((argv) => ['go', 'w', '-a', '-b'].map((word) => [...argv, word]));
    const commandLines = [1, 2, 3, 4].reduce((lines) => [[], ...longer(lines)], [[]]);
    let shadowed = 0;
    const property = fc.property(pattern, pattern, (first, second) => {
      // The second line has a positional of its own, which shows when it wins.
      const help = usage(`${first} <x>`, `${second} <mark>`);
      if (!lint(help).some(({ code }) => code === 'hidden-line')) return;
      shadowed++;
      const parser = compile(help);
      expect(commandLines.filter((argv) => parser.parse(argv).args?.['<mark>'])).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
    expect(shadowed).toBeGreaterThan(5);
  });
});

describe('commands that are read as values', () => {
  test.for([
    [
      usage('[dev] [<root>]', 'build [<root>]'),
      '3:3 command-as-value',
      'In "p build", line 2 reads build as <root>. Put this line first, or set strict.',
    ],
    [usage('<a> <b>', 'go [<x>]'), '3:3 command-as-value', 'In "p go <x>", line 2 reads go as <a>.'],
    [usage('tag <name>', 'tag list [--all]'), '3:3 command-as-value', 'In "p tag list", line 2 reads list as <name>.'],
    [usage('[<file>]', '(start|stop) [-v]'), '3:3 command-as-value', 'reads start as <file>'],
    [
      usage('(<name> | all)'),
      '2:3 command-as-value',
      'this line reads all as <name>. Put the command before the value',
    ],
    [usage('<file>... [force]'), '2:3 command-as-value', 'reads force as <file>. Put the command before the value.'],
    [usage('<a>... go', '<b>...'), '2:3 command-as-value', 'line 3 reads go as <b>'],
    [usage('<a> <b>', '<a> go [-v]'), '3:3 command-as-value', 'Put this line first.', { strict: true }],
  ])('finds %j', finds);

  test.for([
    usage('build [<root>]', '[dev] [<root>]'),
    usage('tag list [--all]', 'tag <name>'),
    usage('<a> <b>', 'list'),
    usage('-f=<x> [<a>]', 'list'),
    usage('list', '<name>', 'list -a'),
    usage('(all | <name>)'),
    usage('<from>... to <dir>'),
    usage('ship new <name>...', 'ship <name> move <x> <y>', 'ship shoot <x> <y>'),
    usage('[<file> | -]'),
    usage('[<a>...] [-- <b>...]'),
    [usage('[dev] [<root>]', 'build [<root>]'), { strict: true }],
  ])('passes %j', passes);
});

describe('where it gives up, it says so', () => {
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

  test('on a line with too many command lines', () => {
    const flags = many(12, (at) => `(--a${at} | --b${at})`).join(' ');
    finds([usage(`${flags} <x>`, `${flags} <y>`), '3:3 unchecked', 'whether line 2 takes all']);
    const words = many(12, (at) => `(a${at} | b${at})`).join(' ');
    finds([usage(`<x> ${words}`), '2:3 unchecked', 'may be read as a value']);
  });

  test('on too many lines that are alike', () => {
    const findings = lint(
      usage(...many(400, (at) => `<x> [<y> <z>] (--a | --b) ${'<w> '.repeat(at % 150)} [--c${at % 3}]`)),
    );
    expect(findings.at(-1)).toMatchObject({ code: 'unchecked', message: expect.stringContaining('From here on') });
  });
});
