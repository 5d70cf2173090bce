// Where a command line names a module, which then reads all the rest.

import { withFirstWords } from '../argv/tokens.js';
import type { Candidate, CommandLine } from '../match/command-line.js';
import { progressOn } from '../match/progress.js';
import { commandNamed, isAction } from '../spec/commands.js';
import { isBranch, leavesOf } from '../spec/tree.js';
import type { Pattern, UsageLine } from '../spec/types.js';
import { type Handlers, type LazyCommand, lazyCommandFor } from './handlers.js';

export interface Handover {
  /** The command words that name the module. */
  key: string;
  command: LazyCommand;
  /** The place in argv of the last of them. */
  index: number;
  /** The lines that lead to it, as far as they are not the module's. They share their scope. */
  lines: UsageLine[];
}

export function findHandover(handlers: Handlers, { candidates }: CommandLine): Handover | undefined {
  const lazyKeys = Object.keys(handlers).filter((key) => lazyCommandFor(handlers, key));
  if (lazyKeys.length === 0) return undefined;
  const longestKey = lazyKeys.reduce((most, { length }) => Math.max(most, length), 0);
  const found = candidates.flatMap((candidate) => handoverIn(handlers, candidate, longestKey) ?? []);
  const [first] = found.toSorted((a, b) => a.index - b.index);
  if (!first) return undefined;
  const lines = found.flatMap(({ index, lines }) => (index === first.index ? lines : []));
  return { ...first, lines: lines.filter(({ scope }) => scope === first.lines[0]?.scope).map(upToModule) };
}

function handoverIn(handlers: Handlers, { rules, lines, tokens }: Candidate, longestKey: number): Handover | undefined {
  let key = '';
  for (const [at, index] of tokens.wordIndexes.entries()) {
    if (key.length > longestKey) break;
    const named = commandNamed(rules.spec, tokens.words[at]);
    if (!named || named.key === '--') continue;
    key = `${key} ${named.key}`.trimStart();
    const command = lazyCommandFor(handlers, key);
    if (!command) continue;
    const before = withFirstWords(tokens, at);
    const onward = lines.filter((line) => {
      const { reached, expected } = progressOn(line, before);
      return reached === at && expected.some((leaf) => leaf.key === named.key);
    });
    if (onward.length > 0) return { key, command, index, lines: onward };
  }
  return undefined;
}

/** The positionals after a module's name, such as `<args>...`, are for the module to require. */
function upToModule(line: UsageLine): UsageLine {
  const end = line.pattern.children.findLastIndex((node) => leavesOf(node).some(isAction));
  const children = line.pattern.children.map(
    (node, at): Pattern =>
      at > end && isOnlyPositionals(node) ? { type: 'optional', children: [node], location: node.location } : node,
  );
  return { ...line, pattern: { ...line.pattern, children } };
}

function isOnlyPositionals(node: Pattern): boolean {
  return isBranch(node) ? node.children.every(isOnlyPositionals) : node.type === 'positional';
}
