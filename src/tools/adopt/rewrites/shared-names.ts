import { type Block, type Notify, nameOf, type OptionEntry, type Page } from '../page.js';

/** A short name that two options of one list claim would work for neither, so the first keeps it. */
export function settleSharedNames(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const owners = new Map<string, OptionEntry>();
  const blocks = page.blocks.map((block): Block => {
    if (block.kind === 'heading') owners.clear();
    if (block.kind !== 'option' || block.verbatim || !nameOf(block).startsWith('--')) return block;
    const names = block.names.filter((name) => {
      const owner = owners.get(name) ?? block;
      owners.set(name, owner);
      if (!/^-\w$/.test(name) || nameOf(owner) === nameOf(block)) return true;
      notify(block, `${name} was also a name of ${nameOf(block)}. It now means only ${nameOf(owner)}.`);
      return false;
    });
    return { ...block, names };
  });
  return { ...page, blocks };
}
