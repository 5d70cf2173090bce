// A module may have been made by another copy of synopt. This is all that one copy reads of another's work.

import { programOf } from '../parser/program.js';
import type { Config } from '../parser/settings.js';
import { requiredCommands } from '../spec/commands.js';
import type { Spec } from '../spec/types.js';
import { withdraw } from './contenders.js';
import type { Handlers, LazyCommand, Runnable } from './handlers.js';

interface ModuleInterface {
  /** It changes only if an earlier copy could misread the rest. */
  format: number;
  spec: Spec;
  settings: Config;
  handlers: Handlers;
}

const format = 1;
const interfaceKey = Symbol.for('synopt.module');
/** Where copies from before this interface kept their private state. */
const formerKey = Symbol.for('synopt.unit');

export function moduleInterfaceOf({ program, handlers }: Runnable): { [interfaceKey]: ModuleInterface } {
  return { [interfaceKey]: { format, spec: program.spec, settings: program.config, handlers } };
}

type Exports = { [interfaceKey]?: ModuleInterface; [formerKey]?: unknown; default?: Exports } | undefined;

/** `key` is the command that leads to the module. */
export async function loadModule(key: string, command: LazyCommand): Promise<Runnable> {
  const subject = `The module of "${key}"`;
  const runnable = runnableIn(await command.load(), subject);
  withdraw(runnable.handlers);
  const { spec } = runnable.program;
  const word = key.slice(key.lastIndexOf(' ') + 1);
  if (!spec.program.endsWith(word) && spec.usage.every((line) => requiredCommands(line).includes(word))) {
    throw new TypeError(`${subject} has "${word}" as a command. Make it part of the name, with the setting "program".`);
  }
  return runnable;
}

/** Takes what `parser.command()` returns, or a module that exports it. `subject` is what an error calls it. */
export function runnableIn(value: unknown, subject: string): Runnable {
  // Any value can be asked for these properties.
  const loaded = value as Exports;
  // A CommonJS module that was compiled from ES modules has its default one level deeper.
  const exported = [loaded, loaded?.default, loaded?.default?.default].find(
    (each) => each?.[interfaceKey] ?? each?.[formerKey],
  );
  if (!exported) throw new TypeError(`${subject} must export, as its default, what parser.command() returns.`);
  const module = exported[interfaceKey];
  if (module?.format !== format) {
    throw new TypeError(
      `${subject} was made by ${module ? 'a newer' : 'an older'} version of synopt. Give the program and its modules the same version.`,
    );
  }
  return { program: programOf(module.spec, module.settings), handlers: module.handlers };
}
