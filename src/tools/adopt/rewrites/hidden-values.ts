// meow, sade, yargs, citty and many people print `--port` alike for a flag and for an option with a value.

import {
  isHelpOrVersion,
  mapOptions,
  type Notify,
  nameOf,
  type OptionEntry,
  optionsOf,
  type Page,
  type Style,
} from '../page.js';
import { booleanOf, hasValueDefault, printedDefault } from '../printed-default.js';
import { type Use, usesOf } from '../uses.js';
import { placeholderFor, soundOf, startsWithItsValue } from '../vocabulary.js';

const stylesThatHide: Style[] = ['meow', 'sade', 'yargs', 'citty', 'hand'];

export function findHiddenValues(page: Page, notify: Notify): Page {
  if (!stylesThatHide.includes(page.style)) return page;
  const uses = usesOf(page);
  const trustsTerms = showsValues(page);

  return mapOptions(page, (option) => {
    const name = nameOf(option);
    if (option.value || option.isFlag || isHelpOrVersion(option) || /^--(no-|\[no-\])/.test(name)) return option;
    const own = uses.get(option) ?? new Set();
    const isBoolean = booleanOf(printedDefault(option.prose)?.text ?? '') !== undefined;
    // Even an author who shows most values may leave out an obvious one.
    const isObvious = page.style !== 'citty' && startsWithItsValue(option);
    const mayGuess = (!trustsTerms || isObvious) && !isBoolean && !own.has('flag');
    const reason = evidenceOfValue(option, own) ?? (mayGuess ? hintOfValue(option, page.style) : undefined);
    if (!reason) {
      if (mayGuess || (page.style === 'hand' && soundOf(option) === 'value'))
        notify(option, `${name} is taken for a flag. If it has a value, write ${name} <value>.`);
      return option;
    }
    notify(option, `${name} is taken to have a value, ${reason}.`);
    return { ...option, value: own.has('flag') ? ` [${placeholderFor(option)}]` : ` ${placeholderFor(option)}` };
  });
}

/** Where many options show their values, the author has shown them all. So does citty, since it first shows one. */
function showsValues(page: Page): boolean {
  const options = optionsOf(page);
  if (page.style === 'citty') return options.some(({ value }) => value.startsWith('=<'));
  const shown = options.filter(({ value }) => value).length;
  if (page.style === 'meow') return shown > 1 && shown * 2 >= options.length;
  return page.style === 'hand' && shown > 1 && shown * 5 >= options.length;
}

function evidenceOfValue(option: OptionEntry, uses: Set<Use>): string | undefined {
  if (uses.has('value')) return 'since the text shows it with one';
  return hasValueDefault(option.prose) ? 'since it has a default' : undefined;
}

function hintOfValue(option: OptionEntry, style: Style): string | undefined {
  if (printedDefault(option.prose)) return 'since it has a default';
  const following = option.names.flatMap((name) => option.prose.split(name).slice(1));
  if (following.some((text) => /^(=(?!true|false)| ["\d]|\d| [^\s`-][^\s`]*`)/.test(text)))
    return 'since the text shows it with one';
  const sound = soundOf(option);
  if (sound === 'value') return 'by its name and description';
  // An author who gives yargs no type seldom means a flag.
  return sound === 'neither' && (style === 'yargs' || option.isRequired) ? 'though the text does not say' : undefined;
}
