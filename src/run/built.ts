// The other way in: a Spec that `synopt build` wrote out ahead of time.

import { type Program, programOf } from '../parser/program.js';
import type { Config, DocoptConfig } from '../parser/settings.js';
import { checkSettings, configRules } from '../parser/validate.js';
import type { Spec } from '../spec/types.js';
import { runDocopt } from './docopt.js';
import { parserOf } from './parser.js';

/** Users keep built modules, so a change to the Spec needs a new number here, and a migration from the old one. */
export const builtFormat = 1;

/** What a built module holds. */
export interface Built {
  format: number;
  /** The Spec as JSON, which loads sooner than the same data as code. */
  spec: string;
}

/** Gives `docopt` and `compile` without their first argument. */
export function load(built: Built): { docopt: unknown; compile: unknown } {
  const spec = specOf(built);
  return {
    docopt: (config?: DocoptConfig | null) => runDocopt((settings) => programFor(spec, settings), config),
    compile(config: Config = {}) {
      checkSettings(config, configRules);
      return parserOf(programFor(spec, config));
    },
  };
}

function specOf({ format, spec }: Built): Spec {
  if (format > builtFormat) {
    throw new Error(
      `This module was built by a newer synopt, in format ${format}, and the installed one reads format ${builtFormat}. Upgrade synopt, or run "synopt build" again.`,
    );
  }
  try {
    if (format === builtFormat) return JSON.parse(spec);
  } catch {
    // Where the JSON breaks is of no help to anyone.
  }
  throw new Error('This built module is damaged. Run "synopt build" again.');
}

function programFor(spec: Spec, config: Config): Program {
  if (config.program && config.program.trim() !== spec.program) {
    throw new TypeError(
      `This module was built for the program "${spec.program}". To change that, give "synopt build" the option --program.`,
    );
  }
  return programOf(spec, config);
}
