import { type Block, mapPatterns, type Page } from '../page.js';

const subparsers = /\{([\w,-]+)\} \.\.\./;

/** argparse writes `{add,rm} ...`, and lists the commands among the arguments. They get a list of their own. */
export function readSubparsers(page: Page): Page {
  const [, list] = subparsers.exec(page.patterns[0]?.text ?? '') ?? [];
  if (page.style !== 'argparse' || !list) return page;
  const names = list.split(',');
  const isCommand = (block: Block) => 'term' in block && names.includes(block.term.replace(/ .*/, ''));
  const areListed = page.blocks.some(isCommand);

  const blocks = page.blocks.flatMap((block, at): Block | Block[] => {
    const next = page.blocks[at + 1];
    if (block.kind === 'heading' && next?.kind === 'argument' && next.term === `{${list}}`) return [];
    if (!('term' in block)) return block;
    if (block.term !== `{${list}}`) return isCommand(block) ? { ...block, kind: 'command' } : block;
    const { origin, prose, kind } = block;
    const heading: Block[] = kind === 'argument' ? [{ kind: 'heading', origin, text: 'commands' }] : [];
    const about: Block[] = prose ? [{ kind: 'prose', origin, text: `  ${prose}` }] : [];
    const commands = names.map(
      (term): Block => ({ kind: 'command', origin: { ...origin }, term, prose: '', tags: {} }),
    );
    return [...heading, ...about, ...(areListed ? [] : commands)];
  });
  return mapPatterns({ ...page, blocks }, (text) => text.replace(subparsers, '<command>'));
}
