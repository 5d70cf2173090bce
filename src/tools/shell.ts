import { compile, DocoptExit, docopt, SpecError } from '../index.js';
import type { Fallbacks } from '../parser/settings.js';
import { checkSettings, checkWords, fallbackRules } from '../parser/validate.js';
import { dictionaryKeys, elementsOf } from '../spec/elements.js';
import { namesOf } from '../spec/naming.js';
import type { Element, Spec } from '../spec/types.js';
import { withoutColour } from '../text/terminal.js';
import { isUpperCase } from '../text/words.js';
import { shellQuoted } from './quote.js';
import { type Reading, readingRules, textRule } from './reading.js';

export interface ShellSettings extends Reading, Pick<Fallbacks, 'env'> {
  /** What each variable's name starts with. Default: `'arg_'`. */
  prefix?: string;
}

const rules = {
  ...readingRules,
  env: fallbackRules.env,
  prefix: textRule('the start of a variable name, such as "arg_"', /^[A-Za-z_]\w*$/),
};

/** Code for bash or zsh that assigns a variable for each key, or else prints the help or the mistake and exits. */
export function shell(help: string, argv: readonly string[], settings: ShellSettings = {}): string {
  try {
    return shellOrThrow(help, argv, settings);
  } catch (error) {
    if (error instanceof DocoptExit || error instanceof SpecError) return farewell(error.message, 1);
    throw error;
  }
}

/** As `shell`, but a mistake is a `DocoptExit` and a faulty text a `SpecError`. */
export function shellOrThrow(help: string, argv: readonly string[], settings: ShellSettings): string {
  checkWords('argv', argv);
  checkSettings(settings, rules);
  const { prefix, env, ...reading } = settings;
  const parser = compile(help, reading);
  const variables = variablesOf(parser.spec, prefix ?? 'arg_', help);
  const outcome = parser.parse(argv, { env });
  if (outcome.kind === 'help') return farewell(outcome.text, 0);
  // Only docopt() words a mistake in full, so it is left to throw.
  const args = outcome.kind === 'ok' ? outcome.args : docopt(help, { ...reading, argv, env: env ?? {}, exit: false });
  const warnings = outcome.kind === 'ok' ? outcome.warnings : [];
  const assignments = [...variables].map(([name, { key, element }]) => `${name}=${literal(args[key], element)}\n`);
  return [...warnings.map((warning) => `${printing(`warning: ${warning}`)} >&2\n`), ...assignments].join('');
}

function printing(text: string): string {
  return `printf '%s\\n' ${shellQuoted(withoutColour(text))}`;
}

function farewell(text: string, status: 0 | 1): string {
  return `${printing(text)}${status === 0 ? '' : ' >&2'}\nexit ${status}\n`;
}

function variablesOf(spec: Spec, prefix: string, help: string): Map<string, { key: string; element: Element }> {
  const naming = {
    nameOf: (key: string) => prefix + variableName(key),
    endings: { positional: '_arg', command: '_command' },
    describe: (name: string) => `the variable ${name}`,
  };
  const names = namesOf(spec, naming, help);
  const variables = new Map<string, { key: string; element: Element }>();
  for (const element of elementsOf(spec)) {
    for (const [at, name] of (names.get(element.key) ?? []).entries())
      variables.set(name, { key: dictionaryKeys(element)[at] ?? element.key, element });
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

function literal(value: unknown, element: Element): string {
  const isTuple = element.type === 'option' && element.form.kind === 'tuple';
  if (!Array.isArray(value) && !isTuple) return word(value ?? '');
  return `(${[value ?? []].flat(2).map(word).join(' ')})`;
}

function word(value: unknown): string {
  return typeof value === 'string' ? shellQuoted(value) : String(value);
}
