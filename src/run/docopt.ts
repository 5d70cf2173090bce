import { parse } from '../parser/parse.js';
import type { Program } from '../parser/program.js';
import type { Config, DocoptConfig } from '../parser/settings.js';
import { checkSettings, docoptRules } from '../parser/validate.js';
import { SpecError } from '../spec/error.js';
import { noteReading } from './contenders.js';
import { printAndExit } from './exit.js';
import { argvOf, fallbacksOf } from './process.js';
import { printWarnings, report } from './report.js';

/** Gives the dictionary, or ends the process. `prepare` makes the program, from a help text or from a built Spec. */
export function runDocopt(prepare: (config: Config) => Program, given: DocoptConfig | null | undefined): unknown {
  const config = given ?? {};
  checkSettings(config, docoptRules);
  const program = prepareOrExit(prepare, config);
  const argv = argvOf(config);
  noteReading(program.spec.program, argv);
  const outcome = parse(program, argv, fallbacksOf(config));
  if (outcome.kind !== 'ok') return report(program, outcome, config, argv);
  printWarnings(outcome.warnings);
  return outcome.args;
}

function prepareOrExit(prepare: (config: Config) => Program, config: DocoptConfig): Program {
  try {
    return prepare({ ...config, optionsFirst: config.optionsFirst ?? config.options_first });
  } catch (error) {
    if (config.exit === false || !(error instanceof SpecError)) throw error;
    return printAndExit(error.message, 'stderr', 1);
  }
}
