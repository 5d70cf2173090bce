// Writes a help text out as a module that needs no grammar.

import { compile } from '../index.js';
import { booleanRule, checkSettings, configRules } from '../parser/validate.js';
import { builtFormat } from '../run/built.js';
import type { Spec } from '../spec/types.js';
import { printable } from '../text/terminal.js';
import { type Alias, asJsDoc, asTypeScript } from './types/source.js';
import { builtAliases } from './types/types.js';

export interface BuildSettings {
  /** Writes JavaScript, with its types in comments. */
  js?: boolean | undefined;
  /** The program's name in the usage, where it has several words. */
  program?: string | undefined;
}

const moduleType: Alias = {
  name: 'Built',
  type: " import('synopt/runtime').BuiltModule<Args, ArgsCommands, ArgsKeys>",
};

/** The source of a module that exports `docopt` and `compile` for this text, and imports only `synopt/runtime`. */
export function build(help: string, settings: BuildSettings = {}): string {
  checkSettings(settings, { js: booleanRule, program: configRules.program });
  const { spec } = compile(help, { program: settings.program });
  const constant = (start: string, type: string, value: string) =>
    settings.js ? `/** @type {${type}} */\n${start} = ${value};\n` : `${start}: ${type} = ${value};\n`;
  return [
    '// Written by `synopt build`. Do not edit it, but run that again when the help text changes.\n',
    "import { load } from 'synopt/runtime';\n",
    ...[...builtAliases(spec), moduleType].map(settings.js ? asJsDoc : asTypeScript),
    constant('const built', 'Built', `load({ format: ${builtFormat}, spec: ${stringOf(spec)} })`),
    constant('export const docopt', "Built['docopt']", 'built.docopt'),
    constant('export const compile', "Built['compile']", 'built.compile'),
  ].join('\n');
}

/** The Spec's JSON as a string literal. Each item of a list has a line of its own, so that a change shows well in a diff. */
function stringOf(spec: Spec): string {
  const fields = Object.entries(spec).map(([name, value]) => {
    const json = Array.isArray(value) ? `[${value.map((item) => `\n${jsonOf(item)}`).join(',')}]` : jsonOf(value);
    return `\n"${name}":${json}`;
  });
  return `'{${fields.join(',').replace(/['\\\n]/g, '\\$&')}}'`;
}

/** JSON lets through some characters that a terminal or an editor acts on. Their escapes are JSON too. */
function jsonOf(value: unknown): string {
  return printable(JSON.stringify(value));
}
