// What the scripts and the answers agree on. Installed scripts outlive releases, so each version is answered for good.

export type Shell = 'bash' | 'zsh' | 'fish';

export function isShell(name: unknown): name is Shell {
  return name === 'bash' || name === 'zsh' || name === 'fish';
}

/** The script that sends a request. */
export interface Asker {
  shell: Shell;
  version: 1 | 2;
}

/** What today's script for a shell calls itself. Version 1 sent the shell's name alone. */
export function askerName(shell: Shell): string {
  return `${shell}-2`;
}

export function askerNamed(name: string): Asker | undefined {
  const [shell] = name.split('-');
  if (!isShell(shell)) return undefined;
  if (name === shell) return { shell, version: 1 };
  return name === askerName(shell) ? { shell, version: 2 } : undefined;
}

/** Starts each line of an answer, so that a script can pass over whatever else the program prints. */
export const answerMark = 'synopt>';
