import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { diagram, diff } from '../../src/tools/index.js';

const usage = `Usage:
  p list
  p env (list|set)
  p user (list|add)
`;

const layouts = {
  'written before it': (tag) => `
Commands:
  list       List all.
  env list   List variables${tag}.
  user list  List users.`,
  'in its heading': (tag) => `
Commands:
  list  List all.

Env commands:
  list  List variables${tag}.

User commands:
  list  List users.`,
  'less indented above it': (tag) => `
Commands:
  list    List all.
  env     Variables.
    list  List variables${tag}.
  user    Users.
    list  List users.`,
};

describe.each(Object.entries(layouts))('a word that is several commands, with its parent %s', (_, layout) => {
  const parserWith = (tag) => compile(usage + layout(tag), { help: 'scoped' });
  const offered = (parser, ...words) => parser.complete(words).map(({ description }) => description);

  test('has its own description in completion and help', () => {
    const parser = parserWith('');
    expect(offered(parser, 'l')).toEqual(['List all.']);
    expect(offered(parser, 'env', 'l')).toEqual(['List variables.']);
    expect(offered(parser, 'user', 'l')).toEqual(['List users.']);
    expect(parser.parse(['user', '--help']).text.match(/List.*/g)).toEqual(['List users.']);
  });

  test('is deprecated alone', () => {
    const parser = parserWith(' [deprecated]');
    const counts = [['list'], ['env', 'list'], ['user', 'list']].map((argv) => parser.parse(argv).warnings.length);
    expect(counts).toEqual([0, 1, 0]);
    const before = usage + layout('');
    expect(diff(before, usage + layout(' [deprecated]')).deprecations.map(({ text }) => text)).toEqual(['p env list']);
    const both = before.replace('List all', 'List all [deprecated]');
    const { deprecations } = diff(both, both.replace('List users', 'List users [deprecated]'));
    expect(deprecations.map(({ text }) => text)).toEqual(['p user list']);
  });

  test('is hidden alone', () => {
    const parser = parserWith(' [hidden]');
    expect(parser.spec.usage.map(({ text }) => text)).toEqual(['p list', 'p env (set)', 'p user (list|add)']);
    expect(parser.spec.text.match(/List.*/g)).toEqual(['List all.', 'List users.']);
    expect(offered(parser, 'env', 'l')).toEqual([]);
    expect(offered(parser, 'user', 'l')).toEqual(['List users.']);
    expect(parser.parse(['env', 'lst']).error.message).not.toContain('list');
    expect(parser.parse(['user', 'lst']).error.suggestions).toEqual(['list']);
    expect(parser.parse(['env', 'list']).kind).toBe('ok');
    expect(diagram(parser).match(/>list</g)).toHaveLength(2);
  });
});

test('an entry with no parent speaks of the top level, or of every place if the word is never there', () => {
  const warningsOf = (lines, argv) => compile(`Usage:\n${lines}\n\n  rm  [deprecated]`).parse(argv).warnings;
  expect(warningsOf('  p rm\n  p env rm', ['env', 'rm'])).toHaveLength(0);
  expect(warningsOf('  p rm\n  p [env] (ls|rm) <x>', ['rm', 'x'])).toHaveLength(1);
  expect(warningsOf('  p user rm\n  p env rm', ['env', 'rm'])).toHaveLength(1);
});

test('typing a word for one command does not reveal its hidden namesake', () => {
  const parser = compile('Usage:\n  p user list\n  p env list\n\n  user list  Users.\n  env list  [hidden]');
  expect(parser.parse(['list']).error).toMatchObject({ suggestions: ['user list'], usage: ['p user list'] });
});
