import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { root } from './process.js';

const made = [];
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A folder with these files, removed after the tests. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'synopt-')));
  made.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A project whose files can import the built synopt, zod, valibot and commander. */
export function project(files = {}) {
  const folder = scratch({ 'package.json': '{ "type": "module" }', 'node_modules/.bin/.keep': '', ...files });
  symlinkSync(root, join(folder, 'node_modules/synopt'));
  symlinkSync(join(root, 'dist/cli.js'), join(folder, 'node_modules/.bin/synopt'));
  for (const name of ['zod', 'valibot', 'commander'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  return folder;
}
