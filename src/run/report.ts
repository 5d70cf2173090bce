// What a program prints instead of running, and how it then ends.

import { usageSection } from '../help/scoped.js';
import { helpForTerminal } from '../help/terminal.js';
import type { NotOk, UsageError } from '../parser/outcome.js';
import type { Program } from '../parser/program.js';
import { wrongType } from '../parser/validate.js';
import type { Spec } from '../spec/types.js';
import { printable, withoutColour } from '../text/terminal.js';
import { printAndExit } from './exit.js';
import { print, wantsColour } from './print.js';
import { DocoptExit } from './process.js';

export interface Ending {
  exit?: boolean | undefined;
  errorStatus?: number | undefined;
}

/** Ends the program with help, its version or a mistake. With no argv at all, the whole usage is shown. */
export function report(program: Program, outcome: NotOk, ending: Ending, argv: readonly string[]): never {
  if (outcome.kind === 'error') {
    const { error } = outcome;
    return fail(program, error.message, argv.length === 0 ? visibleUsage(program.spec) : error.usage, ending, error);
  }
  if (ending.exit === false) throw new DocoptExit(outcome.text, 0);
  return printAndExit(outcome.kind === 'help' ? shownHelp(outcome.text, program.spec) : outcome.text, 'stdout', 0);
}

function shownHelp(help: string, spec: Spec): string {
  const { isTTY, columns } = process.stdout;
  // Some terminals report no width.
  const width = isTTY && columns > 0 ? columns : Infinity;
  const isColouredAlready = [help, spec.text].some((text) => withoutColour(text) !== text);
  const hasColour = !isColouredAlready && wantsColour('stdout');
  return hasColour || width < Infinity ? helpForTerminal(help, { width, hasColour }) : help;
}

/** Ends the program with a mistake that it found itself. */
export function reportOwn(program: Program, message: string, usage: string[], ending: Ending): never {
  if (typeof message !== 'string') throw wrongType('The message', 'a string', message);
  return fail(program, message.split('\n').map(printable).join('\n'), usage, ending);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) print(`\x1b[1;33mwarning:\x1b[0m ${warning}`, 'stderr');
}

export function visibleUsage({ usage }: Spec): string[] {
  return usage.filter(({ hidden }) => !hidden).map(({ text }) => text);
}

function fail(
  { spec, settings }: Program,
  message: string,
  usage: string[],
  ending: Ending,
  error?: UsageError,
): never {
  let text = `\x1b[1;31merror:\x1b[0m ${message}`;
  if (usage.length > 0) text += `\n\n${usageSection(usage.map(printableLines), '\x1b[1mUsage:\x1b[0m')}`;
  if (settings.hasHelp || spec.options.some(({ names }) => names.includes('--help')))
    text += `\n\nRun '${printable(spec.program)} --help' for more.`;
  const status = ending.errorStatus ?? 1;
  if (ending.exit === false) throw new DocoptExit(withoutColour(text), status, error);
  return printAndExit(text, 'stderr', status);
}

function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}
