// The setting `defaults` as a function.
import { compile, docopt } from 'synopt';

const help = `Usage: serve [options] --root=<dir> [<page>]

Options:
  --config=<file>
  --port=<n>  [type: int] [default: 80]`;

type Given = { '--config': string | null; '--port': number; '--root': string | null };

const args = docopt(help, {
  defaults(given) {
    holds<Same<typeof given, Given>>();
    return { '--root': given['--config'] };
  },
});
holds<Same<(typeof args)['--root'], string>>();

const camel = docopt(help, {
  keys: 'camel',
  values: { config: (text: string) => new URL(text), root: Number },
  defaults: (given) => {
    holds<Same<typeof given.port, number>>();
    holds<Same<typeof given.root, number | null>>();
    return { root: given.config?.port };
  },
});
holds<Same<typeof camel.config, URL | null>>();

const untyped = docopt(help, {
  values: { '--config': (text) => new URL(text) },
  defaults: (given) => {
    holds<Same<(typeof given)['--config'], unknown>>();
    return {};
  },
});
holds<Same<(typeof untyped)['--config'], URL | null>>();

compile(help, { keys: 'camel', values: { config: (text) => new URL(text) } }).parse([], {
  defaults: ({ config }) => ({ root: config?.pathname }),
});
compile(help).run({ '': () => {} }, { defaults: (given) => ({ '--root': given['--config']?.trim() }) });

// @ts-expect-error: it gets only the options
docopt(help, { defaults: (given) => ({ '--root': given['<page>'] }) });
// @ts-expect-error: asynchronous
docopt(help, { defaults: async () => ({ '--root': '.' }) });

declare function readConfiguration(file: string | null): { root?: string } | undefined;
docopt(help, { keys: 'camel', defaults: ({ config }) => readConfiguration(config) });
