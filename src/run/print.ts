// Writes to the standard streams, so that the process can end straight after.

import { withoutColour } from '../text/terminal.js';
import { isPermitted } from './process.js';

export type StreamName = 'stdout' | 'stderr';

export type Stream = (typeof process)[StreamName] & { _handle?: { setBlocking?(on: boolean): void } };

/** Prints all of a text, with its colour codes only where they are wanted. Gives the error if the write fails. */
export function print(text: string, to: StreamName): Error | undefined {
  const plain = withoutColour(text);
  const shown = `${plain !== text && wantsColour(to) ? text : plain}\n`;
  try {
    write(process[to], shown);
    return undefined;
  } catch (error) {
    // The streams throw nothing but system errors.
    const failure = error as NodeJS.ErrnoException;
    // A reader that has had enough, as `head` does, is no failure.
    return failure.code === 'EPIPE' ? undefined : failure;
  }
}

export function wantsColour(to: StreamName): boolean {
  const forced = variableIfPermitted('FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return process[to].isTTY === true && !variableIfPermitted('NO_COLOR') && variableIfPermitted('TERM') !== 'dumb';
}

/** Deno lets any program read NO_COLOR, though it does not say so when asked. */
function variableIfPermitted(variable: 'FORCE_COLOR' | 'NO_COLOR' | 'TERM'): string | undefined {
  return variable === 'NO_COLOR' || isPermitted({ name: 'env', variable }) ? process.env[variable] : undefined;
}

function write(stream: Stream, text: string): void {
  // A worker's streams have no descriptor.
  if (process.versions.bun && typeof stream.fd === 'number') {
    writeWaiting(stream.fd, Buffer.from(text));
    return;
  }
  // Exiting drops what a full pipe has not yet taken, unless the write waits.
  stream._handle?.setBlocking?.(true);
  // An error that nobody listens for would end the process with a stack trace.
  stream.write(text, (error) => error && stream.off('error', ignore).on('error', ignore));
  if (stream.errored) throw stream.errored;
}

function ignore(): void {}

declare const Bun: { sleepSync(milliseconds: number): void };

/** Bun's streams cannot be made to wait. */
function writeWaiting(descriptor: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length; ) {
    try {
      at += process.getBuiltinModule('fs').writeSync(descriptor, bytes, at);
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'EAGAIN')) throw error;
      Bun.sleepSync(5);
    }
  }
}
