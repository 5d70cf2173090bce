// An answer is a line that says whether paths belong at the cursor, then a line for each candidate.

import { valueTypes } from '../spec/tags.js';
import { printable } from '../text/terminal.js';
import { splitLine, typed } from './bash-line.js';
import type { Completion, Offer, Taker } from './offers.js';
import { type Asker, answerMark, type Shell } from './shells.js';

interface Request {
  /** The words up to the cursor. There are none in the file of a redirection. */
  words: readonly string[] | undefined;
  /** How much of the last word the shell leaves as it is. */
  kept: number;
  /** The quote that the last word leaves open, or `''`. */
  quote: string;
}

/** The paths that the shell adds to the candidates, after a prefix such as `--out=`. */
interface Paths {
  kind: 'nothing' | 'files' | 'folders';
  prefix: string;
}

/** `sent` is the words up to the cursor. From bash it is the line up to the cursor, and the part to replace. */
export async function answer(
  { shell, version }: Asker,
  sent: readonly string[],
  offerFor: (words: readonly string[]) => Promise<Offer>,
): Promise<string> {
  const request = shell === 'bash' ? bashRequest(sent) : { words: sent, kept: 0, quote: '' };
  const offer = request.words && (await offerFor(request.words));
  const paths: Paths = offer ? pathsFor(offer.takers) : { kind: 'files', prefix: '' };
  const candidates = (offer?.completions ?? [])
    .filter(({ value }) => printable(value) === value)
    .map((completion) => lineFor(shell, completion, request));
  if (version === 1) return `${[firstLineOfVersion1(paths), ...candidates].join('\n')}\n`;
  const lines = [`${paths.kind}:${printable(paths.prefix.slice(request.kept))}`, ...candidates];
  // The program may have left a line open.
  return `\n${lines.map((line) => `${answerMark}${line}\n`).join('')}`;
}

function bashRequest([line = '', replaced = '']: readonly string[]): Request {
  const { words, quote, isRedirected } = splitLine(line);
  // bash replaces only what follows the last = or : of a word.
  const kept = splitLine(line.slice(0, line.length - replaced.length)).words.at(-1) ?? '';
  return { words: isRedirected ? undefined : words.slice(1), kept: kept.length, quote };
}

function lineFor(shell: Shell, { value, description }: Completion, { kept, quote }: Request): string {
  const shown = printable(description);
  switch (shell) {
    case 'bash':
      return `${value.slice(kept)}\t${typed(value.slice(kept), quote)}`;
    case 'zsh':
      return value.replace(/[:\\]/g, '\\$&') + (shown && `:${shown.replaceAll('\\', '\\\\')}`);
    case 'fish':
      return `${value}\t${shown}`;
  }
}

/** Files come with the folders, so they serve both where both are wanted. */
function pathsFor(takers: readonly Taker[]): Paths {
  const wanted = takers.map(({ element: { tags }, prefix }): Paths => {
    if (tags.choices) return { kind: 'nothing', prefix };
    return { kind: tags.type ? valueTypes[tags.type].completes : 'files', prefix };
  });
  return (
    wanted.find(({ kind }) => kind === 'files') ??
    wanted.find(({ kind }) => kind === 'folders') ?? { kind: 'nothing', prefix: '' }
  );
}

/** Those scripts know of no folders, and of no prefix but `--name=`. */
function firstLineOfVersion1({ kind, prefix }: Paths): string {
  if (kind === 'nothing') return 'words';
  if (prefix === '') return 'files';
  return prefix.endsWith('=') ? 'files-after-equals' : 'words';
}
