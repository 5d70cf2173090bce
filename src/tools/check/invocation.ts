// Whether a command starts the program, and with which words and variables.

import type { Word } from './shell-line.js';

export interface Invocation {
  argv: Word[];
  variables: Word[];
  /** Whether more words are added when it runs, as by `xargs`. */
  isOpenEnded: boolean;
}

/** Words that start the command after them, each with those of its options that take the next word. */
const launchers = new Map<string, string[]>([
  ...['if', 'then', 'elif', 'else', 'while', 'until', 'do', '!', '{'].map(plain),
  ...['time', 'exec', 'nohup', 'bunx', 'pnpx', 'tsx', 'ts-node', 'bash', 'zsh', 'sh', 'python', 'python3'].map(plain),
  ...['pnpm exec', 'pnpm dlx', 'yarn dlx', 'yarn exec', 'yarn run', 'bun x', 'bun run', 'deno run'].map(plain),
  ...['bun', 'cross-env'].map(plain),
  ['pnpm', ['-F', '--filter', '-C', '--dir']],
  ['yarn', ['--cwd']],
  ['nice', ['-n']],
  ['watch', ['-n', '--interval']],
  ['timeout', ['-s', '-k']],
  ['npx', ['-p', '--package']],
  ['npm exec', ['-p', '--package']],
  ['node', ['-r', '--require', '--import', '--loader', '--env-file']],
  ['sudo', ['-u', '-g']],
  ['env', ['-u', '-C']],
  ['xargs', ['-I', '-n', '-P', '-L', '-d']],
]);

function plain(name: string): [string, string[]] {
  return [name, []];
}

export function isAssignment({ bare }: Word): boolean {
  return /^[A-Za-z_]\w*=/.test(bare);
}

export function variableIn(assignment: Word): string {
  return assignment.text.slice(0, assignment.text.indexOf('='));
}

/** `tool` for `./bin/tool.js` and for `@scope/tool@2`. */
export function stemOf(command: string): string {
  return command.replace(/^.*\/|^npm:/, '').replace(/(?<=.)@.*|\.([cm]?[jt]s|sh|py|exe)$/, '');
}

/** `program` has several words for a name such as `git remote`. */
export function invocationOf(words: Word[], program: string[]): Invocation | undefined {
  const textAt = (at: number) => words[at]?.text ?? '';
  const variables: Word[] = [];
  const launchedBy: string[] = [];
  let at = 0;
  for (let word = words[at]; word; word = words[at]) {
    const launcher = [`${word.text} ${textAt(at + 1)}`, stemOf(word.text)].find((name) => launchers.has(name));
    // With no launcher, `tool@1.0.0 test` is what npm prints.
    const isPackage = launchedBy.length === 0 && /\w@\d[^/]*$/.test(word.text);
    if (!isPackage && program.every((part, offset) => stemOf(textAt(at + offset)) === stemOf(part))) {
      const argv = words.slice(at + program.length);
      // npm keeps the first `--` for itself.
      if (launchedBy.includes('npm exec') && argv[0]?.text === '--') argv.shift();
      return { argv, variables, isOpenEnded: launchedBy.includes('xargs') };
    }
    if (isAssignment(word)) {
      variables.push(word);
      at++;
    } else if (launcher) {
      launchedBy.push(launcher);
      at += launcher.split(' ').length;
      while (textAt(at).startsWith('-')) at += launchers.get(launcher)?.includes(textAt(at)) ? 2 : 1;
      if (launcher === 'timeout') at++;
    } else break;
  }
  return undefined;
}
