import { mapPatterns, type Page } from '../page.js';
import { isPositional } from '../pattern-text.js';

const lastAlternatives = /(?<=^|[^|] )[^\s|[\]()]+(?: \| [^\s|[\]()]+){1,20}$/;

/** In `build [options] PATH | URL`, the bar is between the arguments, and does not cut the line in two. */
export function groupLastArguments(page: Page): Page {
  if (page.style === 'docopt') return page;
  return mapPatterns(page, (text) =>
    text.replace(lastAlternatives, (list, at: number) =>
      at > 0 && list.split(' | ').every((word) => isPositional(word) || word === '-') ? `(${list})` : list,
    ),
  );
}
