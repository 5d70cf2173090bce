import type { Page } from '../page.js';

/** `GLOBAL FLAGS` becomes `Global flags`, and its entries follow it with no blank line. */
export function tidyHeadings(page: Page): Page {
  const blocks = page.blocks.flatMap((block, at) => {
    if (block.kind === 'prose' && !block.text && page.blocks[at - 1]?.kind === 'heading') return [];
    if (block.kind !== 'heading' || /[a-z]/.test(block.text)) return block;
    return { ...block, text: block.text.charAt(0) + block.text.slice(1).toLowerCase() };
  });
  return { ...page, blocks };
}
