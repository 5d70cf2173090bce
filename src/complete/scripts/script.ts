// The scripts hold no grammar. At each Tab they ask for an answer (see ../answer.ts), and show it.

import type { Spec } from '../../spec/types.js';
import { printable } from '../../text/terminal.js';
import type { Shell } from '../shells.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { zshScript } from './zsh.js';

/**
 * `ask` is shell code that prints the answer once the words are added to it. In it, `program` is the list of the
 * words that start the program. Where it prints no answer, the script offers file names.
 */
export function script(shell: Shell, name: string, ask: string): string {
  // zsh reads the name from its #compdef line, where nothing can be quoted.
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+:@-]*$/u.test(name)) {
    throw new TypeError(
      `A shell cannot complete a command named "${printable(name)}". Give it a name of one plain word.`,
    );
  }
  const id = `_synopt_${name.replace(/[^A-Za-z\d]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`)}`;
  return { bash: bashScript, zsh: zshScript, fish: fishScript }[shell](id, name, ask);
}

/** The program's name in the usage, without any folder. */
export function commandName({ program }: Spec): string {
  return program.slice(program.lastIndexOf('/') + 1);
}

/** Shell code that starts the program as the user typed it. */
export function programAsTyped(shell: Shell): string {
  if (shell === 'fish') return `${ifFound('"$program"')} "$program"`;
  return `${ifFound(`"\${program[@]:0:1}"`)} "\${program[@]}"`;
}

/** Calling what is not there would run the shell's handler for unknown commands. */
export function ifFound(command: string): string {
  return `command -v ${command} >/dev/null &&`;
}
