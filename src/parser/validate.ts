// Callers may be plain JavaScript, so what they pass is checked at run time too.

import { textOf } from '../text/prose.js';
import { nearest } from '../text/spelling.js';
import { printable, shortened } from '../text/terminal.js';
import type { Config, DocoptConfig, Fallbacks, RunConfig } from './settings.js';

export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
}

type Rules<Settings> = Record<keyof Settings, Rule>;

export const booleanRule: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
const object: Rule = { expected: 'an object', accepts: isObject };
const words: Rule = {
  expected: 'a string or a list of strings',
  accepts: (value) => isString(value) || isWords(value),
};

function booleanOr(word: string): Rule {
  return { expected: `true, false or '${word}'`, accepts: (value) => typeof value === 'boolean' || value === word };
}

export const configRules: Rules<Config> = {
  help: booleanOr('scoped'),
  version: {
    expected: 'a string',
    accepts: (value) => isString(value) || typeof value === 'number' || value === false,
  },
  strict: booleanRule,
  lastWins: booleanRule,
  optionsFirst: booleanOr('after-commands'),
  abbreviations: booleanRule,
  program: { expected: 'a name', accepts: (value) => isString(value) && value.trim() !== '' },
  stopAt: words,
  allowUnknown: booleanOr('words'),
  values: object,
  keys: { expected: "'camel'", accepts: (value) => value === 'camel' },
  errorStatus: {
    expected: 'an integer from 0 to 255',
    accepts: (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 255,
  },
};
export const fallbackRules: Rules<Fallbacks> = {
  env: object,
  defaults: { expected: 'an object or a function', accepts: (value) => isObject(value) || typeof value === 'function' },
};
export const exitRules: Rules<Pick<RunConfig, 'exit'>> = { exit: booleanRule };
export const runRules: Rules<RunConfig> = { ...fallbackRules, ...exitRules, argv: words };
export const docoptRules: Rules<DocoptConfig> = {
  ...configRules,
  ...runRules,
  options_first: booleanRule,
  name: { expected: 'a string', accepts: isString },
};
export const commandNameRule: Rule = {
  expected: 'the name of a command',
  accepts: (value) => isString(value) && value !== '',
};

/** Throws a TypeError for a setting that is misspelt or of the wrong type. `null` and `undefined` leave one unset. */
export function checkSettings(settings: unknown, rules: Record<string, Rule>): void {
  if (!isObject(settings)) throw wrongType('The settings', 'an object', settings);
  for (const [name, value] of Object.entries(settings)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule && rules === configRules && Object.hasOwn(runRules, name))
      throw new TypeError(`The setting "${name}" is for run and docopt, not for compile.`);
    if (!rule) throw unknownName('There is no setting', name, Object.keys(rules));
    if (value !== undefined && value !== null && !rule.accepts(value))
      throw wrongType(`The setting "${name}"`, rule.expected, value);
  }
}

export function checkWords(name: string, value: unknown): void {
  if (!isWords(value)) throw wrongType(name, 'a list of strings', value);
}

export function wrongType(subject: string, expected: string, value: unknown): TypeError {
  const isOddList = Array.isArray(value) && !isWords(value);
  const got = isOddList ? `a list that holds ${shown(value.find((each) => !isString(each)))}` : shown(value);
  return new TypeError(`${subject} must be ${expected}, not ${got}.`);
}

export function unknownName(problem: string, name: string, known: string[]): TypeError {
  const [near] = nearest(name, known);
  return new TypeError(printable(`${problem} "${name}".${near ? ` Did you mean "${near}"?` : ''}`));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isWords(value: unknown): boolean {
  // Unlike `every`, `findIndex` sees the holes in a list.
  return Array.isArray(value) && value.findIndex((each) => !isString(each)) < 0;
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function shown(value: unknown): string {
  return isString(value) ? `"${shortened(value)}"` : shortened(textOf(value));
}
