import { compile, docopt } from 'synopt';

export const site = compile(`Usage:
  site [options] dev [dev options]
  site [options] preview [preview options]
  site clean [--out=<dir>]

Commands:
  dev, d  Serve.

Options:
  -q, --quiet  Say less [hidden].

Dev options:
  -f, --format=<f>  Of the log [choices: json text] [default: text].
  --watch           Build again.

Preview options:
  --format=<f>   Of the pages [choices: "one page", pdf].
  --watch=<dir>  Reload [type: dir].
  -f, --fast     Skip images [deprecated: it is the default].

Clean options:
  --out=<dir>  Which [separator: ,].`);

site.run({
  dev(args) {
    holds<Same<(typeof args)['--format'], 'json' | 'text'>>();
    holds<Same<(typeof args)['--watch'], boolean>>();
    // @ts-expect-error: an alias has no key
    args.d;
  },
  preview(args, { warnings }) {
    holds<Same<(typeof args)['--format'], 'one page' | 'pdf' | null>>();
    holds<Same<(typeof args)['--watch'], string | null>>();
    holds<Same<typeof warnings, string[]>>();
  },
  clean: (args) => args['--out'] satisfies string[],
});

export const corrected = docopt(`Usage : tool [-s --site=<site>] [options]

Options：
  -s, --site=<site>
  -c, --cache, --no-cache
  --depth=<n>              [range: 0...10]
  --_private`);
holds<
  Same<
    typeof corrected,
    {
      '--site': string | null;
      '--cache': boolean;
      '--no-cache': boolean;
      '--depth': number | null;
      '--_private': boolean;
    }
  >
>();

export const met = docopt('Usage: app [watch] [port] [<port>] [--port=<n>] [--watch]', {
  keys: 'camel',
  values: { portArg: Number },
});
holds<Same<keyof typeof met, 'watch' | 'watchCommand' | 'port' | 'portArg' | 'portCommand'>>();
holds<Same<typeof met.portArg, number | null>>();

const lenient = docopt('Usage: run <program>', {
  lastWins: true,
  strict: true,
  optionsFirst: 'after-commands',
  allowUnknown: 'words',
});
holds<Same<typeof lenient, { '<program>': string }>>();

// A faulty default does no harm in a description that no line takes.
docopt(`Usage: tool build [dev options]

Build options:
  --format=<f>  [choices: a b]

Dev options:
  --format=<f>  [choices: c d] [default: z]`)['--format'] satisfies 'a' | 'b' | null;
