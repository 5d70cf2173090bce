import { commandName, ifFound, script } from '../complete/scripts/script.js';
import { askerName, isShell, type Shell } from '../complete/shells.js';
import { compile } from '../index.js';
import { checkSettings, commandNameRule, wrongType } from '../parser/validate.js';
import { printable, withoutColour } from '../text/terminal.js';
import { fishQuoted, shellQuoted } from './quote.js';
import { type Reading, readingFlags, readingRules } from './reading.js';

export interface CompletionSettings extends Reading {
  /** The command that users type. Default: the program's name in the usage. */
  name?: string;
}

/** A completion script that holds the help text, and calls the `synopt` command at each Tab. */
export function completion(shell: Shell, help: string, settings: CompletionSettings = {}): string {
  if (!isShell(shell)) throw wrongType('The shell', 'bash, zsh or fish', shell);
  checkSettings(settings, { ...readingRules, name: commandNameRule });
  const { name, ...reading } = settings;
  const { spec } = compile(help, reading);
  const quoted = shell === 'fish' ? fishQuoted : shellQuoted;
  const flags = [`--program=${spec.program}`, ...readingFlags(reading)];
  // The text as written, since the printed one lacks what is hidden.
  const text = quoted(
    withoutColour(help)
      .replace(/\r\n?/g, '\n')
      .trimEnd()
      .replace(/[^\n\t]+/g, printable),
  );
  const ask = `${ifFound('synopt')} printf '%s\\n' ${text} |\n    synopt complete ${flags.map(printable).map(quoted).join(' ')} ${askerName(shell)} - --`;
  return script(shell, name ?? commandName(spec), ask);
}
