import { mapValued, type Notify, nameOf, type Page, without } from '../page.js';

/** Takes the mark of what is required out of descriptions. The usage will say it. */
export function findRequired(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  // Elsewhere "(required)" is the author's prose, which may speak of a configuration file.
  const marks = page.style === 'oclif' || page.style === 'citty' ? /\(required\)/i : /\[required\]/;
  return mapValued(page, (entry) => {
    const [mark] = marks.exec(entry.prose) ?? [];
    if (entry.kind !== 'option') return mark ? without(entry, mark) : entry;
    if (mark) return { ...without(entry, mark), isRequired: true };
    // Older releases of citty put it after the names.
    if (entry.value.includes(' (required)'))
      return { ...entry, value: entry.value.replace(' (required)', ''), isRequired: true };
    if (/\(required\)/i.test(entry.prose))
      notify(entry, `If ${nameOf(entry)} is always required, name it in the usage.`);
    return entry;
  });
}
