import { examplesOf } from '../examples.js';
import { mapOptions, type Notify, nameOf, optionsByName, type Page, without } from '../page.js';
import { booleanOf, printedDefault } from '../printed-default.js';

/** A flag that can be switched off becomes `--[no-]name`: click's `--a / --no-a`, and one that is on by default. */
export function joinNegations(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  const typed = new Set(examplesOf(page).flatMap(({ argv }) => argv));

  return mapOptions(page, (option) => {
    const name = nameOf(option);
    const negative = `--no-${name.slice(2)}`;
    if (option.value || !name.startsWith('--') || name.startsWith('--no-') || option.names.join().includes('[no-]'))
      return option;
    const names = option.names
      .filter((each) => each !== negative)
      .map((each) => (each === name ? `--[no-]${name.slice(2)}` : each));
    const printed = printedDefault(option.prose);
    const isOn = booleanOf(printed?.text ?? '') === true;

    if (option.names.includes(negative)) {
      // A second short name would be that of the negative.
      const isPair = (page.style === 'click' || printed) && names.filter((each) => !each.startsWith('--')).length < 2;
      if (!isPair) return option;
      // click names the default by its flag.
      const isNamed = printed && [name, negative].includes(`--${printed.text}`);
      if (!isNamed) return { ...option, names };
      return {
        ...without(option, printed.whole),
        names,
        tags: { ...option.tags, default: String(`--${printed.text}` === name) },
      };
    }
    if (described.has(negative)) {
      if (isOn) notify(option, `${name} and ${negative} are two flags, and both are false unless they are given.`);
      return option;
    }
    return isOn || typed.has(negative) ? { ...option, names } : option;
  });
}
