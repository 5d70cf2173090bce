import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { helpForTerminal } from '../../src/help/terminal.js';
import { withoutColour } from '../../src/text/terminal.js';
import { columnsOf } from '../../src/text/wrap.js';
import { node } from '../support/process.js';
import { project } from '../support/scratch.js';

const at = (width, help) => helpForTerminal(help, { width, hasColour: false });

/** Bold text is shown in «», and coloured text in ‹›. */
function marked(text) {
  const [bold, cyan, reset] = ['\x1b[1m', '\x1b[36m', '\x1b[0m'];
  const mark = (piece) =>
    piece.includes(bold)
      ? `${piece.replace(bold, '«')}»`
      : piece.includes(cyan)
        ? `${piece.replace(cyan, '‹')}›`
        : piece;
  return text.split(reset).map(mark).join('');
}

const help = `Ship a site to the places where people can see it, and take it back
again.
Home: https://example.com/a/long/way/down/to/the/page/of/this/tool

Usage:
  ship go [--fast] [--to=<place>] [--at <hour> <minute>] <site>...
  ship back <site>

Commands:
  go, g  Send it.

Options:
  --to=<place>  Where it goes, which is any place that the
                configuration knows [default: the moon].
                - near: a place that is quickly reached
                - far: any other
  -f,  --fast   Hurry.
  --at <hour> <minute>
                When it leaves, by the clock of the place.

Examples:
  ship go --fast --to=mars --at 12 30 blog shop wiki`;

test('headings and names are coloured', () => {
  const lines = marked(helpForTerminal(help, { width: Infinity, hasColour: true })).split('\n');
  expect(lines.filter((line) => /[«‹]/.test(line))).toEqual([
    '«Usage:»',
    '  ‹ship› ‹go› [--fast] [--to=<place>] [--at <hour> <minute>] <site>...',
    '  ‹ship› ‹back› <site>',
    '«Commands:»',
    '  ‹go, g›  Send it.',
    '«Options:»',
    '  ‹--to=<place>›  Where it goes, which is any place that the',
    '  ‹-f,  --fast›   Hurry.',
    '  ‹--at <hour> <minute>›',
    '«Examples:»',
  ]);
});

test('each part is wrapped in its own column, and examples and links stay whole', () => {
  expect(at(44, help)).toBe(`Ship a site to the places where people can
see it, and take it back again.
Home:
https://example.com/a/long/way/down/to/the/page/of/this/tool

Usage:
  ship go [--fast] [--to=<place>]
       [--at <hour> <minute>] <site>...
  ship back <site>

Commands:
  go, g  Send it.

Options:
  --to=<place>  Where it goes, which is any
                place that the configuration
                knows [default: the moon].
                - near: a place that is
                  quickly reached
                - far: any other
  -f,  --fast   Hurry.
  --at <hour> <minute>
                When it leaves, by the clock
                of the place.

Examples:
  ship go --fast --to=mars --at 12 30 blog shop wiki`);
});

test('with too little room beside the names, descriptions go below them', () => {
  expect(at(34, help)).toContain(`
  --to=<place>
        Where it goes, which is
        any place that the
        configuration knows
        [default: the moon].
        - near: a place that is
          quickly reached
        - far: any other
  -f,  --fast
        Hurry.
  --at <hour> <minute>
        When it leaves, by the
        clock of the place.
`);
});

test.for([
  [
    'wide characters',
    '  -a  すべての項目を表示します。隠しファイルも。',
    '  -a  すべての項目を表示します。\n      隠しファイルも。',
  ],
  ['combining marks', `  -a  ${'e\u0301'.repeat(20)} fits`, `  -a  ${'e\u0301'.repeat(20)} fits`],
  ['a tab', '  -a\tone two three four five six', '  -a\tone two three four five\n        six'],
  [
    'colour',
    '  \x1b[32m-a\x1b[0m  one two three four \x1b[1mfive\x1b[0m six',
    '  \x1b[32m-a\x1b[0m  one two three four \x1b[1mfive\x1b[0m\n      six',
  ],
])('the width allows for %s', ([, line, expected]) => {
  expect(at(32, line)).toBe(expected);
});

test('nothing is lost at any width, and a text that fits keeps its lines', () => {
  const pieces = [
    ...help.split('\n'),
    '',
    'usage: x',
    '  or: x y',
    'NOTES',
    '\t-x\ty',
    '  $ x',
    ' 1. 字',
    'a-',
    '  [',
    '-',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((lines) => lines.join('\n'));
  const property = fc.property(texts, fc.integer({ min: 1, max: 90 }), (text, width) => {
    const shown = withoutColour(helpForTerminal(text, { width, hasColour: true }));
    expect(shown).toBe(at(width, text));
    expect(shown.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    if (text.split('\n').every((line) => columnsOf(line) <= width)) expect(shown).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('a program', () => {
  const cwd = project({
    'p.js': `import { docopt } from 'synopt';
if (process.env.WIDTH) Object.assign(process.stdout, { isTTY: true, columns: Number(process.env.WIDTH) });
docopt(process.env.HELP, { help: 'scoped', version: 'Version:' });`,
  });
  const printed = (line, env) =>
    node(['p.js', ...line.split(' ')], { cwd, env: { HELP: help, TERM: 'xterm', ...env } }).stdout;

  test('prints its text as it is into a pipe', () => {
    expect(printed('--help', { COLUMNS: '40' })).toBe(`${help}\n`);
  });

  test('follows the rules of errors for colour', () => {
    expect(printed('--help', { WIDTH: '44', NO_COLOR: '1' })).toBe(`${at(44, help)}\n`);
    expect(marked(printed('back --help', { WIDTH: '0' }))).toBe('«Usage:»\n  ‹ship› ‹back› <site>\n');
    expect(printed('--version', { FORCE_COLOR: '1' })).toBe('Version:\n');
  });

  test("keeps to the author's colours", () => {
    const HELP = help.replace('Ship', '\x1b[35mShip\x1b[0m');
    expect(printed('--help', { WIDTH: '100', HELP })).toBe(`${HELP}\n`);
    expect(printed('back --help', { WIDTH: '100', HELP })).toBe('Usage:\n  ship back <site>\n');
  });
});
