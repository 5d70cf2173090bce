import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { node, root } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const cli = join(root, 'dist/cli.js');

export function synopt(args, options) {
  return node([cli, ...args], options);
}

/** A folder that lasts for one test file, with a PATH on which `synopt` is the built command. */
export function workspace() {
  const folder = scratch();
  const write = (name, content = '') => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
    return path;
  };
  write('bin/synopt', `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`);
  return { folder, write, PATH: [join(folder, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter) };
}
