// Questions about commands.

import { isBranch, leavesOf, reaches } from './tree.js';
import type { Leaf, Pattern, Spec, UsageLine, WordSpec } from './types.js';

/** Is this word that command? */
export function namesCommand(word: string | undefined, command: Pick<Leaf, 'key' | 'aliases'>): boolean {
  return word === command.key || (word !== undefined && command.aliases?.includes(word) === true);
}

export function commandNamed({ commands }: Spec, word: string | undefined): WordSpec | undefined {
  return commands.find((command) => namesCommand(word, command));
}

/** A command that names an action, as `--` and `-` do not. */
export function isAction(node: Pattern): node is Leaf & { type: 'command' } {
  return node.type === 'command' && node.key !== '--' && node.key !== '-';
}

/** The commands that every use of a line holds, as far as the place of the key `before`. */
export function requiredCommands(line: UsageLine, before?: string): string[] {
  const commands: string[] = [];
  for (const node of line.pattern.children) {
    if (before !== undefined && leavesOf(node).some((leaf) => reaches(leaf, before))) break;
    if (isAction(node)) commands.push(node.key);
  }
  return commands;
}

/** The commands of each way through a line, joined by spaces. These are the keys that its handlers can have. */
export function commandPaths({ pattern }: UsageLine): string[] {
  return pathsThrough(pattern).map(({ words }) => words);
}

/** Whether a path starts with all the words of another. */
export function startsWithPath(path: string, start: string): boolean {
  return start === '' || path === start || path.startsWith(`${start} `);
}

/** A path is open where any commands may follow it: after the first of a repeat or an `||`. */
interface Path {
  words: string;
  isOpen: boolean;
}

const emptyPath: Path = { words: '', isOpen: false };
const mostPaths = 1000;

function pathsThrough(node: Pattern): Path[] {
  if (!isBranch(node)) return [isAction(node) ? { words: node.key, isOpen: false } : emptyPath];
  if (!leavesOf(node).some(isAction)) return [emptyPath];
  if (node.type === 'choice') return distinctPaths(node.children.flatMap(pathsThrough));
  if (node.type === 'repeat' || node.type === 'some')
    return distinctPaths(node.children.flatMap(pathsThrough).map(opened));
  let paths = [emptyPath];
  for (const child of node.children) {
    const endings = node.type === 'optional' ? [emptyPath, ...pathsThrough(child)] : pathsThrough(child);
    if (paths.length > 1 && paths.length * endings.length > mostPaths) return paths.map(opened);
    paths = distinctPaths(
      paths.flatMap((path) => (path.isOpen ? path : endings.map((ending) => joined(path, ending)))),
    );
  }
  return paths;
}

function joined(start: Path, ending: Path): Path {
  return { words: `${start.words} ${ending.words}`.trim(), isOpen: ending.isOpen };
}

function opened({ words }: Path): Path {
  return { words, isOpen: words !== '' };
}

function distinctPaths(paths: Path[]): Path[] {
  return [...new Map(paths.map((path) => [`${path.isOpen} ${path.words}`, path])).values()];
}
