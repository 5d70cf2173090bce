import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../support/cases.js';
import { runs } from '../support/patterns.js';
import { helpTexts } from '../support/texts.js';
import { checkClaims } from './claims.js';
import { compilers, ownCompiler } from './consumer.js';
import { variedTexts } from './texts.js';

const onEachLine = (change) => (text) => text.replace(/^.+$/gm, change);

const savedAs = {
  'with CRLF, a byte-order mark and trailing spaces': (text) => `\ufeff${text.replaceAll('\n', ' \t\r\n')}`,
  'in an indented template literal': (text) => `\n${onEachLine('    $&')(text)}  `,
  'with a tab, colours and no-break spaces': (text) =>
    onEachLine('\t\x1b[1;32m$&\x1b[0m')(text.replaceAll(' ', '\u00a0')),
};

/** A template with a run-time value in its prose and in each default. */
const withHoles = (help) => `\`${help.replace(/(?<=Does )it|(?<=\[default: )[^\]]+/g, () => `\${text}`)}\``;

function expectSound({ failures, compiled, loose }, mostLoose) {
  expect(failures).toEqual([]);
  expect(loose / compiled).toBeLessThan(mostLoose);
}

describe.each(compilers)('with %s, results fit their types', (_, compiler) => {
  test('for the cases', () => expectSound(checkClaims(compiler, cases), 0.1));

  test('for random texts', () => {
    expectSound(checkClaims(compiler, fc.sample(variedTexts, { ...runs(250), unbiased: true })), 0.25);
  });

  test('for random texts with holes', () => {
    expectSound(checkClaims(compiler, fc.sample(variedTexts, { ...runs(100), unbiased: true }), withHoles), 0.25);
  });
});

describe('results fit their types', () => {
  test.each(Object.entries(savedAs))('for the cases %s', (_, save) => {
    const saved = cases.map((each) => ({ ...each, help: save(each.help) }));
    expectSound(checkClaims(ownCompiler, saved), 0.2);
  });

  test('for the cases with camel-case keys', () => {
    const camel = cases.map((each) => ({ ...each, config: { ...each.config, keys: 'camel' } }));
    expectSound(checkClaims(ownCompiler, camel), 0.1);
  });

  test('for damaged texts, of which none that compiles is refused', () => {
    const texts = fc.sample(helpTexts, runs(400)).map((help) => ({ help, config: {} }));
    expectSound(checkClaims(ownCompiler, texts), 0.5);
  });
});
