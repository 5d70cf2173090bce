import { checkSettings } from '../../parser/settings.js';
import { type Program, prepare } from '../../program.js';
import { readEntries } from '../../spec/entries.js';
import { SpecError } from '../../spec/error.js';
import { readSyntax } from '../../spec/read.js';
import { sourceOf } from '../../spec/source.js';
import { printable } from '../../text.js';
import { type Reading, readingRules } from '../reading.js';
import { checkDescriptions, unreachableOptions } from './descriptions.js';
import type { Finding } from './finding.js';
import { hiddenLines } from './hidden.js';
import { idleDots, unboundValues } from './patterns.js';

/** What in a help text does not do what it seems to, in the text's order. A faulty text gives that one finding. */
export function lint(help: string, settings: Pick<Reading, 'program'> = {}): Finding[] {
  checkSettings(settings, { program: readingRules.program });
  let program: Program;
  try {
    program = prepare(help, settings);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return [{ line: error.line, column: error.column, code: 'faulty-text', message: error.problem }];
  }
  const source = sourceOf(help);
  const syntax = readSyntax(source, program.spec.program);
  const findings = [
    ...unreachableOptions(program.spec),
    ...checkDescriptions(readEntries(source, syntax), program.spec, source),
    ...unboundValues(program.spec),
    ...idleDots(syntax, source),
    ...hiddenLines(program),
  ];
  return findings
    .map((finding) => ({ ...finding, message: printable(finding.message) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
