import { splitOnSpaces } from '../../text/words.js';
import type { Origin, Page } from './page.js';

export interface Example {
  readonly origin: Origin;
  /** The words after the program's name, without their quotes. */
  readonly argv: readonly string[];
}

const shellWord = /(?:"[^"]*"|'[^']*'|[^\s"'])+| {2,}/g;

/** The command lines that a text shows: under `Examples`, or after a `$` anywhere. */
export function examplesOf({ blocks, program }: Page): Example[] {
  const name = splitOnSpaces(program);
  return blocks.flatMap((block) => {
    if (block.kind !== 'example' && !(block.kind === 'prose' && /^ *\$ /.test(block.text))) return [];
    const words: string[] = block.text.trim().match(shellWord) ?? [];
    const start = words.findIndex(
      (_, at) =>
        (at === 0 || /^([$|>]|npx|&&)$/.test(words[at - 1] ?? '')) &&
        name.every((word, next) => words[at + next]?.replace(/^\.\//, '') === word),
    );
    if (start < 0) return [];
    const rest = words.slice(start + name.length);
    // A gap or a sentence starts a description, and the others are the shell's.
    const end = rest.findIndex((word, at) => /^(\s|#|\d?>|<$|[|&;\\])/.test(word) || startsSentence(rest, at));
    const argv = rest.slice(0, end < 0 ? undefined : end);
    const isPattern = argv.some((word) => /^(\[|<\w|\.\.\.|…)/.test(word));
    return isPattern
      ? []
      : { origin: block.origin, argv: argv.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')) };
  });
}

/** Where colour alone set a description off, a capital letter and a small word are all that is left. */
function startsSentence(words: string[], at: number): boolean {
  const opening = words.slice(at, at + 3).join(' ');
  return /^[^-]/.test(words[at - 1] ?? '') && /^[A-Z][a-z]+ (an?|the|to|all|as) \S/.test(opening);
}
