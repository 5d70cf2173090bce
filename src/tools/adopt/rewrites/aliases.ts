import { splitList } from '../../../text/words.js';
import { mapOptions, optionsByName, type Page, without } from '../page.js';

/** clap's `[aliases: colour]` and `[short aliases: C]` become further names of the option. */
export function carryAliases(page: Page): Page {
  const taken = optionsByName(page);
  return mapOptions(page, (option) =>
    [...option.prose.matchAll(/\[(short )?alias(?:es)?: ([\w, -]+)\]/g)].reduce((done, [hint, isShort, list = '']) => {
      const names = splitList(list).map((name) => (name.startsWith('-') ? name : `${isShort ? '-' : '--'}${name}`));
      return { ...without(done, hint), names: [...done.names, ...names.filter((name) => !taken.has(name))] };
    }, option),
  );
}
