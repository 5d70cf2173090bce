import { tokenize } from '../argv/tokenize.js';
import { parse } from '../parse.js';
import { checkSettings, type DocoptConfig, docoptRules } from '../parser/settings.js';
import { type Program, prepare } from '../program.js';
import { SpecError } from '../spec/error.js';
import { argvOf, fallbacksOf, printAndExit } from './process.js';
import { report } from './report.js';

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
