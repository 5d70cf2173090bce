// Defines a random tool in commander and in yargs, adopts the help that it prints, and compares the two parsers.
import { Argument, Command, Option } from 'commander';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import yargs from 'yargs';
import { compile } from '../../../src/index.js';
import { adopt, lint } from '../../../src/tools/index.js';
import { runs } from '../../support/patterns.js';

const names = [
  'all',
  'dry-run',
  'file',
  'keep-going-after-every-single-failure',
  'level',
  'mode',
  'out',
  'port',
  'tag',
];
const prose = fc
  .array(fc.constantFrom('the', 'file', 'to', 'use', '--all', '(if any)', 'Number', 'of', 'e.g.', 'a, b'), {
    maxLength: 25,
  })
  .map((words) => ['Choose', ...words].join(' '));
const word = fc.constantFrom('a', 'b.txt', 'two words', 'x=y', './src');
const choices = ['red', 'dark blue', 'x-ray'];

const valueOfKind = {
  flag: fc.constant(true),
  string: word,
  number: fc.integer({ min: 0, max: 9000 }),
  choice: fc.constantFrom(...choices),
  list: fc.array(fc.constantFrom('a', 'b.txt', 'x=y'), { minLength: 1, maxLength: 3 }),
};

/** An option or an argument, and what the command line gives it. */
const option = fc.constantFrom(...Object.keys(valueOfKind)).chain((kind) =>
  fc.record({
    kind: fc.constant(kind),
    name: fc.constantFrom(...names),
    prose,
    hasShort: fc.boolean(),
    isAttached: fc.boolean(),
    need: fc.constantFrom('optional', 'default', 'required'),
    fallback: valueOfKind[kind],
    given: fc.option(valueOfKind[kind], { nil: undefined, freq: 2 }),
  }),
);

const tool = fc.record({
  options: fc.uniqueArray(option, { selector: ({ name }) => name, maxLength: 7 }),
  /** How many of the options belong to the command, if there is one. */
  owned: fc.nat(7),
  command: fc.constantFrom(undefined, 'build', 'db:reset'),
  /** The command's other name, which the command line then uses. */
  alias: fc.constantFrom(undefined, 'go'),
  operands: fc.subarray(['<source>', '[target]', '[rest...]']),
  words: fc.array(word, { minLength: 1, maxLength: 4 }),
  width: fc.constantFrom(60, 80, 120),
});

const isRequired = ({ kind, need }) => need === 'required' && kind !== 'flag';
const fallbackOf = ({ need, fallback }) => (need === 'default' ? fallback : undefined);

function argvOf({ command, alias, operands, words, options }) {
  const taken = operands.includes('[rest...]') ? words : words.slice(0, operands.length);
  const given = options.flatMap((each) => {
    const value = each.given ?? (isRequired(each) ? each.fallback : undefined);
    const name = each.hasShort ? `-${each.name[0]}` : `--${each.name}`;
    if (each.isAttached && ['string', 'number'].includes(typeof value)) return `--${each.name}=${value}`;
    return value === undefined ? [] : [name, ...(value === true ? [] : [value].flat().map(String))];
  });
  return [...(command ? [alias ?? command] : []), ...taken, ...given];
}

function inCommander({ command, alias, operands, options, owned, width }, argv) {
  const program = new Command('tool').exitOverride().configureHelp({ helpWidth: width });
  const leaf = command ? program.command(command).description('Do it') : program;
  if (command && alias) leaf.alias(alias);
  for (const operand of operands) leaf.addArgument(new Argument(operand, 'What to work on'));
  for (const [at, each] of options.entries()) {
    const value = { flag: '', list: ' <items...>' }[each.kind] ?? ' <value>';
    const defined = new Option(`${each.hasShort ? `-${each.name[0]}, ` : ''}--${each.name}${value}`, each.prose);
    if (each.kind === 'choice') defined.choices(choices);
    if (fallbackOf(each) !== undefined) defined.default(each.kind === 'number' ? `${each.fallback}` : each.fallback);
    (at < owned ? leaf : program).addOption(defined);
  }
  leaf.action(() => {});
  const helps = [...new Set([program, leaf])].map((each) => each.helpInformation());
  program.parse(argv, { from: 'user' });
  const values = leaf.optsWithGlobals();
  return {
    helps,
    optionOf: (name) => values[name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())],
    operandOf: (name) => leaf.processedArgs[operands.findIndex((each) => each.includes(name))],
  };
}

function inYargs({ command, alias, operands, options, owned, width }, argv) {
  const define = (parser, some) => {
    for (const each of some) {
      parser.option(each.name, {
        describe: each.prose,
        type: { flag: 'boolean', choice: 'string', list: 'array' }[each.kind] ?? each.kind,
        demandOption: isRequired(each),
        ...(each.hasShort && { alias: each.name[0] }),
        ...(each.kind === 'choice' && { choices }),
        ...(each.need === 'default' && { default: each.fallback }),
      });
    }
    return parser;
  };
  const run = (words) => {
    const usage = [command ?? '$0', ...operands].join(' ').replace('...', '..');
    const parser = define(yargs().scriptName('tool').locale('en').wrap(width).strict(), options.slice(owned));
    let result;
    parser.command(command && alias ? [usage, alias] : usage, 'Do it', (leaf) => define(leaf, options.slice(0, owned)));
    parser.parse(words, (error, values, output) => {
      result = { error, values, output };
    });
    return result;
  };
  const { error, values } = run(argv);
  expect(error).toBeFalsy();
  const helps = [['--help'], ...(command ? [[command, '--help']] : [])].map((words) => run(words).output);
  return { helps, optionOf: (name) => values[name], operandOf: (name) => values[name] };
}

/** The parsers spell "not given" in their own ways. */
function given(value) {
  return value === null || value === false || value?.length === 0 ? undefined : value;
}

test.each([
  ['commander', inCommander],
  ['yargs', inYargs],
])('the adopted help of a %s tool reads command lines as the tool does', { timeout: 600_000 }, (_, define) => {
  const property = fc.property(tool, (defined) => {
    const argv = argvOf(defined);
    const theirs = define(defined, argv);
    const { text } = adopt(theirs.helps);
    const outcome = compile(text).parse(argv);
    const context = [...theirs.helps, text, outcome.error?.message].join('\n\n');

    expect(outcome.kind, context).toBe('ok');
    for (const { name } of defined.options) {
      expect(given(outcome.args[`--${name}`]), `${name}\n${context}`).toEqual(given(theirs.optionOf(name)));
    }
    for (const [name] of defined.operands.map((each) => /\w+/.exec(each))) {
      expect(given(outcome.args[`<${name}>`]), `${name}\n${context}`).toEqual(given(theirs.operandOf(name)));
    }
    expect(lint(text), context).toEqual([]);
    expect(adopt(text)).toEqual({ text, notes: [] });
  });
  fc.assert(property, runs(40));
});
