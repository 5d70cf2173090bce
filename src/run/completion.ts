// A program's own Tab completion: it prints the script, and answers that script.

import { answer } from '../complete/answer.js';
import { commandName, programAsTyped, script } from '../complete/scripts/script.js';
import { askerName, askerNamed, isShell } from '../complete/shells.js';
import type { Program } from '../parser/program.js';
import { checkSettings, commandNameRule, configRules, fallbackRules, isObject, wrongType } from '../parser/validate.js';
import { commandPaths } from '../spec/commands.js';
import type { Spec } from '../spec/types.js';
import { completeThrough, completionRequest } from './command.js';
import { checkCompleterKeys } from './completer-keys.js';
import { contenders } from './contenders.js';
import { printAndExit } from './exit.js';
import type { Handlers, Runnable } from './handlers.js';
import { runnableIn } from './module.js';
import { type Completers, type OwnValueSettings, withOwnValues } from './own-values.js';
import { argvOf } from './process.js';

export interface CompletionConfig<Values = Completers, Options = Record<string, unknown>>
  extends OwnValueSettings<Values, Options> {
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
  checkSettings(config, { name: commandNameRule, values: configRules.values, defaults: fallbackRules.defaults });
  const completers = config.values ?? {};
  for (const [key, completer] of Object.entries(completers))
    if (completer !== undefined && typeof completer !== 'function')
      throw wrongType(`values["${key}"]`, 'a function', completer);
  const [first = '', ...others] = argvOf({});
  const [flag, shell = '', ...sent] = [...first.split('=', 2), ...others];
  // A flag and not a variable: a release that has dropped this call refuses the flag, and does not run the words.
  if (flag !== '--completion' && flag !== completionRequest) return;

  // No command may start itself while modules load.
  contenders().isDecided = true;
  const root = isText ? { program: read(program), handlers: {} } : runnableOf(program);
  if (flag === completionRequest) {
    const text = await withoutOutput(() => answerRequest(root, shell, sent, config));
    return printAndExit(text.slice(0, -1), 'stdout', 0);
  }
  if (!isShell(shell))
    return printAndExit('error: --completion needs bash, zsh or fish.', 'stderr', root.program.config.errorStatus ?? 1);
  // With no keys to check it waits for nothing, so it works even where the caller does not wait for it.
  if (config.values) await withoutOutput(() => checkCompleterKeys(root, Object.keys(completers)));
  const ask = `${programAsTyped(shell)} ${completionRequest} ${askerName(shell)}`;
  printAndExit(script(shell, config.name ?? commandName(root.program.spec), ask).slice(0, -1), 'stdout', 0);
}

/** `from` is what the script that asks calls itself. */
export async function answerRequest(
  root: Runnable,
  from: string,
  sent: readonly string[],
  settings: OwnValueSettings = {},
): Promise<string> {
  const asker = askerNamed(from);
  if (!asker) return printAndExit('error: This completion script is not for this version of the program.', 'stderr', 1);
  return answer(asker, sent, async (words) => {
    const { way, ...offer } = await completeThrough(root, words);
    return withOwnValues(offer, way, words.at(-1) ?? '', settings);
  });
}

/** Sends what the work prints to stderr, since a shell would take it for part of a script or an answer. */
async function withoutOutput<Result>(work: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = process;
  const [write, { log, info }] = [stdout.write, console];
  stdout.write = stderr.write.bind(stderr);
  // In Bun and Deno, the console does not write through the stream.
  Object.assign(console, { log: console.error, info: console.error });
  try {
    return await work();
  } finally {
    stdout.write = write;
    Object.assign(console, { log, info });
  }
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
