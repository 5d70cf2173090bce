// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the holes are those of the code under test
import { afterAll, describe, expect, test } from 'vitest';
import { openEditor } from './editor.js';
import { navalFate } from './sizes.js';

const editor = openEditor(`import { compile, docopt } from 'synopt';
declare const text: string;
const help = ${JSON.stringify(navalFate)};`);
afterAll(editor.close);

function expectError(code, underlined, words) {
  const errors = editor.errors(code);
  expect(errors).toEqual([{ underlined, message: expect.stringContaining(words) }]);
  expect(errors[0].message.split('\n').length).toBeLessThanOrEqual(2);
  expect(errors[0].message.length).toBeLessThan(450);
}

describe('an error is short, and underlines', () => {
  test.each([
    ['Usage: a [<b>', "A '[' is never closed in: a [<b>"],
    ['Usage: a (<b>]', "A '(' is never closed"],
    ['Usage: a <b>)', "A ')' closes no bracket"],
    ['Copies files.', 'The help text has no usage section.'],
    ['Usage:', 'The usage section is empty.'],
    ['Usage: a [-m <m>]\n\n-m <m>  [choices: x y] [default: z]', "The default of -m, 'z', is not among its choices."],
    ['Usage: a [<n>]\n\n<n>  [type: int] [default: 1.5]', "The default of <n>, '1.5', is not an integer."],
    ['Usage: a [-n <n>]\n\n-n <n>  [range: 1..] [separator: ,] [default: 1,b]', "'1,b', is not a number."],
    [
      'Usage:\n  a b [options]\n  a c [options]\n\nB options:\n  --mode <m>  Any.\n\nC options:\n  --mode <m>  [choices: x y] [default: z]',
      "The default of --mode, 'z', is not among its choices.",
    ],
  ])('the faulty text %j', (text, words) => {
    expectError(`docopt(${JSON.stringify(text)});`, JSON.stringify(text), words);
  });

  test.each([
    ['{ optionFirst: true }', 'optionFirst', "Did you mean to write 'optionsFirst'?"],
    ["{ version: '1', optionFirst: true }", 'optionFirst', "Did you mean to write 'optionsFirst'?"],
    ['{ help: 3 }', 'help', "Type 'number' is not assignable"],
    ["{ values: { '--sped': (word) => word.length } }", "'--sped'", 'The help text has no --sped.'],
    ["{ values: { '-h': Number, '<x>': Number } }", "'-h'", '-h is only another name of an option.'],
    ["{ keys: 'camel', values: { moored: Number } }", 'moored', 'moored takes no value'],
    ["{ values: { '<x>': async (word) => word } }", "'<x>'", 'The converter of <x> is asynchronous.'],
    ["{ stopAt: '--sped' }", 'stopAt', 'The help text has no option --sped.'],
    ["{ stopAt: ['--speed', '-x'] }", "'-x'", 'The help text has no option -x.'],
  ])('the culprit in the settings %s', (settings, underlined, words) => {
    expectError(`compile(help, ${settings});`, underlined, words);
  });

  test('a variable that holds a misspelt setting', () => {
    const code = "const settings = { version: '1', optionFirst: true };\ndocopt(help, settings);";
    expectError(code, 'settings', "There is no setting 'optionFirst'.");
  });

  const some = "'ship new': (args) => args, 'ship move': (args) => args, 'ship shoot'() {}, 'mine remove'() {}";

  test('the handlers, where one is missing', () => {
    expectError(`compile(help).run({ ${some} });`, `{ ${some} }`, `type 'MissingHandler<"mine set">'`);
  });

  test('a misspelt handler', () => {
    expectError(`compile(help).command({ ${some}, 'mine sit'() {} });`, "'mine sit'", 'NoSuchCommand<"mine sit">');
  });
});

describe('a hover', () => {
  test('shows each key of several lines once, with all that it can hold', () => {
    const lines = editor.hover("const ‸args = docopt(help, { version: '1' });").split('\n');
    expect(lines).toHaveLength(17);
    expect(lines).toEqual(expect.arrayContaining(['    ship: boolean;', '    "<x>": string | null;']));
    expect(lines.join()).not.toContain('false');
  });

  test('shows a plain object for one line', () => {
    expect(editor.hover("const ‸args = docopt('Usage: a <b>');")).toBe('const args: {\n    "<b>": string;\n}');
  });

  test.each([
    ['text', 'the help text is a string, not a literal'],
    ['`Usage: a ${text}`', 'a run-time value may hold commands, options or tags in: a ${…}'],
    ['`Usage: a [options]\n\nOptions:\n  --${text}  Any.`', 'in: --${…}  Any.'],
    ['help, { program: text }', 'the setting program has no exact type'],
    ["'Usage: a {-b,-c}'", 'a rare form in: a {-b,-c}'],
    [`'Usage: a ${'<b> '.repeat(100)}'`, 'past the limits'],
  ])('says why the type is loose (%#)', (parameters, reason) => {
    expect(editor.hover(`const ‸args = docopt(${parameters});`)).toContain(reason);
  });
});

describe('completion offers', () => {
  const valued = ['--speed', '<name>', '<x>', '<y>'];

  test('in values, the keys that take a value', () => {
    expect(editor.completions('docopt(help, { values: { ‸ } });').sort()).toEqual(valued);
    const camel = editor.completions("compile(help, { keys: 'camel', values: { ‸ } });");
    expect(camel.sort()).toEqual([...valued, 'name', 'speed', 'x', 'y']);
  });

  test.each(["'‸'", "['‸']"])('in stopAt: %s, the names of the options', (value) => {
    const names = ['--drifting', '--help', '--moored', '--speed', '--version', '-h'];
    expect(editor.completions(`docopt(help, { stopAt: ${value} });`).sort()).toEqual(names);
  });

  test.each(['docopt(help, ', 'compile(help).parse([], ', 'compile(help).run({} as any, '])(
    'in the defaults of %s…), the keys',
    (call) => {
      expect(editor.completions(`${call}{ defaults: { ‸ } });`)).toEqual(expect.arrayContaining(['--moored', '<x>']));
    },
  );

  test('the commands that have no handler yet', () => {
    const offered = editor.completions("compile(help).run({ 'ship new'() {}, 'ship move'() {}, ‸ });");
    expect(offered.sort()).toEqual(['', 'mine remove', 'mine set', 'ship shoot']);
  });
});
