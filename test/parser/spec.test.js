import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';

describe('spec', () => {
  const parser = compile('Usage:\n  prog go [-v] <x>...\n\nOptions:\n  -v, --verbose  Say more.');

  test('is the pattern tree, with locations', () => {
    const at = (column) => ({ line: 2, column });
    expect(parser.spec.usage[0].pattern.children).toEqual([
      { type: 'command', key: 'go', location: at(8) },
      { type: 'optional', children: [{ type: 'option', key: '--verbose', location: at(12) }], location: at(11) },
      { type: 'repeat', children: [{ type: 'positional', key: '<x>', location: at(16) }], location: at(16) },
    ]);
    expect(parser.spec.options).toMatchObject([
      { names: ['-v', '--verbose'], descriptions: [{ heading: 'Options', text: 'Say more.' }] },
    ]);
  });

  test('is plain, read-only data', () => {
    expect(JSON.parse(JSON.stringify(parser.spec))).toStrictEqual(parser.spec);
    expect(() => parser.spec.usage[0].pattern.children.pop()).toThrow(TypeError);
    expect(parser.parse(['go', '-v', 'a']).kind).toBe('ok');
  });
});
