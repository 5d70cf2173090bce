import { expect, test, vi } from 'vitest';
import { compile } from '../../src/index.js';

const parser = compile(
  `Usage: p --token=<t> [options]

  --config=<file>  Settings [env: CONFIG] [default: p.json].
  --jobs=<n>       How many [type: int] [default: 1].`,
  { version: '1' },
);

test('the function is called once with the values so far, and can supply a required option', () => {
  const defaults = vi.fn(() => ({ '--token': 't', '--jobs': 4 }));
  const { args, sources } = parser.parse([], { defaults, env: { CONFIG: 'other.json' } });
  expect(defaults.mock.calls).toEqual([[{ '--config': 'other.json', '--jobs': 1, '--token': null }]]);
  expect(args).toEqual({ '--config': 'other.json', '--jobs': 4, '--token': 't' });
  expect(sources).toEqual({ '--config': 'env', '--jobs': 'defaults', '--token': 'defaults' });
});

test.for(['--help', '--version', '--what', '--jobs=x'])('it is not called for %s', (word) => {
  const defaults = vi.fn();
  parser.parse([word], { defaults });
  expect(defaults).not.toHaveBeenCalled();
});

test("what it throws is the user's mistake", () => {
  const defaults = () => {
    throw new Error('Cannot read p.json.');
  };
  expect(parser.parse([], { defaults }).error).toMatchObject({ code: 'invalid-value', message: 'Cannot read p.json.' });
});

test("a promise or a list is the author's mistake", () => {
  expect(() => parser.parse([], { defaults: async () => ({}) })).toThrow('is asynchronous');
});

test.each([[[1]], ['text'], [3]])('a file that holds %j is a mistake of the user', (held) => {
  expect(parser.parse([], { defaults: () => held }).error).toMatchObject({
    code: 'invalid-value',
    message: expect.stringContaining('must be an object'),
  });
});

test.each(['2.0.0', 1])('the version %j of a configuration is not the flag --version', (version) => {
  const outcome = compile('Usage: p [--version]', { keys: 'camel' }).parse([], { defaults: { version } });
  expect(outcome.args).toEqual({ version: false });
});
