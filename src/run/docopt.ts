import { tokenize } from '../argv/tokenize.js';
import type { ArgsOf } from '../infer/dictionary.js';
import type { Exactly } from '../infer/settings.js';
import type { LooseArgs } from '../outcome.js';
import { parse } from '../parse.js';
import { type Program, prepare } from '../program.js';
import { checkSettings, type DocoptConfig, docoptRules } from '../settings.js';
import { SpecError } from '../spec/error.js';
import { argvOf, fallbacksOf, printAndExit } from './process.js';
import { report } from './report.js';

/** Reads the process's arguments by a help text. On `--help`, `--version` or a mistake, it prints and exits. */
export function docopt<Help extends string, const Given extends DocoptConfig = Record<never, never>>(
  help: Help,
  config?: DocoptConfig & Exactly<Given, DocoptConfig>,
): ArgsOf<Help, Given>;
/** The same, for a help text whose type `synopt types` wrote. */
export function docopt<Args extends object = LooseArgs>(help: string, config?: DocoptConfig): Args;
export function docopt(help: string, config: DocoptConfig = {}): unknown {
  checkSettings(config, docoptRules());
  const program = prepareOrExit(help, config);
  const argv = argvOf(config);
  const outcome = parse(tokenize(program, argv), fallbacksOf(config));
  if (outcome.kind === 'ok') return outcome.args;
  return report(program, outcome, config, argv.length === 0);
}

function prepareOrExit(help: string, config: DocoptConfig): Program {
  try {
    return prepare(help, { ...config, optionsFirst: config.optionsFirst ?? config.options_first });
  } catch (error) {
    if (config.exit === false || !(error instanceof SpecError)) throw error;
    return printAndExit(error.message, 'stderr', 1);
  }
}
