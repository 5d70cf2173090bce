// npm lists its options in brackets, as a usage would, and only there shows their values.

import { type Block, type OptionEntry, optionsByName, type Page } from '../page.js';
import { itemsOf } from '../pattern-text.js';
import { readTerm } from '../read/option-line.js';

/** Lines of `[-t|--tag <tag>] [--dry-run]` outside the usage become descriptions, or give their values to those. */
export function readOptionSynopsis(page: Page): Page {
  const described = optionsByName(page);
  const listed = new Map(page.blocks.map((block) => [block, optionsListedIn(block)]));
  const shown = optionsByName({ ...page, blocks: [...listed.values()].flat() });
  const blocks = page.blocks.flatMap((block): Block | Block[] => {
    const options = listed.get(block) ?? [];
    if (options.length > 0) return options.filter(({ names }) => !names.some((name) => described.has(name)));
    if (block.kind !== 'option' || block.value) return block;
    const { value, isFlag, tags } = block.names.map((name) => shown.get(name)).find(Boolean) ?? block;
    return { ...block, value, isFlag, tags };
  });
  return { ...page, blocks };
}

export function isOptionSynopsis(line: string): boolean {
  return /^ *\[-/.test(line) && itemsOf(line).every((item) => /^\[--?\w.*\]$/.test(item));
}

function optionsListedIn(block: Block): OptionEntry[] {
  if (block.kind !== 'prose' || !isOptionSynopsis(block.text)) return [];
  return itemsOf(block.text).flatMap((item) => {
    const [once = '', again] = item.slice(1, -1).split(/ \[(?=-.*\.\.\.\]$)/);
    // A bar after a short name gives its long one. Any other starts another option.
    return once.split(/(?<!^-\w)\|(?=-)/).map((term): OptionEntry => {
      const { names, value } = readTerm(term);
      const tags = { repeatable: again !== undefined };
      return { kind: 'option', origin: block.origin, names, value, isFlag: !value, prose: '', tags };
    });
  });
}
