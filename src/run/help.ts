// Help for a program that has handlers, and perhaps modules.

import { distinct } from '../collections.js';
import { inheritedHelp, scopedHelp } from '../help/scoped.js';
import { unknownTopic } from '../help/topic.js';
import { type Candidate, readCommandLine, readInScope } from '../match/command-line.js';
import type { NotOk } from '../parser/outcome.js';
import { commandPaths, isAction } from '../spec/commands.js';
import { isHiddenAt, type Scope } from '../spec/scope.js';
import { isHelpLine, leavesOf } from '../spec/tree.js';
import type { UsageLine } from '../spec/types.js';
import { splitOnSpaces } from '../text/words.js';
import { lazyCommandFor, type Runnable } from './handlers.js';
import { loadModule } from './module.js';
import { type Route, route, type Stop } from './route.js';

export interface HelpPage {
  /** The command words, or `''` for the program itself. */
  command: string;
  text: string;
}

export function helpAt({ above, last }: Route): string {
  return helpText(
    above.map(({ commandLine }) => commandLine.likeliest),
    last.commandLine.likeliest,
  );
}

/** The help on a command, then the options that it takes over from above. */
function helpText(above: readonly Candidate[], topic: Candidate): string {
  return scopedHelp(topic) + above.map((parent) => inheritedHelp(parent, topic)).join('');
}

/** Answers `prog help remote add`, where the word `help` is the first of the part `asking`. */
export async function helpCommand(root: Runnable, argv: readonly string[], asking: Stop): Promise<NotOk> {
  const index = argv.length - asking.argv.length + (asking.commandLine.likeliest.tokens.wordIndexes[0] ?? 0);
  const toTopic = await route(root, argv.toSpliced(index, 1));
  const { likeliest } = toTopic.last.commandLine;
  const error = unknownTopic({ ...likeliest, lines: likeliest.rules.spec.usage });
  return error ? { kind: 'error', error } : { kind: 'help', text: helpAt(toTopic) };
}

/** One page for the program and one for each command that is not hidden. It loads every module. */
export async function helpPages(
  { program, handlers }: Runnable,
  above: Candidate[] = [],
  prefix = '',
): Promise<HelpPage[]> {
  const lines = program.spec.usage.filter((line) => !line.hidden && !isHelpLine(line));
  const paths = lines.flatMap((line) => shownPaths(line, program.scopes(undefined)));
  const topics = distinct(['', ...paths.flatMap((words) => words.map((_, at) => words.slice(0, at + 1).join(' ')))]);
  const pages: HelpPage[] = [];
  for (const topic of topics) {
    const command = `${prefix} ${topic}`.trim();
    const lazy = lazyCommandFor(handlers, topic);
    if (lazy) {
      const parent = readInScope(
        program,
        lines.filter((line) => commandPaths(line).includes(topic)),
        [],
      );
      pages.push(...(await helpPages(await loadModule(topic, lazy), [...above, parent], command)));
    } else pages.push({ command, text: helpText(above, readCommandLine(program, splitOnSpaces(topic)).likeliest) });
  }
  return pages;
}

function shownPaths(line: UsageLine, scope: Scope): string[][] {
  const hidden = leavesOf(line.pattern)
    .filter(isAction)
    .filter((leaf) => isHiddenAt(scope, leaf));
  return commandPaths(line)
    .map(splitOnSpaces)
    .filter((words) => !hidden.some(({ key }) => words.includes(key)));
}
