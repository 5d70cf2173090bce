// Each folder of src/ may import only those before it.
const layers = [
  'text',
  'spec',
  'read',
  'argv',
  'match',
  'values',
  'explain',
  'help',
  'complete',
  'parser',
  'run',
  'infer',
];
const aboveTheCore = ['tools/', 'cli/', 'compile', 'runtime', 'index'];

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    ...layers.map((layer, at) => ({
      name: `${layer}-imports-only-earlier-layers`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: {
        path: [...layers.slice(at + 1).map((later) => `${later}/`), ...aboveTheCore].map((path) => `^src/${path}`),
      },
    })),
    { name: 'tools-know-no-command', severity: 'error', from: { pathNot: '^src/cli/' }, to: { path: '^src/cli/' } },
    {
      name: 'library-knows-no-tools',
      severity: 'error',
      from: { pathNot: '^src/(tools|cli)/' },
      to: { path: '^src/tools/' },
    },
    {
      name: 'the-spec-is-the-seam',
      comment: 'All stages after read/ work from the Spec alone.',
      severity: 'error',
      from: { pathNot: '^src/(read/|tools/|compile)' },
      to: { path: '^(src/read|grammar)/' },
    },
    {
      name: 'no-runtime-dependencies',
      comment: 'The library also runs in a browser. Only the command may use Node, or bundle a package.',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/cli/' },
      to: { pathNot: '^(src|grammar)/' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
  },
};
