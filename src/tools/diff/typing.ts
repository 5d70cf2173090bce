// From a form to the words that a user would type.

import { takesList } from '../../spec/elements.js';
import { isShort } from '../../spec/option-names.js';
import { spellingOf } from '../../spec/scope.js';
import { isNumeric } from '../../spec/tags.js';
import type { Leaf, OptionSpec } from '../../spec/types.js';
import type { Reading } from '../reading.js';
import type { Line } from './lines.js';
import { sampleValue } from './samples.js';

/** The words for one leaf. */
export interface Use {
  leaf: Leaf;
  words: string[];
  /** Whether it takes all that follows. */
  isLast?: boolean;
}

/** One command line to give to both parsers. */
export interface Trial {
  argv: string[];
  env?: Record<string, string>;
  /** The line that it was made from. */
  line: Line;
  /** Of the trials on one topic, one is enough to report. */
  topic?: string;
  /** A wider topic. A change that is reported there needs no mention here. */
  within?: string;
  /** Whether it is a poor example, as one that gives a command's name as a value is. */
  isFarFetched?: boolean;
}

export function usesOf(form: Leaf[], { scope }: Line): Use[] {
  const counts = new Map<string, number>();
  let positionals = 0;
  return form.map((leaf) => {
    const element = scope.elements.get(leaf.key);
    if (!element || leaf.type === 'command') return { leaf, words: [leaf.key] };
    // Numbers and choices do not show their key, so they count on through all the positionals.
    const isNameless = leaf.type === 'positional' && (element.tags.choices || isNumeric(element.tags));
    const nth = isNameless ? positionals++ : (counts.get(leaf.key) ?? 0);
    counts.set(leaf.key, nth + 1);
    const value = leaf.pins ? leaf.pins[0] : sampleValue(element, nth);
    if (element.type !== 'option') return { leaf, words: [value ?? ''] };
    return { leaf, words: optionWords(element, element.key, value), isLast: element.form.kind === 'rest' };
  });
}

/** An option under one of its names, with that value as often as it needs one. */
export function optionWords(option: OptionSpec, name: string, value: string | undefined): string[] {
  const { form } = spellingOf(option, name);
  if (form.kind === 'flag' || value === undefined) return [name];
  if (form.min > 1 || takesList(form)) return [name, ...Array.from({ length: form.min || 1 }, () => value)];
  if (!isShort(name)) return [`${name}=${value}`];
  return form.kind === 'one' ? [name, value] : [name + value];
}

/** Where the options stand. Those that are last can take no word for their value. */
export type Position = 'first' | 'after-commands' | 'last';

/** No option stands later than the settings and `--` allow. */
export function argvOf(uses: Use[], { optionsFirst }: Reading, position: Position = 'last'): string[] {
  const words = uses.filter(({ leaf }) => leaf.type !== 'option');
  const options = uses.filter(({ leaf, isLast }) => leaf.type === 'option' && !isLast);
  const endsAtWord = optionsFirst === true || position === 'first';
  const endsAtValue = optionsFirst === 'after-commands' || position === 'after-commands';
  const endsOptions = ({ leaf }: Use) => endsAtWord || leaf.key === '--' || (endsAtValue && leaf.type === 'positional');
  const end = words.findIndex(endsOptions);
  const ordered = words.toSpliced(end < 0 ? words.length : end, 0, ...options);
  return [...ordered, ...uses.filter(({ isLast }) => isLast)].flatMap((use) => use.words);
}
