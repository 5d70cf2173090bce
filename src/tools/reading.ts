import type { Config } from '../parser/settings.js';
import { configRules, type Rule } from '../parser/validate.js';

/** The settings that change how a help text and a command line are read, and that plain data can carry. */
export interface Reading
  extends Pick<Config, 'program' | 'optionsFirst' | 'stopAt' | 'strict' | 'lastWins' | 'abbreviations'> {
  /** Not `true`, since a dictionary alone has no `rest`. */
  allowUnknown?: 'words' | undefined;
}

const { program, optionsFirst, stopAt, strict, lastWins, abbreviations } = configRules;
export const readingRules = {
  program,
  optionsFirst,
  stopAt,
  strict,
  lastWins,
  abbreviations,
  allowUnknown: textRule("'words'", /^words$/),
};

/** The rule for a setting that is a string of a certain form. */
export function textRule(expected: string, form: RegExp): Rule {
  return { expected, accepts: (value) => typeof value === 'string' && form.test(value) };
}

/** The same settings as flags of the `synopt` command. */
export function readingFlags({
  optionsFirst,
  stopAt,
  strict,
  lastWins,
  abbreviations,
  allowUnknown,
}: Reading): string[] {
  const flags = [stopAt ?? []].flat().map((option) => `--stop-at=${option}`);
  if (optionsFirst) flags.unshift(optionsFirst === true ? '--options-first' : `--options-first=${optionsFirst}`);
  if (strict) flags.push('--strict');
  if (lastWins) flags.push('--last-wins');
  if (abbreviations === false) flags.push('--no-abbreviations');
  if (allowUnknown) flags.push(`--allow-unknown=${allowUnknown}`);
  return flags;
}
