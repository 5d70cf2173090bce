// Lines that only ask for help or the version.
import { type ArgsOf, compile, docopt } from 'synopt';

const help = `Usage:
  cat <file>
  cat -h | --help
  cat --version`;

declare const version: string;
export const answered = docopt(help, { version });
holds<Same<typeof answered, { '<file>': string; '-h': boolean; '--help': boolean; '--version': boolean }>>();

const unversioned = docopt(help);
holds<Same<(typeof unversioned)['<file>'], string | null>>();
if (!unversioned['--version']) unversioned['<file>'] satisfies string;

declare const perhaps: string | undefined;
declare const on: boolean;
declare function mayBeNull<Value>(value: Value, ...proof: null extends Value ? [] : [never]): void;
mayBeNull(docopt(help, { version: perhaps })['<file>']);
mayBeNull(docopt(help, { version: '' })['<file>']);
mayBeNull(docopt(help, { version, help: false })['<file>']);
mayBeNull(docopt(help, { version, help: on })['<file>']);
mayBeNull(docopt('Usage: cat <file>\n  cat [--help]')['<file>']);
mayBeNull(docopt('Usage: cat <file>\n  cat -h <host>\n\n-h <host>  Where.')['<file>']);
mayBeNull(docopt('Usage: cat <file>\n  cat --version=<v>', { version })['<file>']);
mayBeNull(docopt('Usage: cat <file>\n  cat (--help | --version)')['<file>']);

docopt('Usage: cat <file> | -h | --help | --version', { version })['<file>'] satisfies string;
docopt('Usage: cat <file>\n  cat --version', { version: JSON.parse('"1"') })['<file>'] satisfies string;
docopt('Usage: cat <file>\n  cat --help [<topic>]')['<topic>']?.length satisfies number | undefined;
docopt('Usage: cat --help')['--help'] satisfies true;

const parser = compile('Usage: tool go <x>\n  tool --help');
const outcome = parser.parse([]);
if (outcome.kind === 'ok') outcome.args['<x>'] satisfies string;
if (outcome.kind === 'ok' && outcome.command === '') outcome.args['--help'];
parser.run({ go: (args) => args['<x>'].length, '': (args) => args['--help'] });

// A program may name its dictionary without saying that it has a version.
const apart = 'Usage:\n  cat <file>\n  cat --version [--json]\n  cat --help';
const together = 'Usage:\n  cat <file>\n  cat --help | --version';
docopt(apart, { version: '1' }) satisfies ArgsOf<typeof apart>;
docopt(together, { version: '1' }) satisfies ArgsOf<typeof together>;
