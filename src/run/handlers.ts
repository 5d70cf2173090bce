import { isHelpLine } from '../explain/nearest.js';
import type { LooseArgs, Ok } from '../parser/outcome.js';
import { isObject, unknownName, wrongType } from '../parser/settings.js';
import type { Program } from '../program.js';
import { isBranch, isCommandWord, leavesOf } from '../spec/tree.js';
import type { Pattern, UsageLine } from '../spec/types.js';

/** What a handler is told besides its dictionary. */
export interface Context<Command extends string = string> extends Omit<Ok<unknown, Command>, 'kind' | 'args'> {
  /** The dictionaries of the programs that loaded this module, merged. Empty where it runs alone. */
  parent: LooseArgs;
  /** Reports a mistake that the handler found, in the form and with the status of all others. */
  error(message: string): never;
}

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

const mostPaths = 1000;

/** The command words of one way through a pattern. Past a repeat or an `||` they are left open. */
interface Path {
  words: string;
  isOpen: boolean;
}

/** The keys that a line's handlers can have. */
export function commandsOf({ pattern }: UsageLine): string[] {
  return pathsOf(pattern).map(({ words }) => words);
}

/** The key of the handler for the matched command words: the longest that they start with. */
export function handlerKey(handlers: Handlers, command: string): string | undefined {
  const keys = Object.keys(handlers).filter((key) => startsWithWords(command, key));
  return keys.sort((a, b) => b.length - a.length)[0];
}

/** Throws a TypeError for a handler with no command, or a command with no handler. */
export function checkHandlers({ spec, help }: Program, handlers: Handlers): void {
  if (!isObject(handlers)) throw wrongType('The handlers', 'an object', handlers);
  const known = new Set<string>();
  const unhandled = new Set<string>();
  for (const line of spec.usage) {
    const commands = commandsOf(line);
    const handled = commands.filter((command) => Object.hasOwn(handlers, command));
    for (const command of commands) {
      known.add(command);
      const isBuiltIn = isHelpLine(line) || (help && startsWithWords(command, 'help'));
      // A handler also serves the longer commands of its own line, as `show` does for `show [all]`.
      if (!isBuiltIn && !handled.some((key) => startsWithWords(command, key))) unhandled.add(command);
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

export function noHandler(commands: string[]): TypeError {
  const shown = commands
    .slice(0, 20)
    .map((command) => (command ? `"${command}"` : '"" (a command line with no command)'));
  return new TypeError(`There is no handler for ${shown.join(', ')}.`);
}

function startsWithWords(command: string, key: string): boolean {
  return key === '' || command === key || command.startsWith(`${key} `);
}

function pathsOf(node: Pattern): Path[] {
  const none: Path = { words: '', isOpen: false };
  if (!leavesOf(node).some(isCommandWord)) return [none];
  if (!isBranch(node)) return [{ words: 'key' in node ? node.key : '', isOpen: false }];
  if (node.type === 'choice') return distinct(node.children.flatMap(pathsOf));
  if (node.type === 'repeat' || node.type === 'some') return distinct(node.children.flatMap(pathsOf).map(opened));
  let paths = [none];
  for (const child of node.children) {
    const endings = node.type === 'optional' ? [none, ...pathsOf(child)] : pathsOf(child);
    if (paths.length * endings.length > mostPaths && paths.length > 1) return paths.map(opened);
    paths = distinct(
      paths.flatMap((path) =>
        path.isOpen ? path : endings.map(({ words, isOpen }) => ({ words: `${path.words} ${words}`.trim(), isOpen })),
      ),
    );
  }
  return paths;
}

function opened({ words }: Path): Path {
  return { words, isOpen: words !== '' };
}

function distinct(paths: Path[]): Path[] {
  return [...new Map(paths.map((path) => [`${path.isOpen}${path.words}`, path])).values()];
}
