// All that the library knows of the process. It imports nothing of Node, so that it also loads in a browser.

import type { UsageError } from '../parser/outcome.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import { shareAcrossCopies } from '../shared-class.js';
import { withoutColour } from '../text/terminal.js';
import { splitOnSpaces } from '../text/words.js';

/** Thrown under `exit: false` where the process would have printed `message` and ended with `status`. */
export class DocoptExit extends Error {
  override readonly name = 'DocoptExit';

  constructor(
    message?: string,
    readonly status = 1,
    /** The mistake in the command line, if that is the cause. */
    readonly error?: UsageError,
  ) {
    super(message);
  }
}

shareAcrossCopies(DocoptExit, 'DocoptExit');

export function argvOf({ argv }: RunConfig): readonly string[] {
  return typeof argv === 'string' ? splitOnSpaces(argv) : (argv ?? process.argv.slice(2));
}

export function fallbacksOf({ env, defaults }: RunConfig): Fallbacks {
  return { env: env ?? globalThis.process?.env, defaults };
}

export function printAndExit(text: string, to: 'stdout' | 'stderr', status: number): never {
  print(text, to);
  return process.exit(status);
}

/** Prints all of a text. Colour codes in it are kept only where they are wanted. */
export function print(text: string, to: 'stdout' | 'stderr'): void {
  const stream: (typeof process)[typeof to] & { _handle?: { setBlocking?(on: boolean): void } } = process[to];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const wantsColour = FORCE_COLOR
    ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
    : stream.isTTY && !NO_COLOR && TERM !== 'dumb';
  const shown = `${wantsColour ? text : withoutColour(text)}\n`;
  // Exiting drops what a full pipe has not yet taken, unless the write waits. A closed pipe is not our fault.
  stream._handle?.setBlocking?.(true);
  stream.on('error', () => {});
  if (process.versions.bun) writeWaiting(stream.fd, Buffer.from(shown));
  else stream.write(shown);
}

declare const Bun: { sleepSync(milliseconds: number): void };

/** Bun's streams cannot be made to wait. */
function writeWaiting(descriptor: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length; ) {
    try {
      at += process.getBuiltinModule('fs').writeSync(descriptor, bytes, at);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Bun.sleepSync(5);
    }
  }
}
