import { tokenize } from './argv/tokenize.js';
import { complete } from './complete.js';
import { parse } from './parse.js';
import {
  type Config,
  checkSettings,
  checkWords,
  configRules,
  exitRules,
  type Fallbacks,
  fallbackRules,
  type RunConfig,
} from './parser/settings.js';
import { type Program, prepare } from './program.js';
import { command, type Script } from './run/command.js';
import type { Handlers as LooseHandlers } from './run/handlers.js';
import { reportOwn } from './run/report.js';
import { withDetails } from './values/details.js';

export function compile(help: string, config?: Config): unknown {
  if (config !== undefined) checkSettings(config, configRules);
  return parserOf(prepare(help, config ?? {}));
}

function parserOf(program: Program) {
  return {
    get spec() {
      return deepFreeze(program.spec);
    },
    parse: (argv: readonly string[], fallbacks?: Fallbacks) => {
      checkWords('argv', argv);
      if (fallbacks !== undefined) checkSettings(fallbacks, fallbackRules);
      const tokens = tokenize(program, argv);
      return withDetails(tokens, parse(tokens, fallbacks ?? {}));
    },
    complete(words: readonly string[]) {
      checkWords('The words', words);
      return complete(program, words);
    },
    run: (handlers: LooseHandlers, runConfig?: RunConfig) => command({ program, handlers }).run(runConfig),
    command: (handlers: LooseHandlers, script?: Script) => command({ program, handlers }, script),
    error(message: string, exitConfig: Pick<RunConfig, 'exit'> = {}) {
      checkSettings(exitConfig, exitRules);
      const { usage } = program.spec;
      return reportOwn(program, message, usage.length > 10 ? [] : usage.map(({ text }) => text), {
        ...exitConfig,
        errorStatus: program.errorStatus,
      });
    },
  };
}

function deepFreeze<Data>(data: Data): Data {
  if (typeof data === 'object' && !Object.isFrozen(data))
    Object.values(Object.freeze(data as object)).forEach(deepFreeze);
  return data;
}
