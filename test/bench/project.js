// A scratch project in which synopt is installed like the other parsers, so that none is found sooner.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { build } from 'synopt/tools';
import * as large from './tool/large.js';
import * as small from './tool/small.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** What each bundle holds, by the name of its builder. */
const bundled = {
  built: "export { compile } from './small-built.js'",
  synopt: "export { compile } from 'synopt'",
  commander: "export { Command } from 'commander'",
  cac: "export { cac } from 'cac'",
};

export function makeProject() {
  const folder = mkdtempSync(join(tmpdir(), 'synopt-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const installed = (...path) => join(folder, 'node_modules', ...path);
  cpSync(join(root, 'test/bench'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const file of ['package.json', 'dist']) cpSync(join(root, file), installed('synopt', file), { recursive: true });
  for (const name of ['commander', 'cac', 'mri', 'docopt'])
    cpSync(join(root, 'node_modules', name), installed(name), { recursive: true });
  // These have dependencies, which a link lets them find.
  for (const name of ['yargs', 'neodoc']) symlinkSync(join(root, 'node_modules', name), installed(name));
  mkdirSync(installed('empty'));
  writeFileSync(installed('empty', 'package.json'), '{ "type": "module", "exports": "./index.js" }');
  writeFileSync(installed('empty', 'index.js'), '');

  for (const [name, { help }] of Object.entries({ small, large }))
    writeFileSync(join(folder, `${name}-built.js`), build(help, { js: true }));
  for (const [name, contents] of Object.entries(bundled)) {
    // commander is CommonJS, and requires modules of Node.
    const banner =
      name === 'commander'
        ? "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
        : '';
    const settings = { bundle: true, minify: true, format: 'esm', platform: 'node', banner: { js: banner } };
    buildSync({ ...settings, stdin: { contents, resolveDir: folder }, outfile: join(folder, `${name}-bundle.js`) });
  }
  return folder;
}
