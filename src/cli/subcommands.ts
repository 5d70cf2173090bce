import { type ArgsOf, compile, docopt, type HandlersOf } from '../index.js';
import { answerRequest, runnableOf } from '../run/completion.js';
import { printable } from '../text/terminal.js';
import { completion, diagram, man, markdown, types } from '../tools/index.js';
import type { Reading } from '../tools/reading.js';
import { shellOrThrow } from '../tools/shell.js';
import { adoptFiles } from './adopt.js';
import { buildFile } from './build.js';
import { checkFiles } from './check.js';
import { diffFiles } from './diff.js';
import { Failure } from './failure.js';
import type { help as ownHelp } from './help.js';
import { type HelpFile, readHelpFile, withPlaces } from './help-file.js';
import { lintFiles } from './lint.js';
import type { parser } from './parser.js';

type Args = ArgsOf<typeof ownHelp>;

/** Each prints its result, and gives the exit status. */
export const subcommands = {
  parse: (args) =>
    printFrom(args, (help) => asJson(docopt(help, { ...readingOf(args), argv: args['<argv>'], exit: false }))),
  shell: (args) =>
    printFrom(args, (help, { isHeader }) => {
      const settings = { ...readingOf(args), prefix: args['--prefix'], sourced: args['--sourced'], env: process.env };
      return shellOrThrow(help, undamaged(args['<argv>']), settings, isHeader);
    }),
  completion: (args) =>
    printFrom(args, (help) =>
      completion(args['<shell>'], help, { ...readingOf(args), name: args['--name'] ?? undefined }),
    ),
  complete: (args) =>
    printFrom(args, (help) =>
      answerRequest(runnableOf(compile(help, readingOf(args))), args['<script>'], args['<argv>']),
    ),
  man: (args) =>
    printFrom(args, (help) =>
      man(compile(help, readingOf(args)), { section: args['--section'], date: args['--date'] ?? undefined }),
    ),
  markdown: (args) => printFrom(args, (help) => markdown(compile(help, readingOf(args)))),
  diagram: (args) => printFrom(args, (help) => diagram(compile(help, readingOf(args)))),
  types: (args) =>
    printFrom(args, (help) => {
      const keys = args['--keys'] ?? undefined;
      const requests = { help: !args['--without-help'], version: args['--with-version'] ? 'any' : null };
      return types(compile(help, { ...readingOf(args), ...requests, keys }), {
        name: args['--name'] ?? undefined,
        keys,
      });
    }),
  build: (args) =>
    buildFile(args['<help-file>'], { js: args['--js'], program: args['--program'] ?? undefined }, args['--check']),
  lint: (args) => lintFiles(args['<file>'], readingOf(args)),
  adopt: (args) => adoptFiles(args['<file>'], args['--program'] ?? undefined),
  check: (args) =>
    checkFiles(args['<help-file>'], args['<page>'], {
      ...readingOf(args),
      name: args['--name'] ?? undefined,
    }),
  diff: (args) => diffFiles(args['<old>'], args['<new>'], readingOf(args)),
} satisfies HandlersOf<typeof parser>;

/** Prints what `write` makes of the help file. */
async function printFrom(
  args: { '<help-file>': string },
  write: (help: string, file: HelpFile) => string | Promise<string>,
): Promise<number> {
  const file = await readHelpFile(args['<help-file>']);
  process.stdout.write(await withPlaces(file, () => write(file.help, file)));
  return 0;
}

function readingOf(args: Args): Reading {
  return {
    program: args['--program'] ?? undefined,
    strict: args['--strict'],
    lastWins: args['--last-wins'],
    abbreviations: !args['--no-abbreviations'],
    optionsFirst: args['--options-first'] ?? false,
    stopAt: args['--stop-at'],
    allowUnknown: args['--allow-unknown'] ?? undefined,
  };
}

/** JSON lets through some characters that a terminal acts on. Their escapes are JSON too. */
function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n]+/g, printable)}\n`;
}

/** Node puts U+FFFD for each byte that it cannot decode, so a script would get another word than was typed. */
function undamaged(argv: string[]): string[] {
  const damaged = argv.findIndex((word) => word.includes('\ufffd'));
  if (damaged >= 0) throw new Failure(`Argument ${damaged + 1} is not valid UTF-8, so it cannot be passed on whole.`);
  return argv;
}
