import { mapPatterns, type Notify, type Page } from '../page.js';

const passedCommand = /(?<=(?:^|[ [])--\]? \[?)<(?:command|cmd)>(?=\]*$)/;

/** What follows the separator in `-- <command>` is a whole command line. */
export function repeatPassedCommand(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  return mapPatterns(page, (text, pattern) =>
    text.replace(passedCommand, (key) => {
      notify(pattern, `${key} is taken to stand for several words.`);
      return `${key}...`;
    }),
  );
}

/** Nobody has to type the separator of `-- [args]` with nothing after it. */
export function bracketSeparator(page: Page): Page {
  if (page.style === 'docopt') return page;
  return mapPatterns(page, (text) => text.replace(/(?<=^| )--(?= \[[^[\]]*\](\.\.\.)?$)/, '[--]'));
}
