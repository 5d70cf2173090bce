import { getSystemErrorMap } from 'node:util';
import { DocoptExit } from '../index.js';
import { printable } from '../text/terminal.js';

/** What stops the command, worded for its user and safe to print. */
export class Failure extends Error {}

/** What to tell the user of anything that was thrown. It is never a stack trace. */
export function wordsFor(error: unknown): string {
  if (error instanceof DocoptExit) return error.message;
  if (error instanceof Failure) return `synopt: ${error.message}`;
  // The library names a setting as `stopAt`, which is --stop-at here.
  const message = (error instanceof Error ? error.message : String(error)).replace(
    /the setting "(\w+)"/i,
    (_, name: string) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );
  return `synopt: ${printable(message)}`;
}

/** The system's own words, such as "permission denied". */
export function reasonOf({ code, errno, message }: NodeJS.ErrnoException): string {
  return code === 'EISDIR' ? 'it is a directory' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? printable(message));
}
