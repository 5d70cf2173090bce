// Templates that hold run-time values.
import { type ArgsOf, docopt } from 'synopt';

declare const text: string;
declare const count: number;
declare const on: boolean;
declare const level: 'debug' | 'info' | 'warn' | 'error' | 'off';

const help = `${text} v${text}: builds ${count} things

Usage: tool [options] <file>

Arguments:
  <file>  Such as ${text}.

Options:
  --jobs=<n>   Of ${count} [range: 1..${count}] [default: ${count}].
  --out=<dir>  Where [default: ${text}/out], and not in
               ${text} or the like.
  --level=<l>  [choices: ${text}, other] [env: ${text}_LEVEL]
  --[no-]color  [default: ${on}]

Examples:
  ${text} --jobs 2 a` as const;

export const args = docopt(help);
holds<
  Same<
    typeof args,
    { '<file>': string; '--jobs': number; '--out': string; '--level': string | null; '--color': boolean }
  >
>();
holds<Same<typeof args, ArgsOf<typeof help>>>();

docopt(`tool ${JSON.parse(text)}\nUsage: tool <file>`)['<file>'] satisfies string;
docopt(`Usage: tool [-n <n>]\n\n-n <n>  [type: int] [default: ${text}]`)['-n'] satisfies number;

// A title or a sentence may start with a value.
docopt(`${text} ${text}\n\nUsage: tool <file>`)['<file>'] satisfies string;
docopt(`Usage: tool <file>\n\n${text} reads a file.`)['<file>'] satisfies string;
docopt(`Usage: tool <file>\n\nDescription:\n  ${text} reads a file.`)['<file>'] satisfies string;
docopt(`Usage: tool [-a]\n\nOptions:\n  -a  All.\n\n${text} is free software.`)['-a'] satisfies boolean;

// Values of a union type make many texts of one template.
docopt(`Usage: tool <file>\n\nIt has ${on}, ${on} and ${on}.`)['<file>'] satisfies string;
docopt(`tool ${text} (${process.platform})\nUsage: tool <file>`)['<file>'] satisfies string;
declare const which: 'a' | 'b' | 'c' | 'd';
docopt(`Usage: tool -m <m>\n\n-m <m>  [choices: ${which} z]`)['-m'] satisfies typeof which | 'z';
docopt(`Usage: tool <file>\n\nIt has ${which} and ${level}.`)['<file>'] satisfies string;
const varied = docopt(`tool ${text}

Usage: tool [options]

Options:
  --level=<l>  [choices: debug info warn error off] [default: ${level}].
  --jobs=<n>   On ${text} [type: int] [range: 1..${count}] [default: ${on ? 1 : 8}]`);
holds<Same<typeof varied, { '--level': typeof level; '--jobs': number }>>();

declare function isLoose<Args>(args: Args, ...proof: IsLoose<Args> extends true ? [] : [never]): void;
isLoose(docopt(`${text}\nUsage: tool`));
isLoose(docopt(`${text}: tool <file>`));
isLoose(docopt(`Usage: ${text} <file>`));
isLoose(docopt(`Usage: tool [<file>\n  ${text}`));
isLoose(docopt(`Usage: tool a\n\n       ${text} b`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a  All.\n      ${text}`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a  All.\n  ${text}  More.`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a, ${text}  All.`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a ${text} is all`));
isLoose(docopt(`Usage: tool [options]\n\n${text} options:\n  -a  All.`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a <x>  All [${text}].`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a <x>  All [type: ${text}].`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a <x>  All [range: ${text}].`));
isLoose(docopt(`Usage: tool\n\n${text} ${text}`));
isLoose(docopt(`Usage: tool [options]\n\n  ${text} is all`));
isLoose(docopt(`Usage: tool [options]\n\nFlags:\n${text} is all`));
isLoose(docopt(`Usage: tool [options]\n\nOutput:\n  -a  All.\n  ${text} is more`));
isLoose(docopt(`Usage: tool ${level}`));
isLoose(docopt(`Usage: tool\n\nFrom ${level} to ${level}.`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  --${level}  Any.`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a <x>  ${level} ${on ? '[type: int]' : 'Any.'}`));
isLoose(docopt(`Usage: tool [options]\n\nOptions:\n  -a <x>  ${level} [${on ? 'default' : 'env'}: A]`));
