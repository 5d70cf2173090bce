// The commands that may be the program, since they are in the file that was started. Only a bundle has several.

import type { Handlers } from './handlers.js';
import { argvOf } from './process.js';

/** All copies of synopt in a process share this, so its fields must keep their meaning. */
interface Contenders {
  /** By its handlers, which all copies know a command by: its program's name, and the function that runs it. */
  waiting: Map<Handlers, { name: string; run(): Promise<unknown> }>;
  /** Of each that is or was waiting, and of each program that has read the process's arguments. */
  names: Set<string>;
  /** Whether some command has run as the program. */
  isDecided: boolean;
}

const key = Symbol.for('synopt.contenders');

export function contenders(): Contenders {
  const shared: object & { [key]?: Contenders } = globalThis;
  shared[key] ??= { waiting: new Map(), names: new Set(), isDecided: false };
  return shared[key];
}

/** A command that other code loads or calls is not started besides. */
export function withdraw(handlers: Handlers): void {
  contenders().waiting.delete(handlers);
}

/** Notes a program that reads a command line. If that is the process's own, the program's modules must not start. */
export function noteReading(name: string, argv: readonly string[], isWholeProgram = false): void {
  const own = globalThis.process?.argv && argvOf({});
  if (own?.length !== argv.length || argv.some((word, at) => word !== own[at])) return;
  contenders().names.add(name);
  contenders().isDecided ||= isWholeProgram;
}
