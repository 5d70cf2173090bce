#!/usr/bin/env node
import { DocoptExit } from '../index.js';
import { print } from '../run/print.js';
import { leaving } from '../tools/shell.js';
import { isEvaluated, isSourced } from './evaluated.js';
import { reasonOf, wordsFor } from './failure.js';
import { parser } from './parser.js';
import { subcommands } from './subcommands.js';

// A reader that has had enough, as `head` does, is no failure. A full disk is.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`synopt: Cannot write the output: ${reasonOf(error)}.\n`);
  process.exit(1);
});
process.stderr.on('error', () => {});

const argv = process.argv.slice(2);
try {
  process.exitCode = await parser.run(subcommands, { argv, exit: false });
} catch (error) {
  if (isEvaluated(argv)) fail(error, `${leaving(1, isSourced(argv))}\n`);
  else if (error instanceof DocoptExit && error.status === 0) print(error.message, 'stdout');
  else fail(error);
}

function fail(error: unknown, output?: string): void {
  if (output) process.stdout.write(output);
  process.stderr.write(`${wordsFor(error)}\n`);
  process.exitCode = 1;
}
