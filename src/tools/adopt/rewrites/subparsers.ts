import type { Block, Page } from '../page.js';

/** argparse writes `{add,rm} ...`, and lists the commands among the arguments. */
export function readSubparsers(page: Page): Page {
  if (page.style !== 'argparse') return page;
  const subparsers = /\{([\w,-]+)\} \.\.\./;
  const [, list] = subparsers.exec(page.patterns[0]?.text ?? '') ?? [];
  if (!list) return page;
  const names = list.split(',');
  const nameIn = (block: Block) =>
    block.kind === 'argument' || block.kind === 'command' ? block.term.replace(/ .*/, '') : '';
  const isListed = page.blocks.some((block) => names.includes(nameIn(block)));
  const blocks = page.blocks.flatMap((block): Block | Block[] => {
    if (block.kind !== 'argument' && block.kind !== 'command') return block;
    if (block.term !== `{${list}}`) return names.includes(nameIn(block)) ? { ...block, kind: 'command' } : block;
    if (isListed) return block.prose ? { kind: 'prose', origin: block.origin, text: `  ${block.prose}` } : [];
    return names.map((term) => ({ ...block, kind: 'command', origin: { ...block.origin }, term, prose: '' }));
  });
  return {
    ...page,
    blocks,
    patterns: page.patterns.map((pattern) => ({ ...pattern, text: pattern.text.replace(subparsers, '<command>') })),
  };
}
