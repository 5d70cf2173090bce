import type { Shell } from '../complete/scripts.js';
import { compile, docopt, type LooseArgs, SpecError } from '../index.js';
import { answerRequest, runnableOf } from '../run/completion.js';
import { printable } from '../text/terminal.js';
import { completion, lint, man, markdown, types } from '../tools/index.js';
import type { Reading } from '../tools/reading.js';
import { shellOrThrow } from '../tools/shell.js';
import { adoptFiles } from './adopt.js';
import { Failure, wordsFor } from './failure.js';
import { readHelpFile } from './help-file.js';

interface Request {
  help: string;
  reading: Reading;
  argv: string[];
  /** The value of one of the command's own keys. */
  own(key: string): string | undefined;
}

/** What each command prints for one help text. */
const writers: Record<string, (request: Request) => string | Promise<string>> = {
  parse({ help, reading, argv }) {
    const json = JSON.stringify(docopt(help, { ...reading, argv, exit: false }), null, 2);
    // JSON lets through some characters that a terminal acts on. Their escapes are JSON too.
    return `${json.replace(/[^\n]+/g, printable)}\n`;
  },
  shell({ help, reading, argv, own }) {
    // Node has put this character for each byte that it could not decode, so the script would get another word.
    const damaged = argv.findIndex((word) => word.includes('\ufffd'));
    if (damaged >= 0) throw new Failure(`Argument ${damaged + 1} is not valid UTF-8, so it cannot be passed on whole.`);
    return shellOrThrow(help, argv, { ...reading, prefix: own('--prefix'), env: process.env });
  },
  completion: ({ help, reading, own }) =>
    completion(own('<shell>') as Shell, help, { ...reading, name: own('--name') }),
  complete: ({ help, reading, argv, own }) =>
    answerRequest(runnableOf(compile(help, reading)), own('<shell>') as Shell, argv),
  man: ({ help, reading, own }) => man(compile(help, reading), { section: own('--section'), date: own('--date') }),
  markdown: ({ help, reading }) => markdown(compile(help, reading)),
  types({ help, reading, own }) {
    const keys = own('--keys') as 'camel' | undefined;
    return types(compile(help, { ...reading, keys }), { name: own('--name'), keys });
  },
};

/** Runs the command that `args` names, and gives its exit status. */
export async function runSubcommand(args: LooseArgs): Promise<number> {
  const own = (key: string) => (args[key] ?? undefined) as string | undefined;
  const program = own('--program');
  if (args.adopt) return adoptFiles(args['<file>'] as string[], program);
  const write = Object.entries(writers).find(([command]) => args[command])?.[1];
  if (!write) return lintFiles(args['<file>'] as string[], program);

  const { help, place } = await readHelpFile(args['<help-file>'] as string);
  const optionsFirst = args['--options-first'];
  const reading: Reading = {
    program,
    strict: args['--strict'] === true,
    lastWins: args['--last-wins'] === true,
    optionsFirst: optionsFirst === 'after-commands' ? optionsFirst : optionsFirst === true,
    stopAt: args['--stop-at'] as string[],
    allowUnknown: args['--allow-unknown'] ? 'words' : undefined,
  };
  try {
    process.stdout.write(await write({ help, reading, argv: args['<argv>'] as string[], own }));
    return 0;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const [, line = '', caret] = error.message.split('\n');
    throw new Failure(`${place(error)}: ${error.problem}${line.trim() && `\n${line}\n${caret}`}`);
  }
}

/** A file that cannot be read does not keep the others from being checked. */
async function lintFiles(paths: string[], program: string | undefined): Promise<number> {
  let status = 0;
  for (const path of paths) {
    try {
      const { help, place } = await readHelpFile(path);
      const lines = lint(help, { program }).map(
        (finding) => `${place(finding)}: ${finding.message} [${finding.code}]\n`,
      );
      process.stdout.write(lines.join(''));
      if (lines.length > 0) status = 1;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      process.stderr.write(`${wordsFor(error)}\n`);
      status = 1;
    }
  }
  return status;
}
