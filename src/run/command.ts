import { tokenize } from '../argv/tokenize.js';
import { complete } from '../complete.js';
import { isHelpLine } from '../explain/nearest.js';
import type { Completion } from '../parser/outcome.js';
import {
  checkSettings,
  checkWords,
  type Fallbacks,
  fallbackRules,
  type RunConfig,
  runRules,
  wrongType,
} from '../parser/settings.js';
import { splitOnSpaces } from '../text.js';
import { dispatch, helpText } from './dispatch.js';
import { checkHandlers, commandsOf } from './handlers.js';
import { isLazy, load, route, type Stop, type Unit, unitKey } from './route.js';

/** A help text with its handlers: a whole program, or a module of a larger one. */
export interface Command {
  /** Runs it on these words and gives the handler's result. It never prints or exits, but throws a `DocoptExit`. */
  (argv?: readonly string[], fallbacks?: Fallbacks): Promise<unknown>;
  /** Runs it as the program. */
  run(config?: RunConfig): Promise<unknown>;
  /** The help of the program and of each command. It loads every module. */
  helpPages(): Promise<HelpPage[]>;
  /** As `parser.complete`, but it follows modules. It runs no handler. */
  complete(words: readonly string[]): Promise<Completion[]>;
}

export interface HelpPage {
  /** The command words, or `''` for the program itself. */
  command: string;
  text: string;
}

/** `import.meta`, or `module` in CommonJS. */
export interface Script {
  readonly url?: string;
  readonly filename?: string;
}

/** The flag that a completion script sends at each Tab. */
export const completionRequest = '--synopt-complete';

export function command(unit: Unit, script?: Script): Command {
  checkHandlers(unit.program, unit.handlers);
  const call = async (argv: readonly string[] = [], fallbacks: Fallbacks = {}) => {
    checkWords('argv', argv);
    checkSettings(fallbacks, fallbackRules);
    return dispatch(unit, { ...fallbacks, argv, exit: false });
  };
  const made: Command = Object.assign(call, {
    [unitKey]: unit,
    async run(config: RunConfig = {}) {
      checkSettings(config, runRules);
      return dispatch(unit, config);
    },
    helpPages: () => helpPages([], unit, ''),
    complete: (words: readonly string[]) => completeThrough(unit, words),
  });
  // A Tab request is for offerCompletion to answer, and running the program would end the process first.
  if (script !== undefined && isMain(script) && process.argv[2] !== completionRequest) void made.run();
  return made;
}

async function helpPages(above: Pick<Stop, 'program' | 'onward'>[], unit: Unit, prefix: string): Promise<HelpPage[]> {
  const { program, handlers } = unit;
  const lines = program.spec.usage.filter((line) => !isHelpLine(line));
  const paths = lines.flatMap(commandsOf).map((path) => path.split(' '));
  const topics = new Set(['', ...paths.flatMap((words) => words.map((_, at) => words.slice(0, at + 1).join(' ')))]);
  const pages: HelpPage[] = [];
  for (const topic of topics) {
    const name = `${prefix} ${topic}`.trim();
    const onward = lines.filter((line) => commandsOf(line).includes(topic));
    const way = [...above, { program, onward }];
    if (isLazy(handlers, topic)) pages.push(...(await helpPages(way, await load(unit, topic), name)));
    else pages.push({ command: name, text: helpText(way, tokenize(program, splitOnSpaces(topic))) });
  }
  return pages;
}

async function completeThrough(root: Unit, words: readonly string[]): Promise<Completion[]> {
  checkWords('The words', words);
  const current = words.at(-1) ?? '';
  const stops = await route(root, words.slice(0, -1));
  const last = stops.at(-1) as Stop;
  if (stops.length === 1) return complete(last.program, words);
  const inherited = stops.slice(0, -1).map(({ program, onward, tokens }) => ({
    ...tokens,
    program: { ...program, spec: { ...program.spec, usage: onward } },
  }));
  return complete(last.tokens.program, [...last.argv, current], inherited);
}

function isMain(script: Script): boolean {
  const own = script?.filename ?? script?.url;
  if (typeof own !== 'string') throw wrongType('The second argument of command()', 'import.meta or module', script);
  if ('main' in script && typeof script.main === 'boolean') return script.main;
  const started = globalThis.process?.argv[1];
  if (started === undefined) return false;
  const path = script.filename ?? decodeURIComponent(new URL(own).pathname);
  try {
    // The path that started the process may be a link, or lack its ending.
    return (process.getBuiltinModule?.('node:module').createRequire(path).resolve(started) ?? started) === path;
  } catch {
    return false;
  }
}
