// The public functions and objects, with the types that a help text gives them.

import type { Completion, LooseArgs, NotOk, Route } from '../parser/outcome.js';
import type { Config, DocoptConfig, Fallbacks, RunConfig } from '../parser/settings.js';
import type { Spec } from '../spec/types.js';
import type { ArgsOf, RoutesOf } from './dictionary.js';
import type { Handlers, OkOf, ResultOf } from './handlers.js';
import type { Exactly } from './settings.js';

/** `import.meta`, or `module` in CommonJS. */
export interface Script {
  readonly url?: string;
  readonly filename?: string;
}

export interface HelpPage {
  /** The command words, or `''` for the program itself. */
  command: string;
  text: string;
}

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
export interface Command<Result = unknown> {
  /** Runs it on these words and gives the handler's result. It never prints or exits, but throws a `DocoptExit`. */
  (argv?: readonly string[], fallbacks?: Fallbacks): Promise<Result>;
  /** Runs it as the program. */
  run(config?: RunConfig): Promise<Result>;
  /** The help of the program and of each command. It loads every module. */
  helpPages(): Promise<HelpPage[]>;
  /** As `parser.complete`, but it follows modules. It runs no handler. */
  complete(words: readonly string[]): Promise<Completion[]>;
}

/** The handlers that a parser takes, for writing them apart from the call of `run`. */
export type HandlersOf<Compiled> = Compiled extends Parser<unknown, infer Commands> ? Handlers<Commands> : never;

export interface Compile {
  /** Compiles a help text, and types its results where the text is a literal. Throws a `SpecError` if it is faulty. */
  <Help extends string, const Given extends Config = Record<never, never>>(
    help: Help,
    config?: Config & Exactly<Given, Config>,
  ): Parser<ArgsOf<Help, Given>, RoutesOf<Help, Given>>;
  /** Compiles a help text whose types `synopt types` wrote. */
  <Args extends object = LooseArgs, Commands extends Route = Route<Args>>(
    help: string,
    config?: Config,
  ): Parser<Args, Commands>;
}

export interface Docopt {
  /** Reads the process's arguments by a help text. On `--help`, `--version` or a mistake, it prints and exits. */
  <Help extends string, const Given extends DocoptConfig = Record<never, never>>(
    help: Help,
    config?: DocoptConfig & Exactly<Given, DocoptConfig>,
  ): ArgsOf<Help, Given>;
  /** The same, for a help text whose type `synopt types` wrote. */
  <Args extends object = LooseArgs>(help: string, config?: DocoptConfig): Args;
}
