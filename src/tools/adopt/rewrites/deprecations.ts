import { isEntry, type Page, without, withTags } from '../page.js';

const mark = /\(deprecated\)|^deprecated[.:!](?= )/i;

/** "(deprecated)" becomes the tag, so that each use gets a warning. yargs and click print the tag themselves. */
export function carryDeprecations(page: Page): Page {
  const blocks = page.blocks.map((block) => {
    if (!isEntry(block) || block.kind === 'argument' || /\[deprecated[\]:]/i.test(block.prose)) return block;
    const [found] = mark.exec(block.prose) ?? [];
    return found ? withTags(without(block, found), { deprecated: true }) : block;
  });
  return { ...page, blocks };
}
