import { type Config, configRules } from '../parser/settings.js';

/** The settings that change how a help text and a command line are read, and that plain data can carry. */
export type Reading = Pick<Config, 'program' | 'optionsFirst' | 'stopAt'>;

const { program, optionsFirst, stopAt } = configRules;
export const readingRules = { program, optionsFirst, stopAt };

/** The rule for a setting that is a string of a certain form. */
export function textRule(expected: string, form: RegExp): readonly [string, (value: unknown) => boolean] {
  return [expected, (value) => typeof value === 'string' && form.test(value)];
}
