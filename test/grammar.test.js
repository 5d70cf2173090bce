import fc from 'fast-check';
import peggy from 'peggy';
import { expect, test } from 'vitest';
import { Help, parse, Tags } from '../grammar/parser.js';
import { grammar, startRules } from '../grammar/sources.js';
import { sourceOf } from '../src/spec/source.js';
import { cases } from './support/cases.js';
import { runs } from './support/patterns.js';
import { helpTexts } from './support/texts.js';

const peggys = peggy.generate(grammar, { allowedStartRules: startRules });

function resultOf(read, help, startRule) {
  const source = sourceOf(help);
  try {
    return read(source.plain, { startRule, source });
  } catch (error) {
    if (error.name !== 'SpecError') throw error;
    return error.message;
  }
}

test.each(startRules)("the machine reads %s as peggy's own parser does", (rule) => {
  const property = fc.property(helpTexts, (help) => {
    expect(resultOf(parse, help, { Help, Tags }[rule])).toEqual(resultOf(peggys.parse, help, rule));
  });
  fc.assert(property, { ...runs(1500), examples: cases.map(({ help }) => [help]) });
});
