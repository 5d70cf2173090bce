import { type Command, compile, type Parser, type Spec } from '../../index.js';
import { checkSettings, wrongType } from '../../parser/validate.js';
import { completionRequest } from '../../run/command.js';
import { runnableIn } from '../../run/module.js';
import { printAndExit } from '../../run/process.js';
import { printable, withoutColour } from '../../text/terminal.js';
import { fishQuoted, shellQuoted } from '../quote.js';
import { type Reading, readingFlags, readingRules, textRule } from '../reading.js';
import { answer, withoutModules } from './answer.js';
import { isShell, type Shell, script } from './scripts.js';

export interface CompletionSettings extends Reading {
  /** The command that users type. Default: the program's name in the usage. */
  name?: string;
}

const nameRules = { name: textRule('the name of a command', /./) };

/** A completion script that holds the help text, and calls the `synopt` command at each Tab. */
export function completion(shell: Shell, help: string, settings: CompletionSettings = {}): string {
  if (!isShell(shell)) throw wrongType('The shell', 'bash, zsh or fish', shell);
  checkSettings(settings, { ...readingRules, ...nameRules });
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
  const ask = `${ifFound('synopt')} printf '%s\\n' ${text} |\n    synopt complete ${flags.map(printable).map(quoted).join(' ')} ${shell} - --`;
  return script(shell, name ?? commandName(spec), ask);
}

/**
 * Gives a Node program its own completion. On `--completion <shell>` it prints the script, and on that script's
 * requests it answers; both end the process. On any other command line it does nothing.
 */
export async function offerCompletion(
  program: string | Pick<Parser, 'spec' | 'complete'> | Pick<Command, 'helpPages' | 'complete'>,
  settings: Pick<CompletionSettings, 'name'> = {},
): Promise<void> {
  if (typeof program !== 'string' && typeof program?.complete !== 'function')
    throw wrongType('The program', 'a help text, a parser or a command', program);
  checkSettings(settings, nameRules);
  const [first = '', ...others] = process.argv.slice(2);
  const [flag, shell, ...request] = [...first.split('=', 2), ...others];
  // A flag and not a variable: a release that has dropped this call refuses the flag, and does not run the words.
  if (flag !== '--completion' && flag !== completionRequest) return;
  const parser = typeof program === 'string' ? compile(program) : program;
  const command = 'spec' in parser ? withoutModules(parser as Parser) : runnableIn(parser, 'The program');
  const { spec, config } = command.program;
  if (!isShell(shell))
    return printAndExit('error: --completion needs bash, zsh or fish.', 'stderr', config.errorStatus ?? 1);
  const ask = `${ifFound('"$program"')} "$program" ${completionRequest} ${shell}`;
  const text =
    flag === '--completion'
      ? script(shell, settings.name ?? commandName(spec), ask)
      : await answer(shell, command, request);
  printAndExit(text.slice(0, -1), 'stdout', 0);
}

/** With no answer a script offers file names. Calling what is not there would spill an error over the prompt. */
function ifFound(command: string): string {
  return `command -v ${command} >/dev/null &&`;
}

function commandName({ program }: Spec): string {
  return program.slice(program.lastIndexOf('/') + 1);
}
