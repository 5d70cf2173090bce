// What `compile` returns. Its types are in `infer/api.ts`.

import { complete } from '../complete/complete.js';
import { parse } from '../parser/parse.js';
import type { Program } from '../parser/program.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import { checkSettings, checkWords, exitRules, fallbackRules } from '../parser/validate.js';
import { type Command, commandOf } from './command.js';
import type { Handlers } from './handlers.js';
import { reportOwn, visibleUsage } from './report.js';
import type { Script } from './script.js';
import { startIfProgram } from './start.js';

export function parserOf(program: Program) {
  function command(handlers: Handlers, script?: Script): Command {
    const runnable = { program, handlers };
    const bound = commandOf(runnable);
    if (script !== undefined) startIfProgram(runnable, bound.run, script, command);
    return bound;
  }
  return {
    get spec() {
      return deepFreeze(program.spec);
    },
    parse(argv: readonly string[], fallbacks: Fallbacks = {}) {
      checkWords('argv', argv);
      checkSettings(fallbacks, fallbackRules);
      return parse(program, argv, fallbacks);
    },
    complete(words: readonly string[]) {
      checkWords('The words', words);
      return complete(program, words).completions;
    },
    run: (handlers: Handlers, config?: RunConfig) => commandOf({ program, handlers }).run(config),
    command,
    error(message: string, config: Pick<RunConfig, 'exit'> = {}) {
      checkSettings(config, exitRules);
      const usage = visibleUsage(program.spec);
      // A long usage would push the message off the screen.
      return reportOwn(program, message, usage.length > 10 ? [] : usage, {
        ...config,
        errorStatus: program.config.errorStatus,
      });
    },
  };
}

function deepFreeze<Data>(data: Data): Data {
  if (typeof data === 'object' && data !== null && !Object.isFrozen(data))
    Object.values(Object.freeze(data)).forEach(deepFreeze);
  return data;
}
