import { examplesOf } from '../examples.js';
import { mapOptions, type Notify, nameOf, optionsByName, type Page } from '../page.js';
import { booleanOf, printedDefault } from '../printed-default.js';

/** A flag that is on by default, or that the text shows how to switch off, becomes `--[no-]name`. */
export function markNegatable(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  const typed = new Set(examplesOf(page).flatMap(({ argv }) => argv));

  return mapOptions(page, (option) => {
    const name = nameOf(option);
    if (option.value || !/^--(?!no-)/.test(name) || option.names.join().includes('[no-]')) return option;
    const negative = `--no-${name.slice(2)}`;
    const isOn = booleanOf(printedDefault(option.prose)?.text ?? '') === true;
    if (described.has(negative) && (described.get(negative) !== option || !isOn)) {
      if (isOn) notify(option, `${name} and ${negative} are two flags, and each is false unless it is given.`);
      return option;
    }
    const isMentioned = page.style !== 'clap' && option.prose.split(/[^\w-]/).includes(negative);
    if (!isOn && !isMentioned && !typed.has(negative)) return option;
    const names = option.names.filter((each) => each !== negative);
    return { ...option, names: names.map((each) => (each === name ? `--[no-]${name.slice(2)}` : each)) };
  });
}
