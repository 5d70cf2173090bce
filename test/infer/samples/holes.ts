// Templates that hold run-time values.
import { type ArgsOf, docopt } from 'synopt';

declare const text: string;
declare const count: number;
declare const on: boolean;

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
isLoose(docopt(`Usage: tool\n\nIt has ${on}, ${on} and ${on}.`));
