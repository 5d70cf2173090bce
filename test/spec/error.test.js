import { expect, test } from 'vitest';
import { compile, SpecError } from '../../src/index.js';

function errorOf(help) {
  try {
    compile(help);
  } catch (error) {
    expect(error).toBeInstanceOf(SpecError);
    return error;
  }
  throw new Error('The text compiled.');
}

test('shows the line with a caret, at the column of the indented text', () => {
  const error = errorOf('    Usage:\n      pack [-v (<a> | <b>]');
  expect(error).toMatchObject({ name: 'SpecError', line: 2, column: 16 });
  expect(error.message.split('\n')).toEqual([
    'Help text, line 2, column 16: This "(" is never closed. Add a ")" before the "]".',
    '        pack [-v (<a> | <b>]',
    '                 ^',
  ]);
});

test('cuts a long line, and escapes control characters', () => {
  const { message } = errorOf(`Usage: p ${'a '.repeat(5000)}\x07 ) ${'b '.repeat(5000)}`);
  const [, line, caret] = message.split('\n');
  expect(line.length).toBeLessThan(140);
  expect(line).toContain('\\u0007 )');
  expect(line[caret.indexOf('^')]).toBe(')');
});

test('allows 100 levels of brackets, and no more', () => {
  const nested = (depth) => `Usage: p ${'['.repeat(depth)}<x>${']'.repeat(depth)}`;
  expect(compile(nested(100)).parse(['a']).args).toEqual({ '<x>': 'a' });
  expect(errorOf(nested(101)).problem).toBe('Brackets are nested more than 100 deep.');
});

test('allows 1 MB of text, and no more', () => {
  const sized = (length) => 'Usage: p <x>\n\n'.padEnd(length, 'some prose\n');
  expect(compile(sized(2 ** 20)).parse(['a']).args).toEqual({ '<x>': 'a' });
  expect(errorOf(sized(2 ** 20 + 1)).problem).toContain('1 MB');
});

test('names both elements that would have one camel key', () => {
  expect(() => compile('Usage: p [--dry-run] [--dry_run]', { keys: 'camel' })).toThrow('--dry-run and --dry_run');
});
