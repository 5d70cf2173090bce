// The form's texts as the library's settings. The library checks them, as it would a program's.

import type { Config } from '../../../src/index.js';
import type { Fallbacks } from '../../../src/parser/settings.js';
import { checkSettings, configRules, fallbackRules } from '../../../src/parser/validate.js';
import type { Settings } from '../state.js';
import { shellWords } from './shell-words.js';

export function configOf({ env: _env, defaults: _defaults, version, program, stopAt, ...menus }: Settings): Config {
  const chosen = Object.entries(menus)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => [name, value === 'true' || value === 'false' ? value === 'true' : value]);
  const config = {
    ...Object.fromEntries(chosen),
    version: version || undefined,
    program: program.trim() || undefined,
    stopAt: stopAt.match(/[^\s,]+/g) ?? undefined,
  };
  checkSettings(config, configRules);
  return config;
}

export function fallbacksOf({ env, defaults }: Settings): Fallbacks {
  const { words, unclosed } = shellWords(env);
  if (unclosed) throw new TypeError(`The ${unclosed} in the setting "env" is not closed.`);
  const fallbacks = { env: Object.fromEntries(words.map(variableOf)), defaults: defaultsOf(defaults) };
  checkSettings(fallbacks, fallbackRules);
  return fallbacks;
}

function variableOf(word: string): [name: string, value: string] {
  const at = word.indexOf('=');
  if (at < 1) throw new TypeError(`The setting "env" needs words such as NAME=value, not "${word}".`);
  return [word.slice(0, at), word.slice(at + 1)];
}

function defaultsOf(json: string): Fallbacks['defaults'] {
  try {
    return json.trim() ? JSON.parse(json) : undefined;
  } catch {
    throw new TypeError('The setting "defaults" needs JSON, such as {"--port": 80}.');
  }
}
