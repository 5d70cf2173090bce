import { examplesOf } from '../examples.js';
import { mapOptions, type Notify, nameOf, type OptionEntry, optionsByName, type Page } from '../page.js';
import { booleanOf, printedDefault } from '../printed-default.js';

/** A flag that is on by default, or that the text shows how to switch off, becomes `--[no-]name`. */
export function markNegatable(given: Page, notify: Notify): Page {
  if (given.style === 'docopt') return given;
  const page = withoutBareNegatives(given);
  const described = optionsByName(page);
  const typed = new Set(examplesOf(page).flatMap(({ argv }) => argv));

  return mapOptions(page, (option) => {
    const name = nameOf(option);
    if (option.value || !/^--(?!no-)/.test(name) || option.names.join().includes('[no-]')) return option;
    const negative = `--no-${name.slice(2)}`;
    if (described.has(negative) && (described.get(negative) !== option || !isOn(option))) {
      if (isOn(option)) notify(option, `${name} and ${negative} are two flags, and each is false unless it is given.`);
      return option;
    }
    const isMentioned = page.style !== 'clap' && option.prose.split(/[^\w-]/).includes(negative);
    if (!isOn(option) && !isMentioned && !typed.has(negative)) return option;
    const names = option.names.filter((each) => each !== negative);
    return { ...option, names: names.map((each) => (each === name ? `--[no-]${name.slice(2)}` : each)) };
  });
}

function isOn({ value, prose }: OptionEntry): boolean {
  return !value && booleanOf(printedDefault(prose)?.text ?? '') === true;
}

/** citty lists `--no-name`, with no description, under each flag that is on by default. */
function withoutBareNegatives(page: Page): Page {
  const described = optionsByName(page);
  const blocks = page.blocks.filter((block) => {
    if (block.kind !== 'option' || block.prose || !nameOf(block).startsWith('--no-')) return true;
    const positive = described.get(nameOf(block).replace('no-', ''));
    return !positive || !isOn(positive);
  });
  return { ...page, blocks };
}
