import { createReadStream, existsSync } from 'node:fs';
import { SpecError } from '../index.js';
import type { Location } from '../spec/types.js';
import { printable } from '../text/terminal.js';
import { decode } from './decode.js';
import { Failure, reasonOf } from './failure.js';
import { headerOf } from './header.js';
import { helpInSource, isSourceFile, looksLikeSource } from './source/source.js';

export interface HelpFile {
  help: string;
  /** Whether the help is the comment at the top of a script. */
  isHeader?: boolean;
  /** The place in the file of the first `${…}`, which the help shows as it is written. */
  firstHole?: string;
  /** `file:line:column` for a place in the help, or `file:line` for a whole line. */
  place(location: { line: number; column?: number }): string;
  /** A message about the help, with the file's own number in each "line 4". */
  renumbered(message: string): string;
}

/** Enough for the longest help text in any encoding. */
const mostBytes = 4 * 2 ** 20;

/**
 * Reads a help text, the header comment of a script, or a string in source code. `-` is standard input, and
 * `cli.js:12` or `cli.js:name` chooses among several strings.
 */
export async function readHelpFile(given: string): Promise<HelpFile> {
  const [, file, choice] = (!existsSync(given) && /^(.+):([\w$]+)$/.exec(given)) || [];
  const path = file ?? given;
  const name = nameOf(path);
  const text = await readText(path);
  if (text.trim() === '') throw new Failure(`${name}: It is empty.`);

  const header = headerOf(text);
  const isSource = isSourceFile(path, text) || choice !== undefined;
  if (isSource || (!/\.txt$/i.test(path) && looksLikeSource(text))) {
    const request = { path: path === '-' ? '/dev/stdin' : path, choice, hasHeader: header !== undefined };
    const source = helpInSource(text, request);
    const placeOf = (location?: Location) => (location ? `${name}:${location.line}:${location.column}` : name);
    if (source.kind === 'found')
      return {
        ...helpFile(name, source.help, source.inFile),
        firstHole: source.firstHole && placeOf(source.firstHole),
      };
    if (source.kind === 'refused') throw new Failure(`${placeOf(source.location)}: ${printable(source.problem)}`);
  }
  if (header) {
    const inFile = ({ line, column }: Location) => ({ line, column: column + (header.margins[line - 1] ?? 0) });
    return { ...helpFile(name, header.help, inFile), isHeader: true };
  }
  if (isSource)
    throw new Failure(`${name}: No string or leading comment in it has a "Usage:" section. Name the file that has.`);
  if (text.startsWith('#!'))
    throw new Failure(`${name}: The script does not start with a comment that has a "Usage:" section.`);
  return helpFile(name, text, (location) => location);
}

/** Does some work with the help, and reports a fault in it at its place in the file. */
export function withPlaces<Result>(file: HelpFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const [, line = '', caret] = error.message.split('\n');
    throw new Failure(`${file.place(error)}: ${file.renumbered(error.problem)}${line.trim() && `\n${line}\n${caret}`}`);
  }
}

/** The text of any file that the command reads. */
export async function readText(path: string, most = mostBytes): Promise<string> {
  const refuse = (problem: string): never => {
    throw new Failure(`${nameOf(path)}: ${problem}`);
  };
  const bytes = await readBytes(path, most).catch((error) => refuse(`Cannot read it: ${reasonOf(error)}.`));
  if (bytes.length > most) refuse(`It is larger than ${most / 2 ** 20} MB, and a help text may have 1 MB at most.`);
  return decode(bytes, refuse);
}

/** Standard input can be read only once. */
export function refuseSharedInput(paths: string[]): void {
  if (paths.filter((path) => path === '-').length > 1) throw new Failure('Only one text can come from standard input.');
}

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === '-' ? '<stdin>' : printable(path) || "''";
}

function helpFile(name: string, help: string, inFile: (location: Location) => Location): HelpFile {
  return {
    help,
    place({ line, column }) {
      const found = inFile({ line, column: column ?? 1 });
      return column === undefined ? `${name}:${found.line}` : `${name}:${found.line}:${found.column}`;
    },
    renumbered: (message) =>
      message.replace(/(?<=\b[Ll]ine )\d+/g, (line) => String(inFile({ line: Number(line), column: 1 }).line)),
  };
}

/** Stops just past the limit, since a pipe or a device may never end. */
async function readBytes(path: string, most: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > most) break;
  }
  return Buffer.concat(chunks);
}
