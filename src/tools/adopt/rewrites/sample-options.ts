import { mapPatterns, type Notify, optionsByName, type Page } from '../page.js';
import { itemsOf } from '../pattern-text.js';

/** yargs marks each option that it requires. Its usage is free text, so any other option there is only a sample. */
export function dropSampleOptions(page: Page, notify: Notify): Page {
  if (page.style !== 'yargs' || page.patterns.length > 1) return page;
  const options = optionsByName(page);
  return mapPatterns(page, (text, pattern) => {
    if (itemsOf(text).includes('|')) return text;
    let valuesLeft = 0;
    const kept = itemsOf(text).filter((item) => {
      if (valuesLeft-- > 0 && !/^-|^\[(-|options\])/.test(item)) return false;
      const [name = '', attached] = item.split('=');
      const option = options.get(name);
      valuesLeft = 0;
      if (!option || option.isRequired) return true;
      if (option.value && attached === undefined) valuesLeft = option.value.includes('...') ? Infinity : 1;
      notify(pattern, `${name} is not marked as required, so [options] now stands for it.`);
      return false;
    });
    return kept.join(' ');
  });
}
