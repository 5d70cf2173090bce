import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { builtTypes } from '../../src/tools/types/types.js';
import { compilers, typeCheck } from './consumer.js';

const help = `Usage:
  tool watch [options] <port>
  tool help
  tool -h | --help | --version

Options:
  -p, --port=<n>  [type: int] [default: 1]
  --out, --dest=<dir>
  --size <w> <h>
  --watch
  -v...
  -e, --eval`;

const settings = [
  '{}',
  "{ version: '1' }",
  "{ keys: 'camel' }",
  "{ values: { '--dest': (text: string) => new Date(text), '--size': BigInt } }",
  "{ keys: 'camel', stopAt: ['-e'], values: { portArg: Number, '--eval': Number } }",
];

const sameAsInferred = settings.map(
  (given, at) => `const built${at} = docopt(${given});
const inferred${at} = library.docopt(help, ${given});
holds<Same<typeof built${at}, typeof inferred${at}>>();`,
);

const source = `import * as library from 'synopt';
import type { BuiltCompile, BuiltDocopt } from 'synopt/runtime';
${builtTypes(compile(help).spec)}
declare const docopt: BuiltDocopt<Args, ArgsCommands, ArgsKeys>;
declare const compile: BuiltCompile<Args, ArgsCommands, ArgsKeys>;
const help = ${JSON.stringify(help)};
${sameAsInferred.join('\n')}

const unanswered = docopt({ help: false, version: '1' });
const versioned = docopt({ version: '1', keys: 'camel', defaults: (given) => ({ out: given.port.toFixed() }) });
if (!versioned.helpCommand) versioned.portArg satisfies string;
compile({ version: '1' }).run({ watch: (args) => args['<port>'] }) satisfies Promise<string>;
holds<Same<(typeof unanswered)['<port>'], string | null>>();
// @ts-expect-error: a count takes no value
docopt({ values: { '-v': Number } });
// @ts-expect-error: no such option
docopt({ stopAt: '-x' });
// @ts-expect-error: the text is read already
compile({ program: 'tool' });
// @ts-expect-error: "help" has no handler
compile({ help: false }).run({ watch() {} });
`;

test.each(compilers)('the types of a built module follow its settings with %s', (_, compiler) => {
  const paths = { 'synopt/runtime': ['./node_modules/synopt/src/infer/api.ts'] };
  expect(typeCheck(compiler, { 'built.ts': source }, { paths, lib: ['es2023'] }).errors).toEqual([]);
});
