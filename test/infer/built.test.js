import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '../../src/tools/index.js';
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
import { compile, docopt } from './built.js';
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

const awkward = "Usage: p <x>\n\n  <x>  It's `x` [choices: a*/b @param \\ `y`]";
const awkwardUse = `import { docopt } from './awkward.js';
const args = docopt();
holds<Same<(typeof args)['<x>'], 'a*/b' | '@param' | '\\\\' | '\`y\`'>>();`;

describe.each(compilers)('with %s', (_, compiler) => {
  test('the types of a built module follow its settings, and those of a stored one still compile', () => {
    const files = {
      'use.ts': source,
      'built.ts': build(help),
      'stored.ts': readFileSync(new URL('../stored/depot-format-1.ts', import.meta.url), 'utf8'),
      'use-stored.ts':
        "import { docopt } from './stored.js';\nconst args = docopt();\nif (args.serve) args['--port'] satisfies number;",
    };
    expect(typeCheck(compiler, files).errors).toEqual([]);
  });

  test('a module in JavaScript has the same types', () => {
    const files = {
      'use.ts': source,
      'built.js': build(help, { js: true }),
      'use-awkward.ts': awkwardUse,
      'awkward.js': build(awkward, { js: true }),
    };
    expect(typeCheck(compiler, files, { allowJs: true, checkJs: true }).errors).toEqual([]);
  });

  test('a built module and its parser can be exported with declarations', () => {
    const files = {
      'built.ts': build(help),
      'use.ts':
        "import { compile } from './built.js';\nexport const command = compile().command({ watch() {}, ''() {} });",
    };
    expect(typeCheck(compiler, files, { declaration: true }).errors).toEqual([]);
  });
});
