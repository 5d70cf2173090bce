import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { man, markdown } from '../../src/tools/index.js';
import { optionalProgram } from '../support/optional.js';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const mandoc = optionalProgram('mandoc');
const lexgrog = optionalProgram('lexgrog');

const fleet = compile(`fleet - Move ships. It keeps
no log.

Usage:
  fleet move <x> [options]
  fleet --help

Arguments:
  <x>  Where to [range: 0..9].

Options:
  -s, --speed=<kn>  Knots [type: int] [default: 10]. [env: FLEET_SPEED]
  --flag=<f>        Which to fly: [choices: red white]
                      red    attack
                      white  give up

Examples:
  fleet move 3 \\
    --speed=5

Exit status:
  0  It moved.`);

const awkward = [
  '.so other.1',
  '\'br and \\fBbold\\fR, \\*(lq \\" `tick` ~ ^ é 😀',
  '# Title #',
  '- - -',
  '1. one',
  '===',
  '> quote',
  '<b>bold</b> <!-- x --> &amp; *a* __b__ snake_case ~~c~~ $x$ a|b',
  '[link](target) ![image](target) [ref]: target',
  'See <https://example.com/a_b?c=d&e#f>.',
  '``` fence',
];
const awkwardParser = compile(
  [
    'Usage: p [options]',
    ...awkward,
    `Options:\n${awkward.map((text, at) => `  --o${at}  ${text}`).join('\n')}\n  --d=<d>  [default: \`.\\|]`,
    `Examples:\n${awkward.map((text) => `  ${text}`).join('\n')}`,
  ].join('\n\n'),
);
const countOf = (text, within) => within.split(text).length - 1;

describe('man', () => {
  const rendered = (page) =>
    run(mandoc, ['-T', 'utf8', '-O', 'width=100'], { input: page })
      .stdout.replace(/.[\b]/gu, '')
      .replaceAll('\xa0', ' ');

  test.runIf(mandoc)('renders as a manual', () => {
    const lines = rendered(man(fleet, { section: '6', date: '2020-02-03' }))
      .trimEnd()
      .split('\n');
    expect(lines[0]).toMatch(/^FLEET\(6\) /);
    expect(lines.at(-1)).toContain('2020-02-03');
    expect(lines.slice(1, -1).filter(Boolean).join('\n')).toBe(`NAME
       fleet - Move ships
SYNOPSIS
       fleet move <x> [options]
       fleet --help
DESCRIPTION
       fleet - Move ships. It keeps no log.
ARGUMENTS
       <x>    Where to.
              A number from 0 to 9.
OPTIONS
       -s, --speed=<kn>
              Knots.
              An integer. Default: 10. Variable: FLEET_SPEED.
       --flag=<f>
              Which to fly:
              red    attack
              white  give up
              One of red, white.
EXAMPLES
       fleet move 3 \\
         --speed=5
EXIT STATUS
       0      It moved.
ENVIRONMENT
       FLEET_SPEED
              Used where --speed is not given.`);
  });

  test.runIf(mandoc).for([
    ['a full text', fleet],
    ['awkward text', awkwardParser],
    ['a space before the full stop', compile('Go .\n\nUsage: p')],
    ['a bare usage', compile('Usage: ./p')],
    ['an odd name', compile('Usage: .a"b\\ go\n\n  -x\n  -y', { program: '.a"b\\ go' })],
    ['long lines and control characters', compile(`${'word '.repeat(60)}\x07\tx\n\nUsage: p\t<a>`)],
  ])('passes mandoc -T lint: %s', ([, parser]) => {
    expect(run(mandoc, ['-T', 'lint'], { input: man(parser) })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.runIf(mandoc).for(awkward)('keeps %s as text', (text) => {
    expect(countOf(text, rendered(man(awkwardParser)).split('DESCRIPTION')[1])).toBe(3);
  });

  test.runIf(lexgrog).for([
    ['Usage: p', 'p - manual page for p'],
    ['Usage: ./my-tool <x>', 'my-tool - manual page for ./my-tool'],
    ['.\n\nUsage: p', 'p - manual page for p'],
    ['- a bullet\n\nUsage: p', 'p - manual page for p'],
    ['Usage: p\n\nIt works. Really.', 'p - It works'],
    [`${'Word '.repeat(30)}end.\n\nUsage: p`, `p - ${'Word '.repeat(30)}end`],
  ])('is listed by whatis: %j', ([help, line]) => {
    const cwd = scratch({ 'page.1': man(compile(help)) });
    expect(run(lexgrog, ['page.1'], { cwd })).toEqual({ status: 0, stdout: `page.1: "${line}"\n`, stderr: '' });
  });

  test('joins an accent to its letter', () => {
    expect(man(compile('Cafe\u0301\n\nUsage: p'))).toContain('Caf\\[u00E9]');
  });

  test('refuses a help text in the place of a parser', () => {
    expect(() => man('Usage: p')).toThrow('must be what compile() returns');
  });
});

describe('markdown', () => {
  test('is a reference', () => {
    expect(markdown(fleet).split('\n').filter(Boolean)).toEqual([
      '# fleet',
      'fleet - Move ships. It keeps no log.',
      '## Usage',
      '```text',
      'fleet move <x> [options]',
      'fleet --help',
      '```',
      '## Arguments',
      '- `<x>`',
      '  Where to.',
      '  A number from 0 to 9.',
      '## Options',
      '- `-s, --speed=<kn>`',
      '  Knots.',
      '  An integer. Default: `10`. Variable: `FLEET_SPEED`.',
      '- `--flag=<f>`',
      '  Which to fly:',
      '  - `red`',
      '    attack',
      '  - `white`',
      '    give up',
      '  One of `red`, `white`.',
      '## Examples',
      '```text',
      'fleet move 3 \\',
      '  --speed=5',
      '```',
      '## Exit status',
      '- `0`',
      '  It moved.',
      '## Environment',
      '- `FLEET_SPEED`',
      '  Used where `--speed` is not given.',
    ]);
  });

  const entities = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };
  const decoded = (html) => html.replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => entities[name]);
  const textOf = (html) => decoded(html.replace(/<[^>]*>/g, ''));
  const shown = textOf(marked(markdown(awkwardParser)));

  test.for(awkward)('keeps %s as text', (text) => {
    expect(countOf(text, shown)).toBe(3);
  });

  test.for([
    ['https://example.com/wiki/Ship_(boat)', 'See %.'],
    ['https://example.com/wiki/Ship_(boat)', '(See %)'],
    ['https://example.com/a(b)/c', '[%], then'],
    ['https://example.com/~ann/?a=1&b=2&c=', "'%'"],
    ['https://example.com/notes~', '%, too'],
    ['https://example.com/?a[]=1&b=*|$#top', '<%>'],
    ['https://example.com/?a&copy;b', 'Look!%'],
    ['http://[::1]:80/_a_', '%?'],
    ['ftp://example.com/~a_(b)', '%'],
    ['www.example.com/~a_(b)_', 'Look!%.'],
  ])('links all of %s in "%s"', ([address, sentence]) => {
    const text = sentence.replace('%', () => address);
    const html = marked(markdown(compile(`${text}\n\nUsage: p`)));
    const links = [...html.matchAll(/<a href="(.*?)">/g)].map(([, target]) => decodeURI(decoded(target)));
    expect(links).toEqual([address.replace(/^www/, 'http://www')]);
    expect(textOf(html).split('\n')[1]).toBe(text);
  });

  test('leaves the tags of a command as prose, as the parser does', () => {
    expect(markdown(compile('Usage: p go\n\n  go  Run [range: 9..1].'))).toContain('Run \\[range: 9..1\\].');
  });

  test('keeps a default as it is', () => {
    expect(shown).toContain('Default: `.\\|.');
  });

  test('shows control characters and drops colours', () => {
    expect(markdown(compile('\x1b[1mRing\x1b[0m \x07.\n\nUsage: p'))).toContain('Ring \\\\u0007.');
  });
});

describe('a tool with many commands', () => {
  const tool = compile(`Usage:
  tool install [--debug] [--tags=<t>] <file>
  tool dev [dev options]
  tool preview [preview options]
  tool secret [secret options]

Commands:
  install, i  Add it [deprecated: write dev].
  secret      Hush [hidden].

Arguments:
  <file>  What to add [type: file].

Options:
  --debug     Hush [hidden] [env: DEBUG].
  --tags=<t>  Labels [separator: ,].

Dev options:
  --port=<p>  [default: 3000] [env: DEV_PORT]

Preview options:
  --port=<p>  [default: 4000] [env: PREVIEW_PORT]

Secret options:
  --key=<k>  Hush [env: KEY].`);

  test('has its aliases, tags and the options of each command', () => {
    expect(markdown(tool).split('```')[2].trim().split(/\n+/)).toEqual([
      '## Commands',
      '- `install, i`',
      '  Add it.',
      '  Deprecated: write dev.',
      '## Arguments',
      '- `<file>`',
      '  What to add.',
      '  A file.',
      '## Options',
      '- `--tags=<t>`',
      '  Labels.',
      '  A list, separated by `,`.',
      '## Dev options',
      '- `--port=<p>`',
      '  Default: `3000`. Variable: `DEV_PORT`.',
      '## Preview options',
      '- `--port=<p>`',
      '  Default: `4000`. Variable: `PREVIEW_PORT`.',
      '## Environment',
      '- `DEV_PORT`',
      '  Used where `--port` (Dev options) is not given.',
      '- `PREVIEW_PORT`',
      '  Used where `--port` (Preview options) is not given.',
    ]);
    expect(man(tool)).toMatch(/Deprecated: write dev.*separated by.*DEV OPTIONS.*3000.*PREVIEW OPTIONS.*4000/s);
  });

  test.for([man, markdown])('leaves out all that is hidden: %o', (write) => {
    expect(write(tool)).not.toMatch(/secret|hush|debug|key/i);
  });
});
