// Compiled under isolatedDeclarations and exactOptionalPropertyTypes too.
import { type ArgsOf, type Command, compile, docopt, type ParserOf } from 'synopt';

const help = 'Usage: tool (add <file> | list [--dry-run])';
const settings = { keys: 'camel' } as const;

export const plain: ParserOf<typeof help> = compile(help);
export const camel: ParserOf<typeof help, typeof settings> = compile(help, settings);
export const command: Command<number> = camel.command({ add: (args) => args.file.length, list: () => 0 });

declare const version: string | undefined;
export const args: ArgsOf<typeof help> = docopt(help, {
  version,
  help: undefined,
  keys: undefined,
  values: undefined,
  stopAt: undefined,
  defaults: undefined,
  argv: undefined,
});
plain.parse([], { env: undefined, defaults: undefined });
