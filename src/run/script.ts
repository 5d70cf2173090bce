// Whether a module is in the file that the process was started with.

import { isObject, wrongType } from '../parser/validate.js';
import { isFacadeOf } from './facade.js';
import { isPermitted, startedFile } from './process.js';

/** `import.meta`, or `module` in CommonJS. */
export interface Script {
  readonly url?: string;
  readonly filename?: string;
}

export function checkScript(script: Script): void {
  if (typeof (script?.filename ?? script?.url) !== 'string' && !isStandIn(script))
    throw wrongType('The second argument of command()', 'import.meta or module', script);
}

/** `called` is the function of ours that the module has called. In a bundle, this holds for every module of the file. */
export function isInStartedFile(script: Script, called: (...args: never[]) => unknown): boolean {
  const isMain = 'main' in script ? script.main : undefined;
  if (isMain === true) return true;
  const started = globalThis.process && startedFile();
  if (started === undefined) return false;
  try {
    const own = script.filename ?? script.url ?? fileOfCaller(called);
    const path = own.startsWith('file:') ? pathOf(own) : own;
    if (path === started) return isMain !== false;
    if (!isPermitted({ name: 'read', path: started })) return false;
    // The path that started the process may be a link, or lack its ending.
    const real = process.getBuiltinModule?.('node:module').createRequire(path).resolve(started) ?? started;
    return real === path ? isMain !== false : isFacadeOf(real, path);
  } catch {
    return false;
  }
}

/** What a bundler puts for `import.meta` in CommonJS, or for `module`. It names no file. */
function isStandIn(script: unknown): boolean {
  return isObject(script) && ('exports' in script || Object.keys(script).length === 0);
}

function fileOfCaller(called: (...args: never[]) => unknown): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  try {
    Object.assign(Error, { prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites, stackTraceLimit: 1 });
    Error.captureStackTrace?.(trace, called);
    return trace.stack?.[0]?.getFileName?.() ?? '';
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function pathOf(url: string): string {
  return process.getBuiltinModule?.('node:url').fileURLToPath(url) ?? decodeURIComponent(new URL(url).pathname);
}
