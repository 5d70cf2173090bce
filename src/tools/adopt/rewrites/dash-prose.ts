import type { Block, Page } from '../page.js';
import { optionStart } from '../read/option-line.js';

/** A wrapped sentence whose line starts with an option would describe that option, so a word moves down before it. */
export function shieldProse(page: Page): Page {
  const blocks: Block[] = [];
  for (const block of page.blocks) {
    const last = blocks.at(-1);
    const at = last?.kind === 'prose' ? last.text.search(/(?<=\S) [^\s-]\S*$/) : -1;
    if (block.kind === 'prose' && last?.kind === 'prose' && at > 0 && optionStart.test(block.text.trimStart())) {
      const text = block.text.replace(/^ */, (indent) => `${indent}${last.text.slice(at + 1)} `);
      blocks.splice(-1, 1, { ...last, text: last.text.slice(0, at) }, { ...block, text });
    } else blocks.push(block);
  }
  return { ...page, blocks };
}
