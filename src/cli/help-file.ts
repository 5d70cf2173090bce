import { createReadStream } from 'node:fs';
import { printable } from '../text/terminal.js';
import { decode } from './decode.js';
import { Failure, reasonOf } from './failure.js';
import { headerOf } from './header.js';

interface HelpFile {
  help: string;
  /** `file:line:column` for a place in the help. */
  place(location: { line: number; column: number }): string;
}

/** Enough for the longest help text in any encoding. */
const mostBytes = 4 * 2 ** 20;

/** Reads a help text, or the header comment of a script. `-` is standard input. */
export async function readHelpFile(path: string): Promise<HelpFile> {
  const name = path === '-' ? '<stdin>' : printable(path) || "''";
  const refuse = (problem: string): never => {
    throw new Failure(`${name}: ${problem}`);
  };
  const bytes = await readBytes(path).catch((error) => refuse(`Cannot read it: ${reasonOf(error)}.`));
  if (bytes.length > mostBytes) refuse('It is larger than 4 MB, and a help text may have 1 MB at most.');
  const text = decode(bytes, refuse);
  if (text.trim() === '') refuse('It is empty.');
  const header = headerOf(text);
  if (!header && text.startsWith('#!')) refuse('The script does not start with a comment that has a "Usage:" section.');
  return {
    help: header?.help ?? text,
    place: ({ line, column }) => `${name}:${line}:${column + (header?.margins[line - 1] ?? 0)}`,
  };
}

/** The text of any file that the command reads. */
export async function readText(path: string): Promise<string> {
  const refuse = (problem: string): never => {
    throw new Failure(`${nameOf(path)}: ${problem}`);
  };
  const bytes = await readBytes(path).catch((error) => refuse(`Cannot read it: ${reasonOf(error)}.`));
  if (bytes.length > mostBytes) refuse('It is larger than 4 MB, and a help text may have 1 MB at most.');
  return decode(bytes, refuse);
}

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === '-' ? '<stdin>' : printable(path) || "''";
}

/** Stops just past the limit, since a pipe or a device may never end. */
async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > mostBytes) break;
  }
  return Buffer.concat(chunks);
}
