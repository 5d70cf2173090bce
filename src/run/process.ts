// What the library reads of the process. Nothing of Node is imported, so that it also loads in a browser.

import type { UsageError } from '../parser/outcome.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import { shareAcrossCopies } from '../shared-class.js';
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
  return typeof argv === 'string'
    ? splitOnSpaces(argv)
    : (argv ?? process.argv.slice(startedFile() === undefined ? 1 : 2));
}

export function fallbacksOf({ env, defaults }: RunConfig): Fallbacks {
  return { env: env ?? globalThis.process?.env, defaults };
}

/** The script that the process was started with. Without one, the arguments follow the executable at once. */
export function startedFile(): string | undefined {
  return isEvaluating() || isPackagedElectron() ? undefined : process.argv[1];
}

/** A worker inherits the flags of `node -e`, but has a file of its own. */
function isEvaluating(): boolean {
  const hasFlag = process.execArgv?.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
  return hasFlag && process.getBuiltinModule?.('node:worker_threads').isMainThread !== false;
}

function isPackagedElectron(): boolean {
  const { versions, defaultApp, type = 'browser' }: typeof process & { defaultApp?: boolean; type?: string } = process;
  return versions?.electron !== undefined && !defaultApp && type === 'browser' && !process.env.ELECTRON_RUN_AS_NODE;
}

type Permission = { name: 'env'; variable: string } | { name: 'read'; path: string };

declare const Deno: { permissions: { querySync(permission: Permission): { state: string } } } | undefined;

/** Whether Deno grants this without asking the user. Other runtimes never ask. */
export function isPermitted(permission: Permission): boolean {
  return typeof Deno === 'undefined' || Deno.permissions.querySync(permission).state === 'granted';
}
