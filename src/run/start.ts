// Starts the command that is the program. A bundler may evaluate modules in any order, so the choice waits for them all.

import { completionRequest } from './command.js';
import { contenders } from './contenders.js';
import type { Runnable } from './handlers.js';
import { loadModule } from './module.js';
import { argvOf } from './process.js';
import { checkScript, isInStartedFile, type Script } from './script.js';

/** `called` is the function of ours that the module has called. */
export function startIfProgram(
  { program, handlers }: Runnable,
  run: () => Promise<unknown>,
  script: Script,
  called: (...args: never[]) => unknown,
): void {
  checkScript(script);
  const { waiting, names, isDecided } = contenders();
  if (isDecided || !isInStartedFile(script, called)) return;
  // A Tab request is for offerCompletion to answer, and running the program would end the process first.
  if (argvOf({})[0] === completionRequest) return;
  const name = program.spec.program;
  names.add(name);
  if (waiting.set(handlers, { name, run }).size === 1) (globalThis.setImmediate ?? setTimeout)(startOne);
}

async function startOne(): Promise<void> {
  await withdrawModules();
  const { waiting, isDecided } = contenders();
  // Where nothing tells them apart, the entry is the last: it is evaluated after all that it imports.
  const chosen = [...waiting.values()].at(-1);
  waiting.clear();
  if (!isDecided) await chosen?.run();
}

async function withdrawModules(): Promise<void> {
  const { waiting, names } = contenders();
  const parents = [...waiting.keys()];
  // `vcs remote` is a module of `vcs`.
  for (const [handlers, { name }] of waiting)
    if ([...names].some((other) => name.startsWith(`${other} `))) waiting.delete(handlers);
  // Loading a module withdraws it. One that fails to load is reported when its command is used.
  for (const [key, handler] of parents.flatMap((handlers) => Object.entries(handlers))) {
    if (waiting.size < 2 || contenders().isDecided) return;
    if (typeof handler !== 'function') await loadModule(key, handler).catch(() => {});
  }
}
