import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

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
  esbuildOptions: (options) => {
    // An uncaught error prints the line that threw.
    options.lineLimit = 120;
  },
};

// The command has js-tokens built in, to find the help in source code.
const tokensLicence = `/*! js-tokens\n${readFileSync('node_modules/js-tokens/LICENSE', 'utf8')}*/`;

export default defineConfig([
  {
    ...shared,
    entry: { index: 'src/index.ts', runtime: 'src/runtime.ts', tools: 'src/tools/index.ts' },
    format: ['esm', 'cjs'],
    dts: true,
    // The command is built at the same time.
    clean: ['!cli.js'],
  },
  { ...shared, entry: { cli: 'src/cli/main.ts' }, format: 'esm', footer: { js: tokensLicence } },
]);
