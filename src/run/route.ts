// Follows a command line down through the modules that it names, loading each in turn.

import { tokenize } from '../argv/tokenize.js';
import { type Tokens, withWords } from '../argv/tokens.js';
import { isCommand, requiredCommands } from '../explain/nearest.js';
import { furthest } from '../match/furthest.js';
import type { Program } from '../program.js';
import type { UsageLine } from '../spec/types.js';
import type { Handlers, LazyCommand } from './handlers.js';

/** A help text with its handlers. */
export interface Unit {
  program: Program;
  handlers: Handlers;
}

/** A registered symbol, since a module may have been built by another copy of synopt. */
export const unitKey = Symbol.for('synopt.unit');

/** One unit on the way, with its part of the command line. */
export interface Stop extends Unit {
  /** Their program knows its own options, and those of the lines that led to it. */
  tokens: Tokens;
  /** Its own words, and the options of every unit above it. */
  argv: readonly string[];
  /** The lines that lead on to the next unit. */
  onward: UsageLine[];
}

/** The last stop is the unit that has the handler. */
export async function route(root: Unit, argv: readonly string[]): Promise<Stop[]> {
  const stops: Stop[] = [];
  let next: { unit: Unit; argv: readonly string[] } | undefined = { unit: root, argv };
  while (next) {
    const { stop, key } = arrive(next.unit, next.argv, stops.at(-1));
    handUp(stop, stops);
    stops.push(stop);
    if (key === undefined) break;
    const rest = stop.argv.slice((stop.tokens.wordIndexes.at(-1) as number) + 1);
    next = { unit: await load(stop, key), argv: stop.tokens.separator < 0 ? rest : ['--', ...rest] };
  }
  return stops;
}

export async function load({ handlers }: Unit, key: string): Promise<Unit> {
  type Loaded = { [unitKey]?: Unit; default?: Loaded } | undefined;
  const loaded = (await (handlers[key] as LazyCommand).load()) as Loaded;
  const unit = loaded?.[unitKey] ?? loaded?.default?.[unitKey] ?? loaded?.default?.default?.[unitKey];
  if (!unit) throw new TypeError(`The module of "${key}" must export, as its default, what parser.command() returns.`);
  const { program, usage } = unit.program.spec;
  const word = key.split(' ').at(-1) as string;
  if (!program.endsWith(word) && usage.every((line) => requiredCommands(line).includes(word))) {
    throw new TypeError(
      `The module of "${key}" has "${word}" as a command. Make it part of the name, with the setting "program".`,
    );
  }
  return unit;
}

export function isLazy(handlers: Handlers, key: string): boolean {
  return Object.hasOwn(handlers, key) && typeof handlers[key] !== 'function';
}

/** Reads argv up to the word that names a module, if one does. */
function arrive(
  unit: Unit,
  argv: readonly string[],
  parent: Stop | undefined,
): { stop: Stop; key: string | undefined } {
  const { program, handlers } = unit;
  const spellings = parent ? new Map([...parent.tokens.program.spellings, ...program.spellings]) : program.spellings;
  const longestKey = Object.keys(handlers).reduce((most, key) => Math.max(most, key.length), 0);
  let command = '';
  let onward: UsageLine[] = [];
  const tokens = tokenize({ ...program, spellings }, argv, (read) => {
    const word = read.words.at(-1) as string;
    if (command.length > longestKey || word === '--' || !isCommand(read, word)) return false;
    command = command ? `${command} ${word}` : word;
    if (!isLazy(handlers, command)) return false;
    const before = withWords(read, read.words.length - 1);
    onward = program.spec.usage.filter((line) => {
      const { reached, expected } = furthest(before, line);
      return reached === before.words.length && expected.some(({ key }) => key === word);
    });
    return onward.length > 0;
  });
  return { stop: { ...unit, tokens, argv, onward }, key: onward.length > 0 ? command : undefined };
}

/** Gives each option that belongs to a unit above to that unit. */
function handUp({ program, tokens }: Stop, above: Stop[]): void {
  if (above.length === 0) return;
  tokens.options = tokens.options.filter((given) => {
    const owner = [{ program, tokens }, ...above].find(
      (stop) => stop.program.spellings.get(given.name)?.option === given.option,
    );
    if (owner?.tokens === tokens) return true;
    owner?.tokens.options.push(given);
    return false;
  });
}
