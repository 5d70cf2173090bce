import { isByHand, mapPatterns, type Notify, type Page } from '../page.js';
import { bareName, isPositional, itemsOf } from '../pattern-text.js';

/** "If <file> is not given", "when no FILE is named" */
const absence =
  /\b(?:if|when) (?:the )?(\S{1,40})(?: argument)? (?:is|are) (?:omitted|absent|not (?:given|provided|specified))|\b(?:if|when|with) no (\S{1,40})/gi;

/** An argument is optional if the prose says what happens without it. */
export function bracketOmissible(page: Page, notify: Notify): Page {
  if (!isByHand(page)) return page;
  const prose = page.blocks.flatMap((block) => (block.kind === 'prose' ? block.text.trim() : [])).join(' ');
  const omissible = new Set([...prose.matchAll(absence)].map((found) => stemOf(found[1] ?? found[2] ?? '')));
  return mapPatterns(page, (text, pattern) => {
    const items = itemsOf(text);
    // Leaving out an earlier argument would shift the later ones.
    const at = items.findLastIndex((item) => !item.startsWith('['));
    const key = items[at]?.replace(/\.\.\.$/, '') ?? '';
    if (!isPositional(key) || !omissible.has(stemOf(key)) || items[at - 1]?.startsWith('-')) return text;
    notify(pattern, `The text says what happens without ${key}, so that is now optional.`);
    return items.with(at, `[${items[at]}]`).join(' ');
  });
}

function stemOf(word: string): string {
  return bareName(word)
    .toLowerCase()
    .replace(/[`'",]/g, '')
    .replace(/s$/, '');
}
