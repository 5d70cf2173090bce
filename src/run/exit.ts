// Ends the process without losing anything that the program has written.

import { withoutColour } from '../text/terminal.js';
import { print, type Stream, type StreamName } from './print.js';
import { DocoptExit } from './process.js';

export function printAndExit(text: string, to: StreamName, status: number): never {
  const finish = () => {
    const failure = print(text, to);
    if (failure) print(`error: Cannot write the output: ${failure.message}`, 'stderr');
    return process.exit(failure ? status || 1 : status);
  };
  const backlogs = [process.stdout, process.stderr].flatMap((stream) => backlogOf(stream) ?? []);
  if (backlogs.length === 0) return finish();

  // Only the event loop can deliver a backlog, and only an exception can get there without returning to the caller.
  const ending = new DocoptExit(withoutColour(text), status);
  const restore = muteProgram(ending);
  void Promise.allSettled(backlogs).then(restore).then(finish);
  throw ending;
}

/** Settles when a slow pipe has taken all that waits for it. Undefined if nothing waits. */
function backlogOf(stream: Stream): Promise<unknown> | undefined {
  // A worker's streams have no descriptor, and are flushed when it exits.
  if (typeof stream.fd !== 'number') return undefined;
  while (stream.writableCorked > 0) stream.uncork();
  if (!(stream.writableLength > 0)) return bunBacklogOf(stream);
  stream._handle?.setBlocking?.(true);
  return new Promise((resolve) => stream.write('', resolve));
}

/** Bun keeps the backlog in a sink behind the stream. */
function bunBacklogOf(stream: Stream): Promise<unknown> | undefined {
  const key = Object.getOwnPropertySymbols(stream).find(({ description }) => description === 'kWriteStreamFastPath');
  const flushed: unknown = key && Reflect.get(stream, key)?.flush?.();
  return flushed instanceof Promise ? flushed : undefined;
}

/**
 * The program has ended as far as its user can tell, so it must not report `ending` as a crash, print more, or exit
 * before the backlog is delivered. Gives the function that lets it print and exit again.
 */
function muteProgram(ending: DocoptExit): () => void {
  const { exit, stdout, stderr } = process;
  const writes = new Map([stdout, stderr].map((stream) => [stream, stream.write]));
  const methods = { ...console };
  const ignore = () => true;
  for (const event of ['uncaughtException', 'unhandledRejection']) process.removeAllListeners(event).on(event, ignore);
  for (const stream of writes.keys()) stream.on('error', ignore).write = ignore;
  // Bun's console does not write through the streams.
  Object.assign(console, { log: ignore, info: ignore, warn: ignore, error: ignore });
  process.exit = () => {
    throw ending;
  };
  return () => {
    for (const [stream, write] of writes) stream.write = write;
    Object.assign(console, methods);
    process.exit = exit;
  };
}
