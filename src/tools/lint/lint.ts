import { type Program, programOf } from '../../parser/program.js';
import type { Config } from '../../parser/settings.js';
import { checkSettings, configRules, wrongType } from '../../parser/validate.js';
import { type ReadHelp, readHelp } from '../../read/read.js';
import { longestText } from '../../read/source.js';
import { SpecError } from '../../spec/error.js';
import { printable } from '../../text/terminal.js';
import { ignoredAliases } from './aliases.js';
import { checkDescriptions } from './descriptions.js';
import type { Finding } from './finding.js';
import { withPointerToAdopt } from './foreign-style.js';
import { checkLines } from './lines.js';
import { checkOptionNames } from './option-names.js';
import { ambiguousNames, lateOptions, unreachableOptions } from './reach.js';
import { unboundValues, ungroupedChoices } from './usage-values.js';
import { checkUsageWords } from './usage-words.js';

/**
 * What in a help text does not do what it seems to, in the text's order. A faulty text gives that one finding.
 * `settings` are those that the text is compiled with.
 */
export function lint(help: string, settings: Config = {}): Finding[] {
  checkSettings(settings, configRules);
  if (typeof help !== 'string') throw wrongType('The help text', 'a string', help);
  const findings = findingsIn(help, settings);
  return help.length > longestText ? findings : withPointerToAdopt(findings, help, settings.program ?? undefined);
}

function findingsIn(help: string, settings: Config): Finding[] {
  let read: ReadHelp;
  let program: Program;
  try {
    read = readHelp(help, settings.program ?? undefined);
    program = programOf(read.spec, settings, help);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return [{ line: error.line, column: error.column, code: 'faulty-text', message: error.problem }];
  }
  // The setting `stopAt` changes the Spec.
  const text = { ...read, spec: program.spec };
  const findings = [
    ...unreachableOptions(program),
    ...ambiguousNames(program),
    ...lateOptions(program),
    ...checkOptionNames(text),
    ...checkDescriptions(text),
    ...ignoredAliases(text),
    ...checkUsageWords(text),
    ...ungroupedChoices(text),
    ...unboundValues(program.spec),
    ...checkLines(program),
  ];
  return findings
    .map((finding) => ({ ...finding, message: printable(finding.message) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
