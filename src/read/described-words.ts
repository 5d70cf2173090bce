// Which commands or arguments a line describes.

import { isUpperCase, splitOnSpaces } from '../text/words.js';
import type { TextLine } from './lines.js';

export interface DescribedWords {
  /** Words of the usage. There are several in `list, ls  …`, if the usage has both. */
  words: string[];
  /** The names beside them that the usage does not have. */
  aliases: string[];
  /** The commands that are written before them, as `ship` is in `ship new  …`. */
  parents: string[];
}

export function describedWords(line: TextLine, usageWords: ReadonlySet<string>): DescribedWords | undefined {
  const names = line.text.slice(0, line.proseStart - line.start);
  const listed = line.hasGap ? listedCommands(names, usageWords) : undefined;
  if (listed || line.term === undefined || !usageWords.has(line.term)) return listed;
  // In `ship new  Launch one.` it is the last command that is described.
  const commands = splitOnSpaces(names).filter((word) => usageWords.has(word) && /^[a-z]/.test(word));
  const path = commands[0] === line.term ? commands : [line.term];
  return { words: path.slice(-1), aliases: [], parents: path.slice(0, -1) };
}

/** Reads `install, i`, `remove|rm <name>`, `remote remove, rm` and `remote remove, remote rm`. */
function listedCommands(names: string, usageWords: ReadonlySet<string>): DescribedWords | undefined {
  if (!names.includes(',') && !names.includes('|')) return undefined;
  const withoutValues = names.replace(/<[^<>]*>|\[[^[\]]*\]|\.\.\./g, '');
  const paths = withoutValues
    .split(/[,|]/)
    .map((path) => splitOnSpaces(path).filter((word, at) => at === 0 || !isUpperCase(word)));
  const isPath = (path: string[]) => path.length > 0 && path.slice(0, -1).every((word) => usageWords.has(word));
  if (paths.length < 2 || !paths.every(isPath)) return undefined;

  const listed = paths.flatMap((path) => path.slice(-1));
  const words = listed.filter((word) => usageWords.has(word));
  const areCommands =
    words.length > 0 && !words.some(isUpperCase) && listed.every((word) => /^[^-(){}][^(){}]*$/.test(word));
  const aliases = listed.filter((word) => !usageWords.has(word));
  return areCommands ? { words, aliases, parents: paths[0]?.slice(0, -1) ?? [] } : undefined;
}
