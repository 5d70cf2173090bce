// The help in a string of a JavaScript or TypeScript file.

import type { Location } from '../../spec/types.js';
import { listed } from '../../text/prose.js';
import { shortened } from '../../text/terminal.js';
import { type Candidate, candidatesIn, signs } from './candidates.js';
import { showHoles } from './holes.js';
import { tokensOf } from './tokens.js';
import type { Hole } from './value.js';

export type SourceHelp =
  | { kind: 'found'; help: string; inFile(location: Location): Location; firstHole: Location | undefined }
  | { kind: 'refused'; problem: string; location?: Location }
  | { kind: 'none' };

interface Request {
  path: string;
  /** The line or the variable that the user named, to choose among several texts. */
  choice: string | undefined;
  /** Whether the file starts with a comment that has a usage. */
  hasHeader: boolean;
}

const sourceExtension = /\.[cm]?[jt]sx?$/i;
const sourceShebang = /^#!.*\b(node|nodejs|deno|bun|tsx|zx)\b/;
const lineOfCode =
  /^[ \t]*(import\b.*['"{]|export (default|const|let|var|function|async)\b|(const|let|var) +([{[]|[\w$]+ *[=:])|(module\.)?exports\b.*=)|\b(docopt|compile|require)\(\s*[`'"]/m;
const wayOut = 'Write it out in the text, or pipe in what the program prints for --help, with - for the file.';

export function isSourceFile(path: string, file: string): boolean {
  return sourceExtension.test(path) || sourceShebang.test(file);
}

/** For a file with no telling name, such as the output of `git show`: whether code comes before any usage. */
export function looksLikeSource(file: string): boolean {
  if (file.startsWith('#!')) return false;
  const code = file.search(lineOfCode);
  const before = file.slice(0, Math.max(code, 0)).replace(/\/\*[\s\S]*?(\*\/|$)|\/\/.*/g, '');
  return code >= 0 && !/^[ \t#]*usage\b/im.test(before);
}

export function helpInSource(file: string, { path, choice, hasHeader }: Request): SourceHelp {
  const locate = locatorFor(file);
  const all = candidatesOf(file, path);
  const lineOf = ({ start }: Candidate) => String(locate(start).line);
  const surest = signs.find((sign) => all.some((candidate) => candidate.sign === sign));
  if (choice === undefined && (!surest || (hasHeader && surest === 'possible'))) return { kind: 'none' };

  const [chosen, rival] = all.filter((candidate) =>
    choice === undefined ? candidate.sign === surest : candidate.name === choice || lineOf(candidate) === choice,
  );
  if (!chosen || rival) {
    const isNamedOnce = (name?: string) => name && all.filter((other) => other.name === name).length === 1;
    const ways = all
      .slice(0, 10)
      .map((each) =>
        isNamedOnce(each.name) ? `${path}:${each.name} (line ${lineOf(each)})` : `${path}:${lineOf(each)}`,
      );
    const problem = chosen ? 'It holds several help texts.' : `It holds no help text at "${choice}".`;
    return { kind: 'refused', problem: ways.length > 0 ? `${problem} Name one, as ${listed(ways, 'or')}.` : problem };
  }

  if (chosen.extendedAt !== undefined) {
    const problem = `What is added to the help here is only known when the program runs. ${wayOut}`;
    return { kind: 'refused', problem, location: locate(chosen.extendedAt) };
  }
  const shown = showHoles(chosen.value);
  const placeOf = (hole: Hole) => locate(chosen.value.offsets[hole.start] ?? chosen.start);
  if (shown.kind === 'hides') {
    const code = shortened(shown.hole.code.replace(/\s+/g, ' '));
    const problem = `${code} may hold part of the interface, and is only known when the program runs. ${wayOut}`;
    return { kind: 'refused', problem, location: placeOf(shown.hole) };
  }
  const { text, offsets } = shown.value;
  const starts = lineStarts(text);
  const [firstHole] = chosen.value.holes;
  return {
    kind: 'found',
    help: text,
    firstHole: firstHole && placeOf(firstHole),
    inFile: ({ line, column }) => locate(offsets[(starts[line - 1] ?? 0) + column - 1] ?? offsets.at(-1) ?? 0),
  };
}

function candidatesOf(file: string, path: string): Candidate[] {
  const mayBeJsx = !/\.[cm]?ts$/i.test(path) && /<\/\w*>|\/>/.test(file);
  const asJsx = mayBeJsx ? candidatesIn(file, tokensOf(file, { jsx: true })) : [];
  // The `<T>` of a generic function reads as a tag that never closes, and hides all that follows.
  return asJsx.length > 0 ? asJsx : candidatesIn(file, tokensOf(file, { jsx: false }));
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
}

function locatorFor(file: string): (offset: number) => Location {
  const starts = lineStarts(file);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
