import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { shortNames } from './src/build/internal-names.js';
import { withArrows, withEagerFunctions } from './src/build/restyle.js';
import { calledOnUsualPath } from './src/build/usual-path.js';

// The tools and the command load the library as their user does, so that all three throw the same classes.
const builtLibrary: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'built-library',
  setup: (build) => build.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, () => ({ path: 'synopt', external: true })),
};

const shared: Options = {
  target: 'node20',
  // No shared chunks: each file that a CLI loads adds to its start-up time.
  splitting: false,
  removeNodeProtocol: false,
  minify: true,
  esbuildPlugins: [builtLibrary],
  esbuildOptions: (options) => Object.assign(options, shortNames),
};

/** Node gets the library in the form that starts soonest, and bundlers in the smallest. */
async function restyleLibrary(): Promise<void> {
  const [esm, cjs] = [readFileSync('dist/index.js', 'utf8'), readFileSync('dist/index.cjs', 'utf8')];
  writeFileSync('dist/index.node.js', withEagerFunctions(esm, await calledOnUsualPath('dist/index.js')));
  writeFileSync('dist/index.cjs', withEagerFunctions(cjs, await calledOnUsualPath('dist/index.cjs')));
  writeFileSync('dist/index.js', withArrows(esm));
}

export default defineConfig([
  {
    ...shared,
    entry: { index: 'src/index.ts', tools: 'src/tools/index.ts' },
    format: ['esm', 'cjs'],
    dts: true,
    onSuccess: restyleLibrary,
  },
  { ...shared, entry: { cli: 'src/cli/main.ts' }, format: 'esm' },
]);
