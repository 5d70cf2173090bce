// Compiles files as a user's project would: against the built declarations.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { optionalProgram } from '../support/optional.js';
import { node, root } from '../support/process.js';

/** The TypeScript that builds the project. */
export const ownCompiler = join(root, 'node_modules/typescript/bin/tsc');

/** Pairs of a name and a path. The oldest TypeScript that is supported, and the newest, join with the slow tests. */
export const compilers = [['TypeScript 5.9', ownCompiler]];
if (process.env.SYNOPT_TEST_ALL)
  compilers.push(
    ['TypeScript 5.4', optionalProgram('typescript-oldest/bin/tsc')],
    ['TypeScript 7', optionalProgram('typescript/bin/tsc')],
  );

/** `Same` is true for types that accept the same values. It tells `any` from all others. */
const assertions = `
type IsAny<Type> = 0 extends 1 & Type ? true : false;
type Same<A, B> = [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : false;
type IsLoose<Args> = string extends keyof Args ? true : false;
declare function holds<_Claim extends true>(): void;
`;

export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
};

/** Gives the path of a new folder that holds the files and has synopt installed. */
export function makeProject(files) {
  const project = mkdtempSync(join(tmpdir(), 'synopt-types-'));
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(root, join(project, 'node_modules/synopt'), 'junction');
  for (const name of ['zod', 'valibot', '@types'])
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  const all = { 'package.json': '{ "type": "module" }', 'assertions.d.ts': assertions, ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(project, name), text);
  return project;
}

/** Gives the errors, as `file(line,column): error …`, and the count of instantiations. */
export function typeCheck(compiler, files, options = {}) {
  const settings = JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } });
  const project = makeProject({ 'tsconfig.json': settings, ...files });
  try {
    const { stdout, stderr } = node([compiler, '--pretty', 'false', '--extendedDiagnostics'], { cwd: project });
    const count = /^Instantiations: +(\d+)/m.exec(stdout);
    if (!count) throw new Error(`The compiler did not finish.\n${stdout}${stderr}`);
    return { errors: stdout.split('\n').filter((line) => /error TS\d+/.test(line)), instantiations: Number(count[1]) };
  } finally {
    rmSync(project, { recursive: true });
  }
}
