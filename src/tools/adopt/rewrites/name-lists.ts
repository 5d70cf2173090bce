import { mapPatterns, type Notify, type OptionEntry, optionsByName, type Page, withMoreOptions } from '../page.js';
import { isValueNoun } from '../vocabulary.js';

const nameList = /\[(--[\w-]+, ?-\w|-\w, ?--[\w-]+)\](?: \[([A-Z_]+|<[^<>]+>)\])?/g;

/** `[--quiet, -q]` in the usage is one option. In `[--input, -i] [FILE]`, the file may come with that name or alone. */
export function joinNameLists(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  const added = new Map<string, OptionEntry>();
  const joined = mapPatterns(page, (text, { origin }) =>
    text.replace(nameList, (_, list: string, word: string | undefined) => {
      const names = list.split(/, ?/);
      const name = names.find((each) => each.startsWith('--')) ?? '';
      const value = described.get(name)?.value ?? (word && isValueNoun(name) ? ` ${word}` : '');
      if (!described.has(name)) added.set(name, { kind: 'option', origin, names, value, prose: '', tags: {} });
      if (!word) return `[${name}${value}]`;
      if (!value) return `[${name}] [${word}]`;
      notify({ origin }, `${word} is taken to be given either alone or as the value of ${name}.`);
      return `[${name}${value} | ${word}]`;
    }),
  );
  return withMoreOptions(joined, [...added.values()]);
}
