// The public functions and objects, with the types that a help text gives them.

import type { Completion, NotOk, Route } from '../parser/outcome.js';
import type { Config, DocoptConfig, Fallbacks, RunConfig } from '../parser/settings.js';
import type { Command } from '../run/command.js';
import type { Script } from '../run/script.js';
import type { Spec } from '../spec/types.js';
import type { Built, KeyTable } from './built.js';
import type { DocoptConfigFor, EarlySettings, InfersEarly } from './early-settings.js';
import type { Handlers, OkOf, ResultOf, SomeHandlers } from './handlers.js';
import type { ArgsOf, FaultOf, InferredOf, NamesOf, OptionsOf, RoutesOf } from './infer.js';
import type { CheckedHandlers, CheckedHelp, CheckedSettings, Infers } from './mistakes.js';

/** A compiled help text. It keeps no state between calls. Without type arguments, it is the parser of any text. */
export interface Parser<
  Args = Record<string, unknown>,
  Commands extends Route = Route<Args>,
  Options = Record<string, unknown>,
> {
  /** The pattern tree and descriptions, as plain read-only data. */
  readonly spec: Spec;
  /** Reads a command line. It reads only what it is handed, and never prints or exits. */
  parse(argv: readonly string[], fallbacks?: Fallbacks<Options, keyof Args>): OkOf<Commands> | NotOk;
  /** What can stand in the place of the last word, which may be `''`. */
  complete(words: readonly string[]): Completion[];
  /** Reads the process's arguments, calls the handler of their command, and gives its result. */
  run<Given extends SomeHandlers<Commands> = never>(
    handlers: Infers<Given> | CheckedHandlers<Given, Commands>,
    config?: RunConfig<Options, keyof Args>,
  ): Promise<ResultOf<Given[keyof Given]>>;
  /** Binds handlers, to make a module or a function. Given `import.meta`, it runs if that file is the one started. */
  command<Given extends SomeHandlers<Commands> = never>(
    handlers: Infers<Given> | CheckedHandlers<Given, Commands>,
    script?: Script,
  ): Command<ResultOf<Given[keyof Given]>, Options>;
  /** Prints a mistake that the program found, as all others are printed, and exits. */
  error(message: string, config?: Pick<RunConfig, 'exit'>): never;
}

/** The handlers that a parser takes, for writing them apart from the call of `run`. */
export type HandlersOf<Compiled> =
  Compiled extends Parser<unknown, infer Commands, unknown> ? Handlers<Commands> : never;

/** The type of what `compile` gives for a help text and its settings. */
export type ParserOf<Help extends string, Given = unknown> = Parser<
  ArgsOf<Help, Given>,
  RoutesOf<Help, Given>,
  OptionsOf<Help, Given>
>;

type NoSettings = Record<never, never>;

/** Without a type argument no call has the right length, so a mistake is reported against the first overload alone. */
type OnlyWith<Args, Parameters> = [Args] extends [never] ? [never, never] : Parameters;

/** As `NoInfer`, which would show in hovers. */
type Explicit<Args> = [Args][Args extends unknown ? 0 : never];

export interface Compile {
  /** Compiles a help text, and types its results where the text is a literal. Throws a `SpecError` if it is faulty. */
  <Help extends string, const Given extends Config = NoSettings>(
    help: Infers<Help> | CheckedHelp<FaultOf<Help, Given>>,
    config?: Infers<Given> | CheckedSettings<Given, Config, NamesOf<Help, Given>>,
  ): Parser<ArgsOf<Help, Given>, RoutesOf<Help, Given>, OptionsOf<Help, Given>>;
  /** Compiles a help text whose types `synopt types` wrote. */
  <Args extends object = never, Commands extends Route = Route<Args>>(
    help: string,
    ...settings: OnlyWith<Args, [config?: Config]>
  ): Parser<Explicit<Args>, Explicit<Commands>>;
}

export interface Docopt {
  /** Reads the process's arguments by a help text. On `--help`, `--version` or a mistake, it prints and exits. */
  <
    Help extends string,
    const Given extends object = NoSettings,
    const Early = NoSettings,
    Converted extends string = never,
  >(
    help: Infers<Help> | CheckedHelp<FaultOf<Help, Given>>,
    config?:
      | Infers<Given>
      | InfersEarly<Given, Early, Converted>
      | CheckedSettings<
          Given,
          DocoptConfig,
          NamesOf<Help, Given>,
          DocoptConfigFor<InferredOf<Help, EarlySettings<Early, Converted>>>
        >
      | null,
  ): ArgsOf<Help, Given>;
  /** The same, for a help text whose type `synopt types` wrote. */
  <Args extends object = never>(
    help: string,
    ...settings: OnlyWith<Args, [config?: DocoptConfig | null]>
  ): Explicit<Args>;
}

/** A built module has read its text already. */
type BuiltConfig = Omit<Config, 'program'>;

/** What a module from `synopt build` exports. That command also writes the three type arguments. */
export interface BuiltModule<Args, Commands extends Route, Keys extends KeyTable> {
  compile: BuiltCompile<Args, Commands, Keys>;
  docopt: BuiltDocopt<Args, Commands, Keys>;
}

/** For built modules alone, which give the type of the result. */
export type Load = <Module extends { compile: unknown; docopt: unknown }>(built: {
  format: number;
  spec: string;
}) => Module;

type BuiltCompile<Args, Commands extends Route, Keys extends KeyTable> = <const Given extends BuiltConfig = NoSettings>(
  config?: Infers<Given> | CheckedSettings<Given, BuiltConfig, Built<Args, Commands, Keys, Given>['names']>,
) => Parser<
  Built<Args, Commands, Keys, Given>['args'],
  Built<Args, Commands, Keys, Given>['routes'],
  Built<Args, Commands, Keys, Given>['options']
>;

type BuiltDocopt<Args, Commands extends Route, Keys extends KeyTable> = <
  const Given extends object = NoSettings,
  const Early = NoSettings,
  Converted extends string = never,
>(
  config?:
    | Infers<Given>
    | InfersEarly<Given, Early, Converted>
    | CheckedSettings<
        Given,
        Omit<DocoptConfig, 'program'>,
        Built<Args, Commands, Keys, Given>['names'],
        DocoptConfigFor<Built<Args, Commands, Keys, EarlySettings<Early, Converted>>>
      >,
) => Built<Args, Commands, Keys, Given>['args'];
