import { nearest } from '../explain/spelling.js';
import { printable, shortened, textOf } from '../text.js';

/** The part of the Standard Schema interface that synopt calls. zod, valibot, arktype and others implement it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** Turns one value into the program's own type. A function refuses a value by throwing. */
export type Converter = ((text: string) => unknown) | StandardSchema;

/** The settings of `compile` and `docopt`. */
export interface Config {
  /** Whether `--help` and `-h` ask for help. `'scoped'` shows only the part on the command typed. Default: `true`. */
  help?: boolean | 'scoped';
  /** What `--version` prints. */
  version?: string | number | null;
  /** Ends the options at the first word that is none. */
  optionsFirst?: boolean;
  /** Whether a unique prefix names a long option. Default: `true`. */
  abbreviations?: boolean;
  /** The program's name in the usage, where it has several words. */
  program?: string;
  /** Options that take all the rest of argv. */
  stopAt?: string | readonly string[];
  /** Leaves unknown options and surplus words in `rest`. */
  allowUnknown?: boolean;
  /** By key, what converts each value. */
  values?: Readonly<Record<string, Converter>>;
  /** `'camel'` gives `args.dryRun` for `--dry-run`. */
  keys?: 'camel';
  /** The exit status after a mistake. Default: 1. */
  errorStatus?: number;
}

/** Where values come from when argv has none. */
export interface Fallbacks {
  /** The variables that `[env: NAME]` tags read. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Values by key, such as those of a configuration file. */
  defaults?: Readonly<Record<string, unknown>>;
}

/** The settings of all that reads the process and may end it. */
export interface RunConfig extends Fallbacks {
  /** The words to read, or one string to split on spaces. Default: the process's own. */
  argv?: string | readonly string[];
  /** `false` throws a `DocoptExit` where the process would print and exit. */
  exit?: boolean;
}

export interface DocoptConfig extends Config, RunConfig {
  /** docopt's spelling of `optionsFirst`. */
  options_first?: boolean;
  /** Accepted and unused, as in docopt. */
  name?: string | null;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];
type Rules<Settings> = Record<keyof Settings, Rule>;

const boolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
const object: Rule = ['an object', isObject];
const words: Rule = ['a string or a list of strings', (value) => typeof value === 'string' || isWords(value)];

export const configRules: Rules<Config> = {
  help: ["true, false or 'scoped'", (value) => typeof value === 'boolean' || value === 'scoped'],
  version: ['a string', (value) => typeof value === 'string' || typeof value === 'number' || value === false],
  optionsFirst: boolean,
  abbreviations: boolean,
  program: ['a name', (value) => typeof value === 'string' && value.trim() !== ''],
  stopAt: words,
  allowUnknown: boolean,
  values: object,
  keys: ["'camel'", (value) => value === 'camel'],
  errorStatus: ['an integer from 0 to 255', (value) => value === (Number(value) & 255)],
};
export const fallbackRules: Rules<Fallbacks> = { env: object, defaults: object };
export const exitRules: Rules<Pick<RunConfig, 'exit'>> = { exit: boolean };
export const runRules: Rules<RunConfig> = { env: object, defaults: object, exit: boolean, argv: words };
export function docoptRules(): Rules<DocoptConfig> {
  return {
    ...configRules,
    ...runRules,
    options_first: boolean,
    name: ['a string', (value) => typeof value === 'string'],
  };
}

/** Throws a TypeError for a setting that is misspelt or of the wrong type. `null` and `undefined` leave one unset. */
export function checkSettings(settings: unknown, rules: Record<string, Rule>): void {
  if (!isObject(settings)) throw wrongType('The settings', 'an object', settings);
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(rules, name)) throw unknownName('There is no setting', name, Object.keys(rules));
    const rule = rules[name] as Rule;
    if (value !== undefined && value !== null && !rule[1](value))
      throw wrongType(`The setting "${name}"`, rule[0], value);
  }
}

export function checkWords(name: string, value: unknown): void {
  if (!isWords(value)) throw wrongType(name, 'a list of strings', value);
}

export function wrongType(subject: string, expected: string, value: unknown): TypeError {
  const isOddList = Array.isArray(value) && !isWords(value);
  const got = isOddList ? `a list that holds ${shown(value.find(isNoString))}` : shown(value);
  return new TypeError(`${subject} must be ${expected}, not ${got}.`);
}

export function unknownName(problem: string, name: string, known: string[]): TypeError {
  const near = nearest(name, known)[0];
  return new TypeError(printable(`${problem} "${name}".${near ? ` Did you mean "${near}"?` : ''}`));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isWords(value: unknown): boolean {
  return Array.isArray(value) && value.findIndex(isNoString) < 0;
}

function isNoString(value: unknown): boolean {
  return typeof value !== 'string';
}

function shown(value: unknown): string {
  return typeof value === 'string' ? `"${shortened(value)}"` : shortened(textOf(value));
}
