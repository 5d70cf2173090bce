// Other names for the keys: in camel case, or as the variables of a shell.

import { isUpperCase } from '../text/words.js';
import { dictionaryKeys } from './elements.js';
import { errorIn } from './error.js';
import { isShort } from './option-names.js';
import type { Element, Spec } from './types.js';

export interface Naming {
  nameOf(key: string): string;
  /** What a name ends in where another kind of element has it already. */
  endings: { positional: string; command: string };
  /** What an error calls such a name. */
  describe(name: string): string;
}

export const camelNaming: Naming = {
  nameOf: camelCase,
  endings: { positional: 'Arg', command: 'Command' },
  describe: (name) => `the key "${name}"`,
};

/**
 * By an element's key, its names: one for each of its keys in the dictionary. Where two kinds meet in one name, an
 * option keeps it, then a positional. Where two of a kind do, it throws a `SpecError` that quotes `help`.
 */
export function namesOf(spec: Spec, naming: Naming, help = ''): Map<string, string[]> {
  const owners = new Map<string, Element>();
  const names = new Map<string, string[]>();
  for (const element of [...spec.options, ...spec.positionals, ...spec.commands]) {
    const own = dictionaryKeys(element).map((key) => {
      let name = naming.nameOf(key);
      const holder = owners.get(name);
      if (holder && holder.type !== element.type && element.type !== 'option') name += naming.endings[element.type];
      const rival = owners.get(name) ?? element;
      if (rival !== element) {
        const problem = `${rival.key} and ${key} would both have ${naming.describe(name)}. Rename one.`;
        throw errorIn(help, element.location, problem);
      }
      owners.set(name, element);
      return name;
    });
    names.set(element.key, own);
  }
  return names;
}

/** `--dry-run` gives `dryRun`, `<file>` and `FILE` give `file`. `-V` stays `V`, to differ from `-v`. */
function camelCase(key: string): string {
  const cased = isUpperCase(key) && !(key[0] === '-' && isShort(key)) ? key.toLowerCase() : key;
  const betweenPunctuation = /[^ -/:-@[-`{-~]+/g;
  const words: string[] = cased.match(betweenPunctuation) ?? [key];
  return words.reduce((all, word) => all + word.charAt(0).toUpperCase() + word.slice(1));
}
