// Where a command line names a module, which then reads all the rest.

import { withFirstWords } from '../argv/tokens.js';
import type { Candidate, CommandLine } from '../match/command-line.js';
import { progressOn } from '../match/progress.js';
import { commandNamed, isAction, namesCommand } from '../spec/commands.js';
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
    const word = tokens.words[at];
    const named = commandNamed(rules.spec, word);
    if (!named || named.key === '--') continue;
    const before = withFirstWords(tokens, at);
    const places = lines.flatMap((line) => {
      const { reached, expected } = progressOn(line, before);
      const leaf = expected.find((each) => isAction(each) && namesCommand(word, each));
      return reached === at && leaf ? { line, key: leaf.key } : [];
    });
    // An alias may stand for another command under each parent.
    const last = places[0]?.key ?? named.key;
    key = `${key} ${last}`.trimStart();
    const command = lazyCommandFor(handlers, key);
    const onward = places.filter((place) => place.key === last).map(({ line }) => line);
    if (command && onward.length > 0) return { key, command, index, lines: onward };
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
