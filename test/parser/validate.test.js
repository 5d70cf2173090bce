import { expect, test } from 'vitest';
import { compile, docopt } from '../../src/index.js';

test.each([
  [() => compile(), 'The help text must be a string, not undefined.'],
  [() => compile('Usage: p', 'fast'), 'The settings must be an object, not "fast".'],
  [() => compile('Usage: p', { defaults: {} }), 'The setting "defaults" is for run and docopt, not for compile.'],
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
