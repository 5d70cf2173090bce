// meow, sade, yargs, citty and many people print `--port` alike for a flag and for an option with a value.

import { isDecimal } from '../../../text.js';
import { examplesOf } from '../examples.js';
import {
  isHelpOrVersion,
  mapOptions,
  type Notify,
  nameOf,
  type OptionEntry,
  optionsByName,
  optionsOf,
  type Page,
  type Style,
  wordsOf,
} from '../page.js';
import { booleanOf, isLiteral, printedDefault } from '../printed-default.js';
import { placeholderFor, soundOf } from '../vocabulary.js';

/** How the usage or an example writes an option: with a value, without one, or before a word that may be either. */
type Use = 'value' | 'flag' | 'unclear';

const stylesThatHide: Style[] = ['meow', 'sade', 'yargs', 'citty', 'hand'];

export function findHiddenValues(page: Page, notify: Notify): Page {
  if (!stylesThatHide.includes(page.style)) return page;
  const uses = usesOf(page);
  // Where many options show their values, the author has shown them all.
  const shown = optionsOf(page).filter(({ value }) => value).length;
  const showsValues =
    page.style === 'citty'
      ? optionsOf(page).some(({ value }) => value.startsWith('=<'))
      : page.style === 'hand' && shown > 1;

  return mapOptions(page, (option) => {
    const name = nameOf(option);
    if (option.value || option.isFlag || isHelpOrVersion(option) || /^--(no-|\[no-\])/.test(name)) return option;
    const valued = (reason: string) => {
      notify(option, `${name} is taken to have a value, ${reason}.`);
      return { ...option, value: ` ${placeholderFor(option)}` };
    };
    const own = uses.get(option);
    const printed = printedDefault(option.prose);
    if (own?.has('value')) return valued('since the text shows it with one');
    if (printed && booleanOf(printed.text) !== undefined) return option;
    if (hasValueDefault(option) || (printed && !showsValues)) return valued('since it has a default');
    if (showsValues || own?.has('flag')) return option;
    if (new RegExp(`${name.replace(/\W/g, '\\$&')}=(?!true|false)\\S`).test(option.prose))
      return valued('since the text shows it with one');
    const sound = soundOf(option);
    if (sound === 'value') return valued('by its name and description');
    // An author who gives yargs no type seldom means a flag.
    if (sound === 'neither' && (page.style === 'yargs' || option.isRequired))
      return valued('though the text does not say');
    notify(option, `${name} is taken for a flag. If it has a value, write ${name} <value>.`);
    return option;
  });
}

/** Whether an option's default is one that no flag could have. */
export function hasValueDefault({ prose }: OptionEntry): boolean {
  const printed = printedDefault(prose);
  if (!printed || booleanOf(printed.text) !== undefined) return false;
  return isLiteral(printed.text) || (printed.form !== 'sentence' && /^(?!none$|auto$|null$)\S+$/.test(printed.text));
}

function usesOf(page: Page): Map<OptionEntry, Set<Use>> {
  const options = optionsByName(page);
  const uses = new Map<OptionEntry, Set<Use>>();
  const add = (name: string, use: Use) => {
    const option = options.get(name);
    if (option) uses.set(option, (uses.get(option) ?? new Set<Use>()).add(use));
  };
  for (const { text } of page.patterns) {
    for (const [, attached, bracketed] of text.matchAll(/(--?[\w-]+)=|\[(--?[\w-]+) [<\w][^[\]|]*[[\]]/g))
      add(attached ?? bracketed ?? '', 'value');
  }
  const commands = new Set(wordsOf(page, 'command').flatMap(({ term }) => term.split(/[\s,|]+/)));
  const takesWords =
    commands.size > 0 ||
    page.patterns.some(({ text }) => /\w/.test(text.replace(/\[(options|flags|opts|-[^\]]*)\]|--?\w\S*/gi, '')));
  for (const { argv } of examplesOf(page)) {
    let followsWord = false;
    for (const [at, word] of argv.entries()) {
      if (word === '--') break;
      const [name = '', attached] = word.split('=');
      const next = argv[at + 1];
      if (!word.startsWith('-')) followsWord ||= !commands.has(word) && !argv[at - 1]?.startsWith('-');
      else if (attached !== undefined) add(name, /^(true|false)$/.test(attached) ? 'flag' : 'value');
      else if (next === undefined || /^-\D/.test(next)) add(name, 'flag');
      else add(name, !takesWords || followsWord || isDecimal(next) ? 'value' : 'unclear');
    }
  }
  return uses;
}
