import type { Match } from '../../../src/match/match.js';
import type { NotOk, Ok } from '../../../src/parser/outcome.js';
import type { Program } from '../../../src/parser/program.js';
import type { Fallbacks } from '../../../src/parser/settings.js';
import { DocoptExit } from '../../../src/run/process.js';
import { report } from '../../../src/run/report.js';
import type { Result, Word } from '../jobs.js';
import { most } from './limits.js';
import { shellWords } from './shell-words.js';
import { trace } from './trace.js';
import { labelWords } from './words.js';

interface Trial {
  result: Result;
  words: Word[];
  /** Only a line that is accepted has one. */
  path?: Match;
}

export function tryLine(program: Program, line: string, fallbacks: Fallbacks): Trial {
  const { words: argv, unclosed } = shellWords(line);
  if (unclosed) {
    const text = `The ${unclosed} in the command line is not closed.`;
    return { result: { kind: 'fault', status: 'Unfinished', text }, words: [] };
  }
  const traced = trace(program, argv, fallbacks);
  const { outcome, match } = traced;
  const words = labelWords(argv, traced);
  if (outcome.kind === 'ok') return { result: accepted(outcome), words, path: match };
  const text = printed(program, outcome, argv);
  if (outcome.kind === 'error') return { result: { kind: 'mistake', status: 'Refused', text }, words };
  return { result: { kind: 'output', status: `Prints the ${outcome.kind}`, text }, words };
}

function accepted({ args, warnings }: Ok): Result {
  const fields = Object.entries(args).map(([key, value]) => `  ${JSON.stringify(key)}: ${onOneLine(value)}`);
  return {
    kind: 'dictionary',
    status: 'Accepted',
    text: fields.length > 0 ? `{\n${fields.join(',\n')}\n}` : '{}',
    warnings: warnings.slice(0, most.problems).map((warning) => `warning: ${warning}`),
  };
}

function onOneLine(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(onOneLine).join(', ')}]` : JSON.stringify(value);
}

function printed(program: Program, outcome: NotOk, argv: readonly string[]): string {
  try {
    return report(program, outcome, { exit: false }, argv);
  } catch (error) {
    if (error instanceof DocoptExit) return error.message;
    throw error;
  }
}
