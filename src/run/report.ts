import { usageSection } from '../explain/help.js';
import type { NotOk, UsageError } from '../parser/outcome.js';
import { wrongType } from '../parser/settings.js';
import type { Program } from '../program.js';
import { printable, withoutColour } from '../text.js';
import { DocoptExit, printAndExit } from './process.js';

export interface Ending {
  exit?: boolean;
  errorStatus?: number;
}

/** Ends the program with help, its version or a mistake. `isBare`: there were no arguments at all. */
export function report(program: Program, outcome: NotOk, ending: Ending, isBare: boolean): never {
  if (outcome.kind === 'error') {
    const { error } = outcome;
    return fail(
      program,
      error.message,
      isBare ? program.spec.usage.map((line) => line.text) : error.usage,
      ending,
      error,
    );
  }
  if (ending.exit === false) throw new DocoptExit(outcome.text, 0);
  return printAndExit(outcome.text, 'stdout', 0);
}

/** Ends the program with a mistake that it found itself. */
export function reportOwn(program: Program, message: string, usage: string[], ending: Ending): never {
  if (typeof message !== 'string') throw wrongType('The message', 'a string', message);
  return fail(program, message.split('\n').map(printable).join('\n'), usage, ending);
}

function fail(program: Program, message: string, usage: string[], ending: Ending, error?: UsageError): never {
  let text = `\x1b[1;31merror:\x1b[0m ${message}`;
  if (usage[0]) text += `\n\n${usageSection(usage.map(printableLines), '\x1b[1mUsage:\x1b[0m')}`;
  if (program.help || program.spellings.has('--help'))
    text += `\n\nRun '${printable(program.spec.program)} --help' for more.`;
  const status = ending.errorStatus ?? 1;
  if (ending.exit === false) throw new DocoptExit(withoutColour(text), status, error);
  return printAndExit(text, 'stderr', status);
}

function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}
