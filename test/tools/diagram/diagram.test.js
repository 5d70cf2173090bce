import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../../src/index.js';
import { diagram } from '../../../src/tools/index.js';
import { node, root } from '../../support/process.js';

const logKeeper = readFileSync(join(root, 'examples/logs.txt'), 'utf8');

const boxesOf = (svg) =>
  [...svg.matchAll(/class="box (\w+)".*?<text[^>]*>([^<]*)/g)].map(([, role, label]) => `${role} ${label}`);

test('each usage line is drawn, with commands, values and options told apart', () => {
  expect(boxesOf(diagram(compile('Usage:\n  p go <x>\n  p -v NAME')))).toEqual([
    'program p',
    'command go',
    'value &lt;x&gt;',
    'program p',
    'option -v',
    'value NAME',
  ]);
});

test('a screen reader gets a title and the usage', () => {
  const svg = diagram(compile('Usage:\n  p go <x>\n  p stop'));
  expect(svg).toMatch(/^<svg [^>]*role="img"[^>]*>\n<title>Railroad diagram of the usage of p<\/title>/);
  expect(svg).toContain('<desc>p go &lt;x&gt;\np stop</desc>');
});

test("the author's text stays text", () => {
  const svg = diagram(compile('Usage: a&b <script> <img src="x" onerror="go"> &amp; x\u0007y \uffff\ud800'));
  const elements = new Set([...svg.matchAll(/<\/?([^\s>/]*)/g)].map(([, name]) => name));
  expect(elements).toEqual(new Set(['svg', 'title', 'desc', 'path', 'g', 'rect', 'text']));
  expect(boxesOf(svg)).toEqual([
    'program a&amp;b',
    'value &lt;script&gt;',
    'value &lt;img src="x" onerror="go"&gt;',
    'command &amp;amp;',
    'command x\\u0007y',
    'command \ufffd\\ud800',
  ]);
});

test('very many branches, and very deep brackets, are all drawn', () => {
  const commands = Array.from({ length: 5000 }, (_, at) => `c${at}`);
  expect(boxesOf(diagram(compile(`Usage: p (${commands.join('|')})`)))).toHaveLength(5001);
  expect(boxesOf(diagram(compile(`Usage: p ${'(a | b '.repeat(99)}${')...'.repeat(99)}`)))).toHaveLength(199);
});

test('a help text that is not compiled is refused by name', () => {
  expect(() => diagram('Usage: p')).toThrow('The first argument must be what compile() returns, not "Usage: p".');
});

test('the command prints the same', () => {
  const stdout = diagram(compile(logKeeper));
  expect(node(['dist/cli.js', 'diagram', 'examples/logs.txt'])).toEqual({ status: 0, stdout, stderr: '' });
});

// `npx vitest run --update test/tools/diagram` draws it again.
test('the picture in the docs is current', async () => {
  await expect(diagram(compile(logKeeper))).toMatchFileSnapshot(join(root, 'docs/diagram.svg'));
});
