// The ways in from a help text. Each reads it into a Spec, and nothing looks at the text again.

import { type Program, programOf } from './parser/program.js';
import type { Config, DocoptConfig } from './parser/settings.js';
import { checkSettings, configRules, wrongType } from './parser/validate.js';
import { readHelp } from './read/read.js';
import { type CompletionConfig, runCompletion } from './run/completion.js';
import { runDocopt } from './run/docopt.js';
import { parserOf } from './run/parser.js';

export function compile(help: string, config: Config = {}): unknown {
  checkSettings(config, configRules);
  return parserOf(programFrom(help, config));
}

export function docopt(help: string, config?: DocoptConfig | null): unknown {
  return runDocopt((settings) => programFrom(help, settings), config);
}

export function offerCompletion(program: unknown, config?: CompletionConfig): Promise<void> {
  return runCompletion(program, config, (help) => programFrom(help, {}));
}

export function programFrom(help: string, config: Config): Program {
  if (typeof help !== 'string') throw wrongType('The help text', 'a string', help);
  return programOf(readHelp(help, config.program ?? undefined).spec, config, help);
}
