import { isByHand, mapPatterns, type Notify, type Page } from '../page.js';
import { isPlural } from '../vocabulary.js';

/** A person who writes `[files]` means several. */
export function repeatPlurals(page: Page, notify: Notify): Page {
  if (!isByHand(page)) return page;
  return mapPatterns(page, (text, pattern) =>
    text.replace(/(?<!(?:^|[ [(|])-\S{1,40}[ =])<([^<>]+)>(?![\])]?\.\.\.)/g, (key, name: string) => {
      if (!isPlural(name)) return key;
      notify(pattern, `${key} is taken to stand for several words.`);
      return `${key}...`;
    }),
  );
}
