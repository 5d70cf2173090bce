import { examplesOf } from '../examples.js';
import {
  mapOptions,
  type Notify,
  nameOf,
  type OptionEntry,
  optionsByName,
  type Page,
  without,
  withTags,
} from '../page.js';
import { printedDefault } from '../printed-default.js';

const saysRepeats =
  /\b(?<!not |n't )(?:(?:be |is )?(?:repeated|repeatable)|repeat (?:it|this|for|"?-)|(?:multiple|several|(?<!this |how )many) times|more than once|more than one may|multiple (?:allowed|values are allowed|--?[\w-]+ (?:flags|options|arguments)))/i;

/** An option with a value repeats if its description says so, its default is a list, or an example gives it twice. */
export function markRepeats(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const shownTwice = repeatedInExamples(page);
  return mapOptions(page, (option) => {
    if (option.prose.includes('[repeatable]')) return withTags(without(option, '[repeatable]'), { repeatable: true });
    if (!option.value || option.tags.repeatable) return option;
    const hasList = /^\s*\[.*\]$/s.test(printedDefault(option.prose)?.text ?? '');
    if (!hasList && !shownTwice.has(option) && !saysRepeats.test(option.prose)) return option;
    notify(option, `${nameOf(option)} is taken to be repeatable, so its value is a list.`);
    return withTags(option, { repeatable: true });
  });
}

function repeatedInExamples(page: Page): Set<OptionEntry> {
  const options = optionsByName(page);
  const repeated = examplesOf(page).flatMap(({ argv }) => {
    const given = argv.flatMap((word) => options.get(word.replace(/=.*/s, '')) ?? []);
    return given.filter((option, at) => given.indexOf(option) < at);
  });
  return new Set(repeated);
}
