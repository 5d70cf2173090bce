// `lastWins` against a model that strikes out the earlier uses, and hands the rest to a parser without the setting.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { runs } from '../support/patterns.js';

/** The ways to type each option. */
const spellings = {
  '--out': [['--out=a'], ['--out', 'b'], ['-oc'], ['--ou', 'd']],
  '--quiet': [['--quiet'], ['-q']],
  '--size': [
    ['--size', '1', '2'],
    ['--size', '3', '4'],
  ],
  '--color': [['--color'], ['--color=never']],
};
const options = `
Options:
  -o, --out=<file>  Where.
  -q, --quiet       Say less.
  --size <w> <h>    How large.
  --color[=<when>]  Paint.`;

const keys = Object.keys(spellings);
const written = { '--out': '--out=<file>', '--size': '--size <w> <h>' };
const forms = { optional: '[X]', required: '(X)', many: '[X]...', either: '[X | --other]', absent: '' };

/** For each option, its form on the line. */
const line = fc.record(
  Object.fromEntries(keys.map((key) => [key, fc.constantFrom('optional', ...Object.keys(forms))])),
);
const use = fc
  .constantFrom(...keys)
  .chain((key) => fc.record({ key: fc.constant(key), words: fc.constantFrom(...spellings[key]) }));
const uses = fc.array(use, { maxLength: 6, size: 'max' });

const patternOf = (places) => keys.map((key) => forms[places[key]].replace('X', written[key] ?? key)).join(' ');
const essence = ({ kind, args, error }) => ({ kind, args, code: error?.code });

test('only the last use counts of an option that its line takes once', () => {
  let overridden = 0;
  const property = fc.property(line, line, uses, (own, other, typed) => {
    const help = `Usage:\n  p go ${patternOf(own)}\n  p stop ${patternOf(other)}\n${options}`;
    const kept = typed.filter(
      ({ key }, at) => own[key] === 'many' || typed.findLastIndex((each) => each.key === key) === at,
    );
    const argvOf = (each) => ['go', ...each.flatMap(({ words }) => words)];
    const outcome = compile(help, { lastWins: true }).parse(argvOf(typed));
    expect(essence(outcome), `${help}\n$ ${argvOf(typed).join(' ')}`).toEqual(
      essence(compile(help).parse(argvOf(kept))),
    );
    if (outcome.kind === 'ok' && kept.length < typed.length) overridden++;
  });
  fc.assert(property, runs(500));
  expect(overridden).toBeGreaterThan(50);
});
