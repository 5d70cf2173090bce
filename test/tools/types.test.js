// biome-ignore-all lint/suspicious/noTemplateCurlyInString: such text must not become a placeholder
import { expect, test } from 'vitest';
import { compile, SpecError } from '../../src/index.js';
import { types } from '../../src/tools/index.js';
import { compilers, typeCheck } from '../infer/consumer.js';

test('writes a dictionary for each usage line, and the commands that lead to them', () => {
  const parser = compile(`Usage:
  fleet new <name>...
  fleet move <x> [options]

Options:
  -s, --speed=<kn>  Knots [type: int] [default: 10].
  --mode=<mode>     [choices: fast slow]`);
  expect(types(parser)).toBe(`// Written by \`synopt types\`. Run it again when the help text changes.

export type Args =
  | Args1
  | Args2;

export type ArgsCommands =
  | { command: "new"; args: Args1; needsHandler: true }
  | { command: "move"; args: Args2; needsHandler: true };

type Args1 = {
  new: true;
  move: false;
  "<name>": string[];
  "<x>": null;
  "--speed": number;
  "--mode": null;
};

type Args2 = {
  new: false;
  move: true;
  "<name>": string[];
  "<x>": string;
  "--speed": number;
  "--mode": "fast" | "slow" | null;
};
`);
});

test('takes a name and camel-case keys', () => {
  const source = types(compile('Usage: clean [--dry-run] FILE'), { name: 'Clean', keys: 'camel' });
  expect(source).toContain('export type Clean =');
  expect(source).toContain('export type CleanCommands =');
  expect(source).toContain('{\n  file: string;\n  dryRun: boolean;\n}');
});

test('refuses two elements with one camel-case key, and names both', () => {
  const write = () => types(compile('Usage: clean <file> FILE'), { keys: 'camel' });
  expect(write).toThrow(SpecError);
  expect(write).toThrow('<file> and FILE');
});

test.each([{ name: 'two words' }, { name: 'class' }, { keys: 'snake' }, { nmae: 'Args' }])('refuses %o', (settings) => {
  expect(() => types(compile('Usage: clean'), settings)).toThrow(TypeError);
});

test.each(compilers)('keys, commands and choices of any spelling stay text for %s', (_, compiler) => {
  const help =
    'Usage: odd (a"b || c`${d}\\) <e*/f> __proto__ 1 [--x=<x>]\n\nOptions:\n  --x=<x>  [choices: \\ "; ${y}]';
  const parser = compile(help);
  const { command, args } = parser.parse(['c`${d}\\', 'a"b', 'e', '__proto__', '1', '--x=${y}']);
  const use = `import type { Args, ArgsCommands } from './args.js';
export const args: Args = ${JSON.stringify(args)};
export const command: ArgsCommands['command'] = ${JSON.stringify(command)};
holds<Same<Args['--x'], ${[...parser.spec.options[0].tags.choices, null].map((each) => JSON.stringify(each)).join(' | ')}>>();`;
  expect(typeCheck(compiler, { 'args.ts': types(parser), 'use.ts': use }).errors).toEqual([]);
});

test('past the limit of narrowing, the lines share one dictionary and keep their commands', () => {
  const lines = Array.from({ length: 65 }, (_, at) => `  tool do${at} <file>`);
  const source = types(compile(`Usage:\n${lines.join('\n')}`));
  expect(source).toContain('export type Args =\n  | Args1;');
  expect(source).toContain('{ command: "do64"; args: Args1; needsHandler: true }');
  expect(source).toContain('  do64: boolean;\n  "<file>": string;\n');
});
