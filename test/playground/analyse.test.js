// What the playground's worker makes of a text and a command line. It needs no browser.
import { describe, expect, test } from 'vitest';
import { unset } from '../../examples/playground/state.js';
import { analyse } from '../../examples/playground/worker/analyse.js';
import { complete } from '../../examples/playground/worker/complete.js';
import { dictionaryType } from '../../examples/playground/worker/type.js';

const stateOf = (text, line, settings) => ({ text, line, settings: { ...unset, ...settings } });
const analysed = (...state) => analyse({ ...stateOf(...state), diagramWidth: 800 });
const labelsOf = (...state) => analysed(...state).usage.words.map(({ label }) => label);
const litBoxesOf = (...state) =>
  [...analysed(...state).usage.diagram.svg.matchAll(/class="box \w+ lit".*?<text[^>]*>([^<]*)/g)].map(
    ([, text]) => text,
  );

const help = `Usage:
  p remove [options] <file>...
  p (list | debug) --token=<t>

Commands:
  remove, rm  Delete.
  debug       [hidden]

Options:
  -v              Say more.
  -o, --out <f>   Where.
  --size <w> <h>  How large [type: int].
  --color[=<c>]   Paint.
  --token=<t>     Who [env: TOKEN].
  --old           [deprecated: write -v]
  --trace         [hidden]`;

describe('each word is labelled with what took it', () => {
  test.for([
    ['rm a -- -b', {}, ['alias of remove', '<file>', 'separator', '<file>']],
    ['remove -vo x x', {}, ['command', '-v --out', 'value of --out', '<file>']],
    ['remove -ox x --color y', {}, ['command', '--out', '<file>', '--color', '<file>']],
    ['remove -ox -v a', {}, ['command', '--out', '-v', '<file>']],
    ['remove --size=1 1 a', {}, ['command', '--size', 'value of --size', '<file>']],
    ['remove --size=1 2 a', {}, ['command', '--size', 'value of --size', '<file>']],
    ['remove -o x -oy a', { lastWins: 'true' }, ['command', 'overridden', 'overridden', '--out', '<file>']],
    ['list --token=t x -z', { allowUnknown: 'true' }, ['command', '--token', 'left over', 'left over']],
    ['remove -z', { allowUnknown: 'words' }, ['command', '<file>']],
    ['remove a -v', { optionsFirst: 'after-commands' }, ['command', '<file>', '<file>']],
    ['remove -v', {}, ['command', '-v']],
    ['remove --nope a', {}, ['command', 'unknown option', '<file>']],
    ['remov a', {}, ['unknown command', 'not placed']],
  ])('%s with %j', ([line, settings, labels]) => {
    expect(labelsOf(help, line, settings)).toEqual(labels);
  });
});

test('the command line is read as a shell would, and nothing is expanded', () => {
  const { result } = analysed('Usage: p <x>...', String.raw`'a b' "c\"d" e\ f '' $HOME > out | less # note`);
  expect(JSON.parse(result.text)).toEqual({ '<x>': ['a b', 'c"d', 'e f', '', '$HOME'] });
});

test('an open quote is named, and the diagram stays', () => {
  const { result, usage } = analysed(help, 'remove "a');
  expect(result.text).toBe('The " in the command line is not closed.');
  expect(usage.diagram.svg).toContain('remove');
});

test('the result is what the program would get or print', () => {
  expect(analysed(help, 'rm --old a').result).toMatchObject({
    status: 'Accepted',
    warnings: [expect.stringContaining('write -v')],
  });
  expect(analysed(help, '--version', { version: '1.2' }).result).toMatchObject({ kind: 'output', text: '1.2' });
  expect(analysed(help, '--help').result.text).toMatch(/^Usage:\n {2}p remove/);
  expect(analysed(help, 'remov a').result.text).toMatch(/^error: Unknown command 'remov'.*\n\nUsage:/);
});

test.for([
  [{ defaults: '{' }, 'The setting "defaults" needs JSON'],
  [{ defaults: '[]' }, 'The setting "defaults" must be'],
  [{ env: 'TOKEN' }, 'The setting "env" needs words such as NAME=value'],
  [{ stopAt: '--nope' }, '--nope'],
])('the faulty setting %j is named', ([settings, words]) => {
  expect(analysed(help, 'rm a', settings).result).toMatchObject({
    kind: 'fault',
    text: expect.stringContaining(words),
  });
});

test('the path runs through an option that the environment supplies', () => {
  expect(litBoxesOf(help, 'list', { env: 'TOKEN="a b"' })).toEqual(['p', 'list', '--token &lt;t&gt;']);
  expect(litBoxesOf(help, 'list')).toEqual([]);
});

test('a hidden option lights no box, and a hidden branch lights no other in its stead', () => {
  expect(litBoxesOf(help, 'rm --trace a')).toEqual(['p', 'remove, rm', '&lt;file&gt;']);
  expect(litBoxesOf(help, 'debug --token t')).toEqual([]);
});

test('the type is that of the dictionary, under the settings', () => {
  expect(dictionaryType(stateOf('Usage: p [--dry-run] <x>', '', { keys: 'camel' }))).toBe(
    'export type Args = {\n  x: string;\n  dryRun: boolean;\n};\n',
  );
});

test('of very many words, only the first are shown', () => {
  const labels = labelsOf('Usage: p <x>...', 'a '.repeat(5000));
  expect(labels).toEqual([...Array(200).fill('<x>'), '4800 more']);
});

test('a completion is quoted as the line needs it', () => {
  const text = 'Usage: p <city>\n\nArguments:\n  <city>  [choices: New York, Oslo]';
  const endingsOf = (line) => complete(stateOf(text, line)).map(({ ending }) => ending);
  expect(endingsOf('Ne')).toEqual(['w\\ York ']);
  expect(endingsOf('"Ne')).toEqual(['w York" ']);
});
