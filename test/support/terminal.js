import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from './process.js';

const patience = { timeout: 60_000, interval: 40 };

// Each shell gets a known prompt, and lists the candidates at the first Tab.
const starts = {
  bash: (setup) => ({
    file: 'bashrc',
    text: `PS1='> '; bind 'set show-all-if-ambiguous on'; bind 'set enable-bracketed-paste off'\n${setup}`,
    args: (file) => ['--noprofile', '--rcfile', file, '-i'],
  }),
  zsh: (setup) => ({
    file: '.zshrc',
    text: `PS1='> '; bindkey -e; unsetopt list_ambiguous auto_menu auto_remove_slash\n${setup}`,
    args: () => ['-d', '-i'],
  }),
  fish: (setup) => ({
    file: 'config.fish',
    text: `function fish_prompt; echo -n '> '; end; set fish_greeting; set fish_autosuggestion_enabled 0\n${setup}`,
    args: (file) => ['--no-config', '-i', '-C', `source ${file}`],
  }),
};

let count = 0;

/** A real shell on a pseudo-terminal, under a tmux server of its own. */
export function openTerminal({ tmux, shell, path, space, cwd, setup }) {
  const home = `home-${++count}`;
  const start = starts[shell](setup);
  const file = space.write(`${home}/${start.file}`, `${start.text}\n`);
  const HOME = join(space.folder, home);
  const env = { HOME, ZDOTDIR: HOME, XDG_CONFIG_HOME: HOME, XDG_DATA_HOME: HOME, PATH: space.PATH, LC_ALL: 'C.UTF-8' };
  const control = (...args) => run(tmux, ['-u', '-f', '/dev/null', '-S', join(HOME, 'socket'), ...args], { env, cwd });
  const screen = () => control('capture-pane', '-p').stdout.trimEnd();
  const type = (text) => control('send-keys', '-l', '--', text);

  control('new-session', '-d', '-x', '160', '-y', '40', path, ...start.args(file));
  return {
    home,
    screen,
    close: () => control('kill-server'),
    async clear() {
      await expect.poll(screen, patience).toMatch(/^>/m);
      control('send-keys', 'C-e', 'C-u', 'C-l');
      await expect.poll(screen, patience).toBe('>');
    },
    /** Runs a command, and waits for the next prompt. */
    async enter(line) {
      await this.clear();
      type(`${line}\r`);
      await expect.poll(screen, patience).toMatch(/\n>$/);
    },
    /** Types a line and a Tab, and gives the line as the shell leaves it. Once the § shows, the Tab is done. */
    async completed(line) {
      await this.clear();
      type(`${line}\t§`);
      await expect.poll(screen, patience).toContain('§');
      return /^> (.*)§/m.exec(screen())?.[1];
    },
    /** Types a line and a Tab, and waits until the list that the shell shows has just these words. */
    async lists(line, words) {
      await this.clear();
      type(`${line}\t`);
      const shown = () =>
        [
          ...new Set(
            screen()
              .replace(/^> .*$/gm, '')
              .match(/[^\s()]+/g),
          ),
        ].filter((word) => word !== '--');
      await expect.poll(() => shown().sort(), patience).toEqual([...new Set(words)].sort());
    },
  };
}
