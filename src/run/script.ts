// Whether a module is the one that the process was started with.

import { wrongType } from '../parser/validate.js';

/** `import.meta`, or `module` in CommonJS. */
export interface Script {
  readonly url?: string;
  readonly filename?: string;
}

export function isMain(script: Script): boolean {
  const own = script?.filename ?? script?.url;
  if (typeof own !== 'string') throw wrongType('The second argument of command()', 'import.meta or module', script);
  if ('main' in script && typeof script.main === 'boolean') return script.main;
  const started = globalThis.process?.argv[1];
  if (started === undefined) return false;
  const path = script.filename ?? decodeURIComponent(new URL(own).pathname);
  try {
    // The path that started the process may be a link, or lack its ending.
    return (process.getBuiltinModule?.('node:module').createRequire(path).resolve(started) ?? started) === path;
  } catch {
    return false;
  }
}
