// A program's own Tab completion: it prints the script, and answers that script.

import { answer } from '../complete/answer.js';
import { commandName, ifFound, isShell, type Shell, script } from '../complete/scripts.js';
import type { Program } from '../parser/program.js';
import { checkSettings, commandNameRule, isObject, wrongType } from '../parser/validate.js';
import { commandPaths } from '../spec/commands.js';
import type { Spec } from '../spec/types.js';
import { completeThrough, completionRequest } from './command.js';
import { printAndExit } from './exit.js';
import type { Handlers, Runnable } from './handlers.js';
import { runnableIn } from './module.js';
import { argvOf } from './process.js';

export interface CompletionConfig {
  /** The command that users type. Default: the program's name in the usage. */
  name?: string | undefined;
}

interface Parser {
  spec: Spec;
  command(handlers: Handlers): unknown;
}

/** `offerCompletion` for a parser or a command. Given `read`, it takes a help text too, and reads it only if it must. */
export async function runCompletion(
  program: unknown,
  config: CompletionConfig = {},
  read?: (help: string) => Program,
): Promise<void> {
  const isText = typeof program === 'string' && read !== undefined;
  if (!isText && !canComplete(program))
    throw wrongType('The program', `${read ? 'a help text, ' : ''}a parser or a command`, program);
  checkSettings(config, { name: commandNameRule });
  const [first = '', ...others] = argvOf({});
  const [flag, shell, ...request] = [...first.split('=', 2), ...others];
  // A flag and not a variable: a release that has dropped this call refuses the flag, and does not run the words.
  if (flag !== '--completion' && flag !== completionRequest) return;

  const root = isText ? { program: read(program), handlers: {} } : runnableOf(program);
  if (!isShell(shell))
    return printAndExit('error: --completion needs bash, zsh or fish.', 'stderr', root.program.config.errorStatus ?? 1);
  const ask = `${ifFound('"$program"')} "$program" ${completionRequest} ${shell}`;
  const text =
    flag === '--completion'
      ? script(shell, config.name ?? commandName(root.program.spec), ask)
      : await answerRequest(root, shell, request);
  printAndExit(text.slice(0, -1), 'stdout', 0);
}

export function answerRequest(root: Runnable, shell: Shell, request: readonly string[]): Promise<string> {
  return answer(shell, request, (words) => completeThrough(root, words));
}

/** A parser is completed as a command that has no modules. Either may come from another copy of synopt. */
export function runnableOf(program: unknown): Runnable {
  if (!isParser(program)) return runnableIn(program, 'The program');
  const commands = program.spec.usage.flatMap(commandPaths);
  return runnableIn(program.command(Object.fromEntries(commands.map((command) => [command, () => {}]))), 'The parser');
}

function canComplete(program: unknown): boolean {
  return (isObject(program) || typeof program === 'function') && 'complete' in program;
}

function isParser(program: unknown): program is Parser {
  return isObject(program) && 'spec' in program;
}
