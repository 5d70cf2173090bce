import { compile, DocoptExit, docopt, SpecError } from '../index.js';
import type { Fallbacks } from '../parser/settings.js';
import { booleanRule, checkSettings, checkWords, fallbackRules } from '../parser/validate.js';
import { commandPaths } from '../spec/commands.js';
import { dictionaryKeys, elementsOf } from '../spec/elements.js';
import { namesOf } from '../spec/naming.js';
import { scopesOf } from '../spec/scope.js';
import type { Spec, UsageLine } from '../spec/types.js';
import { printable, withoutColour } from '../text/terminal.js';
import { isUpperCase } from '../text/words.js';
import { shellQuoted } from './quote.js';
import { type Reading, readingRules, textRule } from './reading.js';

export interface ShellSettings extends Reading, Pick<Fallbacks, 'env'> {
  /** What each variable's name starts with. Default: `'arg_'`. */
  prefix?: string;
  /** Makes the code return from a sourced script, where `exit` would end its caller's shell. */
  sourced?: boolean;
}

const rules = {
  ...readingRules,
  env: fallbackRules.env,
  prefix: textRule('the start of a variable name, such as "arg_"', /^[A-Za-z_]\w*$/),
  sourced: booleanRule,
};

/** Code for bash or zsh that assigns a variable for each key, or else prints the help or the mistake and exits. */
export function shell(help: string, argv: readonly string[], settings: ShellSettings = {}): string {
  try {
    return shellOrThrow(help, argv, settings);
  } catch (error) {
    if (!(error instanceof DocoptExit || error instanceof SpecError)) throw error;
    return `${printing(error.message)} >&2\n${leaving(1, settings.sourced)}\n`;
  }
}

/**
 * As `shell`, but a mistake is a `DocoptExit` and a faulty text a `SpecError`.
 * `isForAnyShell` adds a test for arrays, since a shell without them would only report a syntax error.
 */
export function shellOrThrow(
  help: string,
  argv: readonly string[],
  settings: ShellSettings,
  isForAnyShell = false,
): string {
  checkWords('argv', argv);
  checkSettings(settings, rules);
  const { prefix, env, sourced, ...reading } = settings;
  const parser = compile(help, reading);
  const variables = variablesOf(parser.spec, prefix ?? 'arg_', help);
  const outcome = parser.parse(argv, { env });
  if (outcome.kind === 'help') return `${printing(outcome.text)}\n${leaving(0, sourced)}\n`;
  // Only docopt() words a mistake in full, so it is left to throw.
  const {
    args,
    command = '',
    warnings = [],
  } = outcome.kind === 'ok' ? outcome : { args: docopt(help, { ...reading, argv, env: env ?? {}, exit: false }) };

  const tuples = tupleKeys(parser.spec, command);
  const assignments = [...variables].map(([name, key]) => {
    const value: unknown = args[key];
    return { name, key, value: Array.isArray(value) || tuples.has(key) ? [value ?? []].flat(2) : (value ?? '') };
  });
  const list = assignments.find(({ value }) => Array.isArray(value));
  const lines = [
    ...(isForAnyShell && list ? [arrayTest(list.key, sourced)] : []),
    ...warnings.map((warning) => `${printing(`warning: ${warning}`)} >&2`),
    ...assignments.map(({ name, value }) => `${name}=${literal(value)}`),
  ];
  return lines.map((line) => `${line}\n`).join('');
}

/** The code that ends a script. `return` fails in a script that was not sourced after all. */
export function leaving(status: 0 | 1, isSourced = false): string {
  return `${isSourced ? `return ${status} 2>/dev/null || ` : ''}exit ${status}`;
}

function printing(text: string): string {
  return `printf '%s\\n' ${shellQuoted(withoutColour(text))}`;
}

function arrayTest(key: string, isSourced: boolean | undefined): string {
  const problem = `synopt: ${printable(key)} is a list, and this shell has no arrays. Run the script with bash or zsh.`;
  return `(eval 'list=()') 2>/dev/null || { ${printing(problem)} >&2; ${leaving(1, isSourced)}; }`;
}

/** The keys that take several words under a command. They are arrays even when absent. */
function tupleKeys(spec: Spec, command: string): Set<string> {
  const isTyped = (line: UsageLine) => commandPaths(line).includes(command);
  const line = spec.scopes.length > 0 ? spec.usage.find(isTyped) : undefined;
  const elements = [...scopesOf(spec)(line?.scope).elements.values()];
  return new Set(elements.flatMap((each) => (each.type === 'option' && each.form.kind === 'tuple' ? each.keys : [])));
}

/** By each variable's name, its key in the dictionary. */
function variablesOf(spec: Spec, prefix: string, help: string): Map<string, string> {
  const naming = {
    nameOf: (key: string) => prefix + variableName(key),
    endings: { positional: '_arg', command: '_command' },
    describe: (name: string) => `the variable ${name}`,
  };
  const names = namesOf(spec, naming, help);
  const variables = new Map<string, string>();
  for (const element of elementsOf(spec)) {
    for (const [at, name] of (names.get(element.key) ?? []).entries())
      variables.set(name, dictionaryKeys(element)[at] ?? element.key);
  }
  return variables;
}

/** `--dry-run` gives `dry_run`, `<file>` and `FILE` give `file`. `-V` stays `V`, to differ from `-v`. */
function variableName(key: string): string {
  if (key === '-' || key === '--') return key === '-' ? 'dash' : 'double_dash';
  const bare = (isUpperCase(key) && key[0] !== '-' ? key.toLowerCase() : key).replace(/^--?|^<|>$/g, '');
  const words = bare.split(/[ -/:-@[-^`{-~]+/).filter(Boolean);
  // A variable's name is ASCII, so `-?` and `<größe>` need code points.
  return (words.join('_') || bare).replace(/\W/gu, (character) => `u${character.codePointAt(0)?.toString(16)}`);
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `(${value.map(literal).join(' ')})`;
  return typeof value === 'string' ? shellQuoted(value) : String(value);
}
