import { tokenize } from './argv/tokenize.js';
import { complete } from './complete.js';
import type { ArgsOf, RoutesOf } from './infer/dictionary.js';
import type { Handlers, OkOf, ResultOf } from './infer/handlers.js';
import type { Exactly } from './infer/settings.js';
import type { Completion, LooseArgs, NotOk, Route } from './outcome.js';
import { parse } from './parse.js';
import { type Program, prepare } from './program.js';
import { type Command as BoundCommand, command, type Script } from './run/command.js';
import type { Handlers as LooseHandlers } from './run/handlers.js';
import { reportOwn } from './run/report.js';
import {
  type Config,
  checkSettings,
  checkWords,
  configRules,
  exitRules,
  type Fallbacks,
  fallbackRules,
  type RunConfig,
} from './settings.js';
import type { Spec } from './spec/types.js';
import { withDetails } from './values/details.js';

/** A compiled help text. It keeps no state between calls. Without type arguments, it is the parser of any text. */
export interface Parser<Args = Record<string, unknown>, Commands extends Route = Route<Args>> {
  /** The pattern tree and descriptions, as plain read-only data. */
  readonly spec: Spec;
  /** Reads a command line. It reads only what it is handed, and never prints or exits. */
  parse(argv: readonly string[], fallbacks?: Fallbacks): OkOf<Commands> | NotOk;
  /** What can stand in the place of the last word, which may be `''`. */
  complete(words: readonly string[]): Completion[];
  /** Reads the process's arguments, calls the handler of their command, and gives its result. */
  run<Given extends Handlers<Commands>>(
    handlers: Exactly<Given, Handlers<Commands>>,
    config?: RunConfig,
  ): Promise<ResultOf<Given[keyof Given]>>;
  /** Binds handlers, to make a module or a function. Given `import.meta`, it runs if that file is the one started. */
  command<Given extends Handlers<Commands>>(
    handlers: Exactly<Given, Handlers<Commands>>,
    script?: Script,
  ): Command<ResultOf<Given[keyof Given]>>;
  /** Prints a mistake that the program found, as all others are printed, and exits. */
  error(message: string, config?: Pick<RunConfig, 'exit'>): never;
}

/** A help text with its handlers: a whole program, or a module of a larger one. */
export interface Command<Result = unknown> extends Omit<BoundCommand, 'run'> {
  /** Runs it on these words and gives the handler's result. It never prints or exits, but throws a `DocoptExit`. */
  (argv?: readonly string[], fallbacks?: Fallbacks): Promise<Result>;
  /** Runs it as the program. */
  run(config?: RunConfig): Promise<Result>;
}

/** The handlers that a parser takes, for writing them apart from the call of `run`. */
export type HandlersOf<Compiled> = Compiled extends Parser<unknown, infer Commands> ? Handlers<Commands> : never;

/** Compiles a help text, and types its results where the text is a literal. Throws a `SpecError` if it is faulty. */
export function compile<Help extends string, const Given extends Config = Record<never, never>>(
  help: Help,
  config?: Config & Exactly<Given, Config>,
): Parser<ArgsOf<Help, Given>, RoutesOf<Help, Given>>;
/** Compiles a help text whose types `synopt types` wrote. */
export function compile<Args extends object = LooseArgs, Commands extends Route = Route<Args>>(
  help: string,
  config?: Config,
): Parser<Args, Commands>;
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
