import type { LooseArgs, Ok } from '../parser/outcome.js';
import type { Program } from '../parser/program.js';
import { isObject, unknownName, wrongType } from '../parser/validate.js';
import { commandPaths, startsWithPath } from '../spec/commands.js';
import { isHelpLine } from '../spec/tree.js';

/** What a handler is told besides its dictionary. Like `Ok`, it is an alias for the sake of users' declaration files. */
export type Context<Command extends string = string> = Omit<Ok<unknown, Command>, 'kind' | 'args'> & {
  /** The dictionaries of the programs that loaded this module, merged. Empty where it runs alone. */
  parent: Record<string, unknown>;
  /** Reports a mistake that the handler found, in the form and with the status of all others. */
  error(message: string): never;
};

export type Handler<Args = LooseArgs, Command extends string = string> = (
  args: Args,
  context: Context<Command>,
) => unknown;

/** A command that lives in a module of its own: `{ load: () => import('./remote.js') }`. */
export interface LazyCommand {
  load(): unknown;
}

/** By command words, what to call. `''` is for a command line with none. */
export type Handlers = Readonly<Record<string, Handler | LazyCommand>>;

/** A program with its handlers: the whole of a tool, or one of its modules. */
export interface Runnable {
  program: Program;
  handlers: Handlers;
}

/** The handler for the matched command words: that of the longest key that they start with. */
export function handlerFor(handlers: Handlers, command: string): Handler | undefined {
  const [key] = Object.keys(handlers)
    .filter((each) => startsWithPath(command, each))
    .sort((a, b) => b.length - a.length);
  const handler = key === undefined ? undefined : handlers[key];
  return typeof handler === 'function' ? handler : undefined;
}

export function lazyCommandFor(handlers: Handlers, key: string): LazyCommand | undefined {
  const handler = Object.hasOwn(handlers, key) ? handlers[key] : undefined;
  return typeof handler === 'function' ? undefined : handler;
}

/** Throws a TypeError for a handler with no command, or a command with no handler. */
export function checkHandlers({ program: { spec, settings }, handlers }: Runnable): void {
  if (!isObject(handlers)) throw wrongType('The handlers', 'an object', handlers);
  const known = new Set<string>();
  const unhandled = new Set<string>();
  for (const line of spec.usage) {
    const commands = commandPaths(line);
    const handled = commands.filter((command) => Object.hasOwn(handlers, command));
    for (const command of commands) {
      known.add(command);
      const isBuiltIn = isHelpLine(line) || (settings.hasHelp && startsWithPath(command, 'help'));
      // A handler also serves the longer commands of its own line, as `show` does for `show [all]`.
      if (!isBuiltIn && !handled.some((key) => startsWithPath(command, key))) unhandled.add(command);
    }
  }
  for (const [key, handler] of Object.entries(handlers)) {
    if (!known.has(key))
      throw unknownName('There is a handler for a command that the help text lacks:', key, [...known]);
    if (typeof handler !== 'function' && (typeof handler?.load !== 'function' || key === '')) {
      throw wrongType(`The handler of "${key}"`, key ? 'a function or { load }' : 'a function', handler);
    }
  }
  if (unhandled.size > 0) throw noHandler([...unhandled]);
}

function noHandler(commands: string[]): TypeError {
  const shown = commands
    .slice(0, 20)
    .map((command) => (command ? `"${command}"` : '"" (a command line with no command)'));
  return new TypeError(`There is no handler for ${shown.join(', ')}.`);
}
