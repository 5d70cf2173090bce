import { mapValued, type Page, without } from '../page.js';

/** Takes `[required]` and `(required)` out of descriptions. The usage will say it. */
export function findRequired(page: Page): Page {
  if (page.style === 'docopt') return page;
  return mapValued(page, (entry) => {
    const [mark] = /\[required\]|\(required\)/i.exec(entry.prose) ?? [];
    if (entry.kind !== 'option') return mark ? without(entry, mark) : entry;
    if (mark) return { ...without(entry, mark), isRequired: true };
    // citty puts it among the names.
    const value = entry.value.replace(' (required)', '');
    return value === entry.value ? entry : { ...entry, value, isRequired: true };
  });
}
