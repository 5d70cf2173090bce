import type { Page } from '../page.js';
import { isAside, itemsOf } from '../pattern-text.js';

/** A remark in round brackets at the end of a usage line becomes its comment. */
export function commentAsides(page: Page): Page {
  if (page.style === 'docopt') return page;
  const patterns = page.patterns.map((pattern) => {
    const items = itemsOf(pattern.text);
    const last = items.pop() ?? '';
    if (!isAside(last)) return pattern;
    const comment = `${last.replace(/^\(|\)\.?$/g, '')} ${pattern.comment ?? ''}`.trim();
    return { ...pattern, text: items.join(' '), comment };
  });
  return { ...page, patterns };
}
