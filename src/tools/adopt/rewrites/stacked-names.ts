import type { Block, OptionEntry, Page } from '../page.js';

/** A short name above its long one, with one description that runs down beside both, is one option. */
export function joinStackedNames(page: Page): Page {
  if (page.style === 'docopt') return page;
  const blocks: Block[] = [];
  for (const block of page.blocks) {
    const last = blocks.at(-1);
    if (block.kind === 'option' && last?.kind === 'option' && areStacked(last, block)) {
      const prose = `${last.prose} ${block.prose}`.trim();
      blocks.splice(-1, 1, { ...last, names: [...last.names, ...block.names], value: block.value, prose });
    } else blocks.push(block);
  }
  return { ...page, blocks };
}

function areStacked(short: OptionEntry, long: OptionEntry): boolean {
  const placeholderOf = ({ value }: OptionEntry) => value.replace(/^[ =]/, '');
  // A sentence that starts on the first line and has not ended, or no words on one of the lines.
  const runsOn = !short.prose || !long.prose || (/^[A-Z].* .*[a-z,]$/.test(short.prose) && /^[a-z]/.test(long.prose));
  return (
    /^-\w$/.test(short.names.join()) &&
    long.names.length === 1 &&
    long.names.join().toLowerCase().startsWith(`-${short.names.join().toLowerCase()}`) &&
    placeholderOf(short) === placeholderOf(long) &&
    Boolean(short.prose || long.prose) &&
    runsOn
  );
}
