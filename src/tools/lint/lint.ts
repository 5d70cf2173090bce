import { type Program, programOf } from '../../parser/program.js';
import { checkSettings, wrongType } from '../../parser/validate.js';
import { type ReadHelp, readHelp } from '../../read/read.js';
import { SpecError } from '../../spec/error.js';
import { printable } from '../../text/terminal.js';
import { type Reading, readingRules } from '../reading.js';
import { checkDescriptions, unreachableOptions } from './descriptions.js';
import type { Finding } from './finding.js';
import { hiddenLines } from './hidden.js';
import { idleDots, unboundValues } from './patterns.js';

/** What in a help text does not do what it seems to, in the text's order. A faulty text gives that one finding. */
export function lint(help: string, settings: Pick<Reading, 'program'> = {}): Finding[] {
  checkSettings(settings, { program: readingRules.program });
  if (typeof help !== 'string') throw wrongType('The help text', 'a string', help);
  let read: ReadHelp;
  let program: Program;
  try {
    read = readHelp(help, settings.program ?? undefined);
    program = programOf(read.spec, {}, help);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return [{ line: error.line, column: error.column, code: 'faulty-text', message: error.problem }];
  }
  const findings = [
    ...unreachableOptions(program.spec),
    ...checkDescriptions(read),
    ...unboundValues(program.spec),
    ...idleDots(read),
    ...hiddenLines(program),
  ];
  return findings
    .map((finding) => ({ ...finding, message: printable(finding.message) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
