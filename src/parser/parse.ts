// The way of one command line: help or the version, else a match and its dictionary, else an explanation.

import { scopedHelp } from '../help/scoped.js';
import { startsWithHelp, topicOf, unknownTopic } from '../help/topic.js';
import { type Candidate, type CommandLine, readCommandLine } from '../match/command-line.js';
import { resolveDefaults, withoutDefaultsFunction } from './defaults.js';
import { judge } from './judge.js';
import type { NotOk, Outcome } from './outcome.js';
import type { Program } from './program.js';
import type { Fallbacks } from './settings.js';

export function parse(program: Program, argv: readonly string[], fallbacks: Fallbacks): Outcome {
  const commandLine = readCommandLine(program, argv);
  const request = requestIn(program, commandLine, fallbacks);
  if (request) return request;
  const resolved = resolveDefaults(fallbacks, [{ program, commandLine }]);
  return resolved.kind === 'error' ? resolved : judge(program, commandLine, resolved.sources);
}

function requestIn(program: Program, commandLine: CommandLine, fallbacks: Fallbacks): NotOk | undefined {
  const { spec, settings, config, version } = program;
  const { likeliest } = commandLine;
  const isScoped = config.help === 'scoped';
  if (settings.hasHelp && likeliest.tokens.asksHelp)
    return { kind: 'help', text: isScoped ? scopedHelp(likeliest) : spec.text };
  if (version !== undefined && likeliest.tokens.asksVersion) return { kind: 'version', text: version };
  // `help` is a word like any other where the text has its own use for it.
  const isHelpCommand =
    isScoped &&
    startsWithHelp(likeliest) &&
    judge(program, commandLine, withoutDefaultsFunction(fallbacks)).kind === 'error';
  return isHelpCommand ? helpOn(topicOf(likeliest)) : undefined;
}

function helpOn(topic: Candidate): NotOk {
  const error = unknownTopic(topic);
  return error ? { kind: 'error', error } : { kind: 'help', text: scopedHelp(topic) };
}
