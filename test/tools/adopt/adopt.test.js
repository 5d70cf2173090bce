import { describe, expect, test } from 'vitest';
import { compile, SpecError } from '../../../src/index.js';
import { adopt, lint } from '../../../src/tools/index.js';
import { cases } from '../../support/cases.js';

const commander = 'Usage: tea [options] [cups...]\n\nOptions:\n  -h, --help  display help for command\n';

describe('a text that is ours', () => {
  const ours = cases.filter(({ help, config }) => lint(help, config).length === 0);

  test('keeps the result of each command line in the cases of the language', { timeout: 60_000 }, () => {
    expect(ours.length).toBeGreaterThan(100);
    for (const { name, help, config, runs } of ours) {
      const [before, after] = [help, adopt(help, { program: config.program }).text].map((text) =>
        compile(text, config),
      );
      for (const { argv, fallbacks } of runs)
        expect(after.parse(argv, fallbacks).args, name).toEqual(before.parse(argv, fallbacks).args);
    }
  });

  test.for([
    'Usage:\n  tea brew [file options]\n  tea pour\n\nFile options:\n  --out=<f>  Where.\n',
    'Usage: tea [cmd] <cup>\n\nExamples:\n  tea cmd mug\n',
    'Usage: tea [file] [--n=<n>]\n\n  --n=<n>  How many [type: int].\n',
  ])('comes back as it is: %j', (text) => {
    expect(adopt(text)).toEqual({ text, notes: [] });
  });
});

test('reads a text with colours, CRLF, a byte-order mark and a margin', () => {
  const saved = `\ufeff${commander.replace('Usage:', '\x1b[1mUsage:\x1b[0m').replace(/^./gm, '    $&').replaceAll('\n', '\r\n')}`;
  expect(adopt(saved)).toEqual(adopt(commander));
});

test('takes a program of several words', () => {
  const { text } = adopt(commander.replace('tea', 'tea brew'), { program: 'tea brew' });
  expect(compile(text, { program: 'tea brew' }).parse(['mug']).args['<cups>']).toEqual(['mug']);
});

test('says where it stops trying examples', () => {
  const { notes } = adopt(`${commander}\nExamples:\n${'  tea mug\n'.repeat(201)}`);
  expect(notes).toEqual([{ input: 0, line: 207, message: expect.stringContaining('were not tried') }]);
});

test.for([
  ['nothing', ' \n', 'is empty'],
  ['binary data', 'Usage: a\0\x01', 'binary data'],
  ['the source of a man page', '.TH TEA 1\n.SH NAME\ntea', 'man page'],
  ['a printed man page', 'TEA(1)    User Commands    TEA(1)\n\nSYNOPSIS\n  tea [-q]', 'man page'],
  ['more than 1 MB', 'Usage: a\n'.repeat(2 ** 17), 'longer than 1 MB'],
  ['a minified file', `Usage: a ${'b|'.repeat(9000)}`, 'more than 10,000 characters'],
  ['prose', 'Dear Ann,\n\nthe kettle is on.', 'no help text'],
  ['two programs', [commander, commander.replace('tea', 'pot')], 'two programs, "tea" and "pot"'],
  ['one text twice', [commander, commander], 'the help of "tea"'],
])('refuses %s', ([, help, words]) => {
  expect(() => adopt(help)).toThrow(SpecError);
  expect(() => adopt(help)).toThrow(words);
});

test.for([[[]], [[commander, 1]], [undefined], [commander, { programme: 'tea' }]])('refuses the call %#', (call) => {
  expect(() => adopt(...call)).toThrow(TypeError);
});

describe('the pointer to adopt', () => {
  const pointers = (help) =>
    lint(help).flatMap(({ code, message }) => (message.includes('"synopt adopt"') ? code : []));

  test('is in the error for a text with no usage', () => {
    expect(() => compile('tea <cup>\n\nOptions:\n  --help  Show help  [boolean]')).toThrow('"synopt adopt"');
  });

  test('ends the first finding on the text of a generator', () => {
    expect(pointers(commander)).toEqual(['value-as-command']);
  });

  test('is said once for a text that does not compile', () => {
    const [{ message }] = lint('tea <cup>\n\nOptions:\n  --help  Show help  [boolean]');
    expect(message.match(/synopt adopt/g)).toHaveLength(1);
  });

  test.for([commander.replace('cups...', 'file'), 'Usage: tea [options]\n\n  --pot  Which  [string]'])(
    'is a finding of its own where nothing else shows the misreading: %j',
    (help) => expect(pointers(help)).toEqual(['foreign-style']),
  );

  test('is absent where such a text is read as it is meant', () => {
    expect(lint(commander.replace('[cups...]', '<cup>'))).toEqual([]);
  });
});
