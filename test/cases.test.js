import { describe, expect, test } from 'vitest';
import { compile as compileText, SpecError } from '../src/index.js';
import { load } from '../src/runtime.js';
import { withoutColour } from '../src/text/terminal.js';
import { build, lint } from '../src/tools/index.js';
import { cases } from './support/cases.js';

const onEachLine = (change) => (text) =>
  text
    .split('\n')
    .map((line) => line && change(line))
    .join('\n');

const savedAs = {
  'as written': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'indented with spaces': onEachLine((line) => `      ${line}`),
  'indented with a tab': onEachLine((line) => `\t${line}`),
  'with trailing spaces': onEachLine((line) => `${line} \t `),
  'with no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'in colour': (text) => text.replace(/\S+/g, '\x1b[1;32m$&\x1b[0m'),
};

/** A word that starts with `!` must be absent. */
function expectMentions(found, { mentions, typed }) {
  for (const word of mentions) {
    if (word[0] === '!') expect(found, typed).not.toContain(word.slice(1));
    else expect(found, typed).toContain(word);
  }
}

/** Evaluates the module that `build` writes. */
function compileBuilt(help, config) {
  const body = build(help, { js: true, program: config.program }).replace(/^import .*|^export /gm, '');
  return new Function('load', `${body}\nreturn compile;`)(load)(config);
}

function check({ help, config }, run, compile) {
  if (run.kind === 'spec-error') {
    expect(() => compile(help, config)).toThrow(SpecError);
    if (run.line) expect(() => compile(help, config)).toThrow(`line ${run.line},`);
    return;
  }
  if (run.kind === 'lint') {
    expect(lint(help).length === 0, JSON.stringify(lint(help))).toBe(run.isClean);
    return;
  }
  if (run.kind === 'offers') {
    const offered = compile(help, config).complete(run.argv);
    expectMentions(
      offered.map(({ value }) => value),
      run,
    );
    return;
  }
  const outcome = compile(help, config).parse(run.argv, run.fallbacks);
  expect(outcome.kind, `${run.typed} ${outcome.error?.message ?? ''}`).toBe(run.kind);
  for (const [key, value] of Object.entries(run.args ?? {})) {
    expect(Object.getOwnPropertyDescriptor(outcome.args, key)?.value, `${run.typed}: ${key}`).toEqual(value);
  }
  if (run.fields) expect(outcome, run.typed).toMatchObject(run.fields);
  if (run.codes) expect(run.codes, `${run.typed}: ${outcome.error.message}`).toContain(outcome.error.code);
  if (run.mentions)
    expectMentions(outcome.error?.message ?? withoutColour(outcome.text).replaceAll('\u00a0', ' '), run);
  if (run.message) expect(outcome.error.message, run.typed).toBe(run.message);
}

describe.each(Object.keys(savedAs))('%s', (form) => {
  test.each(cases.map((each) => [each.name, each]))('%s', (_, each) => {
    expect(each.runs).not.toEqual([]);
    for (const run of each.runs) check({ ...each, help: savedAs[form](each.help) }, run, compileText);
  });
});

describe('from a built module', () => {
  test.each(cases.map((each) => [each.name, each]))('%s', (_, { help, config, runs }) => {
    for (const run of runs) {
      check({ help, config }, run, compileBuilt);
      if (run.kind === 'spec-error') continue;
      const [built, read] = [compileBuilt, compileText].map((compile) => compile(help, config));
      expect(built.parse(run.argv, run.fallbacks)).toEqual(read.parse(run.argv, run.fallbacks));
      expect(built.complete([...run.argv, ''])).toEqual(read.complete([...run.argv, '']));
    }
  });
});
