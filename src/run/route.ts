// Follows a command line down through the modules that it names, loading each in turn.

import type { ArgvSettings } from '../argv/tokenize.js';
import {
  type Candidate,
  type CommandLine,
  onlyCandidate,
  readCommandLine,
  readInScope,
  withLastUses,
} from '../match/command-line.js';
import type { Program } from '../parser/program.js';
import { isOwnOption } from '../spec/scope.js';
import type { Runnable } from './handlers.js';
import { findHandover } from './handover.js';
import { loadModule } from './module.js';

/** One program on the way, with its part of the command line. */
export interface Stop extends Runnable {
  /** All that follows its name. */
  argv: readonly string[];
  /** Its own words, up to the name of the next module, and its own options wherever they stood. */
  commandLine: CommandLine;
}

export interface Route {
  above: Stop[];
  /** The program that has the handler. */
  last: Stop;
}

export async function route(runnable: Runnable, argv: readonly string[], above: Stop[] = []): Promise<Route> {
  const parent = above.at(-1)?.commandLine.likeliest;
  const program = parent ? under(parent.rules.settings, runnable.program) : runnable.program;
  const { handlers } = runnable;
  const whole = readCommandLine(program, argv, parent?.scope.spellings);
  const handover = findHandover(handlers, whole);
  if (!handover) return handUp({ above, last: { program, handlers, argv, commandLine: whole } });

  const { key, command, lines, index } = handover;
  const own = readInScope(program, lines, argv.slice(0, index + 1), parent?.scope.spellings);
  const sofar = handUp({ above, last: { program, handlers, argv, commandLine: onlyCandidate(own) } });
  const rest = argv.slice(index + 1);
  return route(await loadModule(key, command), own.tokens.separator === undefined ? rest : ['--', ...rest], [
    ...sofar.above,
    sofar.last,
  ]);
}

/** A module with what it takes over from its parent's settings. */
function under(parent: ArgvSettings, program: Program): Program {
  const { strict, lastWins } = program.config;
  const settings = {
    ...program.settings,
    // It answers `--version` with its parent's, so it must not read that as a prefix either.
    hasVersion: program.settings.hasVersion || parent.hasVersion,
    strict: strict ?? parent.strict,
    lastWins: lastWins ?? parent.lastWins,
  };
  return { ...program, settings };
}

/** Moves each option that was typed in the last part to the program that owns it. */
function handUp({ above, last }: Route): Route {
  if (above.length === 0) return { above, last };
  const { candidates, likeliest } = last.commandLine;
  const inherited = likeliest.tokens.options.filter(({ option }) => !isOwnOption(likeliest.scope, option));
  const withOwnUses = (candidate: Candidate): Candidate => {
    const options = [...candidate.tokens.options, ...inherited].filter(({ option }) =>
      isOwnOption(candidate.scope, option),
    );
    return withLastUses({ ...candidate, tokens: { ...candidate.tokens, options } });
  };
  return {
    above: above.map((stop) => ({ ...stop, commandLine: onlyCandidate(withOwnUses(stop.commandLine.likeliest)) })),
    last: { ...last, commandLine: { candidates: candidates.map(withOwnUses), likeliest: withOwnUses(likeliest) } },
  };
}
