// Compiles files as a user's project would: against the built declarations, under each supported TypeScript.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { optionalProgram } from '../support/optional.js';
import { node, root } from '../support/process.js';

export const compilers = [
  ['TypeScript 5.9', join(root, 'node_modules/typescript/bin/tsc')],
  ['TypeScript 5.4', optionalProgram('typescript-oldest/bin/tsc')],
  ['TypeScript 7', optionalProgram('typescript/bin/tsc')],
].filter(([, path]) => path);

/** `Same` is true for types that accept the same values. It tells `any` from all others. */
const assertions = `
type IsAny<Type> = 0 extends 1 & Type ? true : false;
type Same<A, B> = [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : false;
type IsLoose<Args> = string extends keyof Args ? true : false;
declare function holds<_Claim extends true>(): void;
`;

const defaults = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', lib: ['es2022'], types: [] };

/** Gives the errors, as `file(line,column): error …`, and the count of instantiations. */
export function typeCheck(compiler, files, options = {}) {
  const project = mkdtempSync(join(tmpdir(), 'synopt-types-'));
  try {
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(root, join(project, 'node_modules/synopt'), 'junction');
    for (const name of ['zod', 'valibot', '@types'])
      symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
    const all = {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...defaults, ...options } }),
      'assertions.d.ts': assertions,
      ...files,
    };
    for (const [name, text] of Object.entries(all)) writeFileSync(join(project, name), text);
    const { stdout, stderr } = node([compiler, '--pretty', 'false', '--extendedDiagnostics'], { cwd: project });
    const count = /^Instantiations: +(\d+)/m.exec(stdout);
    if (!count) throw new Error(`The compiler did not finish.\n${stdout}${stderr}`);
    return { errors: stdout.split('\n').filter((line) => /error TS\d+/.test(line)), instantiations: Number(count[1]) };
  } finally {
    rmSync(project, { recursive: true });
  }
}
