// An answer is a line that says whether file names belong at the cursor, then a line for each candidate.
// Installed scripts outlive releases, so this form must stay as it is.

import { valueTypes } from '../spec/tags.js';
import { printable } from '../text/terminal.js';
import { splitLine, typed } from './bash-line.js';
import type { Offer, Taker } from './offers.js';
import type { Shell } from './scripts.js';

/** `request` is the words up to the cursor. From bash it is the line up to the cursor, and the part to replace. */
export async function answer(
  shell: Shell,
  request: readonly string[],
  offerFor: (words: readonly string[]) => Promise<Offer>,
): Promise<string> {
  const [line = '', replaced = ''] = request;
  const split = splitLine(line);
  if (shell === 'bash' && split.isRedirected) return 'files\n';
  const words = shell === 'bash' ? split.words.slice(1) : request;
  const { completions, takers } = await offerFor(words);
  const found = completions.filter(({ value }) => printable(value) === value);
  const lines = found.map(({ value, description }) => {
    const shown = printable(description);
    if (shell === 'fish') return `${value}\t${shown}`;
    if (shell === 'zsh') return value.replace(/[:\\]/g, '\\$&') + (shown && `:${shown.replaceAll('\\', '\\\\')}`);
    // bash replaces only what follows the last = or : of a word.
    const kept = splitLine(line.slice(0, line.length - replaced.length)).words.at(-1) ?? '';
    const rest = value.slice(kept.length);
    return `${rest}\t${typed(rest, split.quote)}`;
  });
  return `${[placeOfFiles(takers), ...lines].join('\n')}\n`;
}

/** Whether file names belong at the cursor: nowhere, as the whole word, or after `--name=`. */
function placeOfFiles(takers: Taker[]): 'words' | 'files' | 'files-after-equals' {
  const taker = takers.find(
    ({ element: { tags } }) => !tags.choices && (!tags.type || valueTypes[tags.type].completes !== 'nothing'),
  );
  if (taker?.prefix === '') return 'files';
  return taker?.prefix.endsWith('=') ? 'files-after-equals' : 'words';
}
