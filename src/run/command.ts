import { complete } from '../complete/complete.js';
import type { Completion, Offer } from '../complete/offers.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import { checkSettings, checkWords, fallbackRules, runRules } from '../parser/validate.js';
import { noteReading } from './contenders.js';
import { dispatch } from './dispatch.js';
import { checkHandlers, type Runnable } from './handlers.js';
import { type HelpPage, helpPages } from './help.js';
import { moduleInterfaceOf } from './module.js';
import { argvOf } from './process.js';
import { printWarnings } from './report.js';
import { type Route, route } from './route.js';

/** A help text with its handlers: a whole program, or a module of a larger one. */
export interface Command<Result = unknown, Options = Record<string, unknown>> {
  /** Runs it on these words and gives the handler's result. It never prints or exits, but throws a `DocoptExit`. */
  (argv?: readonly string[], fallbacks?: Fallbacks<Options>): Promise<Result>;
  /** Runs it as the program. */
  run(config?: RunConfig<Options>): Promise<Result>;
  /** The help of the program and of each command. It loads every module. */
  helpPages(): Promise<HelpPage[]>;
  /** As `parser.complete`, but it follows modules. It runs no handler. */
  complete(words: readonly string[]): Promise<Completion[]>;
}

/** The flag that a completion script sends at each Tab. */
export const completionRequest = '--synopt-complete';

export function commandOf(runnable: Runnable): Command {
  checkHandlers(runnable);
  const name = runnable.program.spec.program;
  const call = async (argv: readonly string[] = [], fallbacks: Fallbacks = {}) => {
    checkWords('argv', argv);
    checkSettings(fallbacks, fallbackRules);
    noteReading(name, argv);
    return dispatch(runnable, { ...fallbacks, argv, exit: false }, () => {});
  };
  return Object.assign(call, moduleInterfaceOf(runnable), {
    async run(config: RunConfig = {}) {
      checkSettings(config, runRules);
      noteReading(name, argvOf(config), true);
      return dispatch(runnable, config, printWarnings);
    },
    helpPages: () => helpPages(runnable),
    complete: async (words: readonly string[]) => (await completeThrough(runnable, words)).completions,
  });
}

export async function completeThrough(root: Runnable, words: readonly string[]): Promise<Offer & { way: Route }> {
  checkWords('The words', words);
  const way = await route(root, words.slice(0, -1));
  const { above, last } = way;
  const parents = above.map(({ commandLine }) => commandLine.likeliest);
  return { ...complete(last.program, [...last.argv, words.at(-1) ?? ''], parents), way };
}
