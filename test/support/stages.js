// The first stages, for the tests of a later one.
import { readCommandLine } from '../../src/match/command-line.js';
import { programOf } from '../../src/parser/program.js';
import { readHelp } from '../../src/read/read.js';
import { words } from './cases.js';

export const specOf = (help) => readHelp(help).spec;

export const programFor = (help, settings = {}) => programOf(specOf(help), settings);

/** A command line as the typed command reads it. */
export const candidateFor = (help, line, settings) =>
  readCommandLine(programFor(help, settings), words(line)).likeliest;
