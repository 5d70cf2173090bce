import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** One export of the built package, bundled and minified. */
export function bundleOf(name) {
  const contents = `import { ${name} } from 'synopt'; console.log(${name});`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].contents;
}
