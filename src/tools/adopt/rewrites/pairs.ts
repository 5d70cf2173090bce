import { type Block, type Notify, nameOf, type OptionEntry, type Page, without, withTags } from '../page.js';
import { printedDefault } from '../printed-default.js';

/** click's `--cache / --no-cache` becomes `--[no-]cache`, and its `--shout / --whisper` two flags. */
export function readPairs(page: Page, notify: Notify): Page {
  const blocks = page.blocks.flatMap((block): Block | Block[] => {
    if (block.kind !== 'option' || !block.opposites) return block;
    const [name, opposite] = [nameOf(block), block.opposites.join(', ')];
    const flag = { ...block, opposites: undefined, isFlag: true };
    if (opposite === `--no-${name.slice(2)}`) return joined(flag, name);
    // For others than click, a slash is only a comma.
    if (page.style !== 'click' && !opposite.includes('--no-'))
      return { ...flag, isFlag: false, names: [...block.names, ...block.opposites] };
    notify(block, `${name} and ${block.opposites.at(-1)} are now two flags, and each is false unless it is given.`);
    return [flag, { ...flag, names: block.opposites, prose: `The opposite of ${name}.` }];
  });
  return { ...page, blocks };
}

/** click gives the default by its name: `[default: no-cache]`. */
function joined(flag: OptionEntry, name: string): OptionEntry {
  const stem = name.slice(2);
  const negatable = { ...flag, names: flag.names.map((each) => (each === name ? `--[no-]${stem}` : each)) };
  const printed = printedDefault(flag.prose);
  if (!printed || ![stem, `no-${stem}`].includes(printed.text)) return negatable;
  return withTags(without(negatable, printed.whole), { default: String(printed.text === stem) });
}
