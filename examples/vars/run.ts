// The wrapper is a module, so that the options end early here and nowhere else.

import { spawnSync } from 'node:child_process';
import { compile } from 'synopt';
import { readVariables } from './store.ts';

const help = `Run a program with the variables. All that follows its name is its own.

Usage:
  vars run [--clean] <program> [<arguments>...]

Options:
  --clean  Pass on no other variable but PATH.`;

export default compile(help, { program: 'vars run', keys: 'camel', optionsFirst: true }).command({
  ''(args, { parent, error }) {
    const variables = readVariables({ store: String(parent.store), profile: String(parent.profile) });
    const env = { ...(args.clean ? { PATH: process.env.PATH } : process.env), ...Object.fromEntries(variables) };
    const result = spawnSync(args.program, args.arguments, { env, stdio: 'inherit' });
    if (result.error) error(`Cannot run ${args.program}: ${result.error.message}`);
    process.exitCode = result.status ?? 1;
  },
});
