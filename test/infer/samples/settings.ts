import { type Config, compile, docopt, type LooseArgs, type Parser } from 'synopt';
import * as v from 'valibot';
import { z } from 'zod';

const help = `Usage: get [options] <url>... [OUT_FILE]

Options:
  --dry-run
  -V
  --since=<date>
  --port=<port>   [default: 80]
  --size <w> <h>
  -e, --eval <command>`;

export const camel = docopt(help, { keys: 'camel' });
holds<Same<keyof typeof camel, 'url' | 'outFile' | 'dryRun' | 'V' | 'since' | 'port' | 'size' | 'eval'>>();
holds<Same<typeof camel.dryRun, boolean>>();

export const converted = docopt(help, {
  values: {
    '<url>': (text) => new URL(text),
    '--since': z.coerce.date(),
    '--port': v.pipe(v.string(), v.transform(Number)),
    '--size': BigInt,
  },
});
holds<Same<(typeof converted)['<url>'], URL[]>>();
holds<Same<(typeof converted)['--since'], Date | null>>();
holds<Same<(typeof converted)['--port'], number>>();
holds<Same<(typeof converted)['--size'], [bigint, bigint] | null>>();

export const both = docopt(help, { keys: 'camel', values: { port: Number, '--since': (text) => [text.length] } });
holds<Same<typeof both.port, number>>();
holds<Same<typeof both.since, number[] | null>>();

export const stopped = docopt(help, { stopAt: ['-e'] });
holds<Same<(typeof stopped)['--eval'], string[]>>();
export const stoppedAtFlag = docopt('Usage: with [--run]', { stopAt: '--run' });
holds<Same<typeof stoppedAtFlag, { '--run': string[] }>>();

export const named = docopt('Usage: vcs remote add <name>', { program: 'vcs remote' });
holds<Same<typeof named, { add: true; '<name>': string }>>();

declare const text: string;
export const loose = docopt(text);
holds<Same<typeof loose, LooseArgs>>();
loose['--any'] as string;
if (loose.command) Number(loose['<n>']);

export const looseConverted = docopt(text, { values: { '--since': (value) => new Date(value) } });
looseConverted['--since'] = new Date();
looseConverted['--since'] = [new Date()];

const withHole = docopt(`Usage: get [--port=<p>] ${text}`);
holds<IsLoose<typeof withHole>>();
const either = docopt(text ? 'Usage: a <x>' : 'Usage: b <y>');
holds<IsLoose<typeof either>>();
const untyped = docopt(JSON.parse(text));
holds<IsLoose<typeof untyped>>();

docopt(help, null)['--port'] satisfies string;

declare const config: Config;
const openConfig = docopt(help, config);
holds<Same<typeof openConfig, Record<string, unknown>>>();
const untypedConfig = docopt(help, JSON.parse(text));
holds<Same<typeof untypedConfig, Record<string, unknown>>>();
holds<Same<(typeof untypedConfig)[string], unknown>>();
const openProgram = docopt(help, { program: text });
holds<IsLoose<typeof openProgram>>();
const openStop = docopt(help, { stopAt: [text] });
holds<IsLoose<typeof openStop>>();
const openStops = docopt(help, { stopAt: text.split(' ') });
holds<IsLoose<typeof openStops>>();
const openKeys = docopt(help, { keys: text ? 'camel' : undefined });
holds<IsLoose<typeof openKeys>>();

const harmless = { version: text, argv: [text], help: false, env: process.env };
const still = docopt(help, harmless);
holds<Same<(typeof still)['--port'], string>>();

declare const maybe: { values: { '--port'?: (text: string) => number } };
const perhaps = docopt(help, maybe);
holds<Same<(typeof perhaps)['--port'], string | number>>();

export const parsers: Parser[] = [
  compile(text),
  compile(text, config),
  compile(help),
  compile(help, { keys: 'camel', values: { since: z.coerce.date() } }),
  compile('Usage: ship (new <name> | move [fast]...)'),
];

// @ts-expect-error: asynchronous
docopt(help, { values: { '--port': v.pipeAsync(v.string()) } });
// @ts-expect-error: asynchronous, whatever the text
docopt(text, { values: { '--port': async (port) => port } });
docopt(help, { values: { '--port': JSON.parse } });
docopt(help, { stopAt: '--dry-run', values: { '--dry-run': (word) => word.length } })['--dry-run'] satisfies number[];
