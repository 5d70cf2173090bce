import type { Converter } from '../values/converter.js';

export type { Converter, StandardSchema } from '../values/converter.js';

/** The settings of `compile` and `docopt`. */
export interface Config {
  /** Whether `--help` and `-h` ask for help. `'scoped'` shows only the part on the command typed. Default: `true`. */
  help?: boolean | 'scoped' | undefined;
  /** What `--version` prints. */
  version?: string | number | null | undefined;
  /** Refuses likely slips, such as an option that stands where a value should. */
  strict?: boolean | undefined;
  /** Lets an option be given again where its line takes it once. Only the last use counts. */
  lastWins?: boolean | undefined;
  /** Ends the options at the first word that is none, or with `'after-commands'` at the first that is no command either. */
  optionsFirst?: boolean | 'after-commands' | undefined;
  /** Whether a unique prefix names a long option. Default: `true`. */
  abbreviations?: boolean | undefined;
  /** The program's name in the usage, where it has several words. */
  program?: string | undefined;
  /** Options that take all the rest of argv. */
  stopAt?: string | readonly string[] | undefined;
  /** Leaves unknown options and surplus words in `rest`. With `'words'`, positionals take unknown options. */
  allowUnknown?: boolean | 'words' | undefined;
  /** By key, what converts each value. */
  values?: Readonly<Record<string, Converter>> | undefined;
  /** `'camel'` gives `args.dryRun` for `--dry-run`. */
  keys?: 'camel' | undefined;
  /** The exit status after a mistake. Default: 1. */
  errorStatus?: number | undefined;
}

/** Values by key. The second form lets an editor offer the keys. */
export type Defaults<Key extends PropertyKey = never> =
  Readonly<Record<string, unknown>> | { readonly [Name in Key]?: unknown };

/** Where values come from when argv has none. */
export interface Fallbacks<Options = Record<string, unknown>, Key extends PropertyKey = keyof Options> {
  /** The variables that `[env: NAME]` tags read. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Values by key, such as those of a configuration file. A function gets the options' values so far. */
  defaults?: Defaults<Key> | ((given: Options) => Defaults<Key> | undefined) | undefined;
}

/** The settings of all that reads the process and may end it. */
export interface RunConfig<Options = Record<string, unknown>, Key extends PropertyKey = keyof Options>
  extends Fallbacks<Options, Key> {
  /** The words to read, or one string to split on spaces. Default: the process's own. */
  argv?: string | readonly string[] | undefined;
  /** `false` throws a `DocoptExit` where the process would print and exit. */
  exit?: boolean | undefined;
}

export interface DocoptConfig<Options = Record<string, unknown>, Key extends PropertyKey = keyof Options>
  extends Config,
    RunConfig<Options, Key> {
  /** docopt's spelling of `optionsFirst`. */
  options_first?: boolean | undefined;
  /** Accepted and unused, as in docopt. */
  name?: string | null | undefined;
}
