// Which keys each choice of commands in a pattern can set, as in src/infer/read/paths.ts.

import { distinct } from '../../collections.js';
import { isAction } from '../../spec/commands.js';
import type { Scope } from '../../spec/scope.js';
import { isBranch, isHelpOrVersion } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';

export type Request = 'help' | 'version';

/** One choice of commands through a pattern. */
export interface Path {
  /** Undefined where there were too many paths to tell apart. */
  words: string | undefined;
  /** Whether any commands may follow the words: after a repeat or an `||`. */
  isOpen: boolean;
  /** The keys that every command line on it sets. */
  required: string[];
  allowed: Pick<Leaf, 'key' | 'pins'>[];
  /** Every command line on it makes one of these requests. Empty where one may make none. */
  asks: Request[];
}

/** Large unions slow an editor down. */
export const mostPaths = 64;

const emptyPath: Path = { words: '', isOpen: false, required: [], allowed: [], asks: [] };

export function pathsOf(node: Pattern, scope: Scope): Path[] {
  if (node.type === 'shortcut') return [{ ...emptyPath, allowed: node.keys.map((key) => ({ key })) }];
  if (!isBranch(node)) {
    const words = isAction(node) ? node.key : '';
    return [{ words, isOpen: false, required: [node.key], allowed: [node], asks: requestsOf(node, scope) }];
  }
  const children = node.children.map((child) => pathsOf(child, scope));
  if (node.type === 'sequence') return children.reduce(followed, [emptyPath]);
  if (node.type === 'optional') return children.map(optional).reduce(followed, [emptyPath]);
  const paths = children.reduce(either);
  if (node.type === 'choice') return paths;
  const { allowed } = merged(paths, '');
  return paths.map((path) => ({ ...path, isOpen: path.words !== '', allowed }));
}

function requestsOf({ key }: Leaf, { elements }: Scope): Request[] {
  const option = isHelpOrVersion(key) ? elements.get(key) : undefined;
  if (option?.type !== 'option' || option.form.kind !== 'flag' || option.negatable) return [];
  return [key === '--version' ? 'version' : 'help'];
}

function followed(firsts: Path[], seconds: Path[]): Path[] {
  if (firsts.length * seconds.length > mostPaths)
    return followed([merged(firsts, undefined)], [merged(seconds, undefined)]);
  return firsts.flatMap((first) =>
    seconds.map((second) => ({
      words: first.isOpen ? first.words : joinedWords(first.words, second.words),
      isOpen: first.isOpen || second.isOpen,
      required: [...first.required, ...second.required],
      allowed: [...first.allowed, ...second.allowed],
      asks: first.asks.length > 0 ? first.asks : second.asks,
    })),
  );
}

function joinedWords(first: string | undefined, second: string | undefined): string | undefined {
  return first === undefined || second === undefined ? undefined : `${first} ${second}`.trim();
}

/** Of alternatives with no command, only those that ask for help or the version are told from the rest. */
function either(firsts: Path[], seconds: Path[]): Path[] {
  const paths = [...firsts, ...seconds];
  if (paths.some(hasCommand)) return paths.length > mostPaths ? [merged(paths, undefined)] : paths;
  const groups = [paths.filter(({ asks }) => asks.length > 0), paths.filter(({ asks }) => asks.length === 0)];
  return groups.filter((group) => group.length > 0).map((group) => merged(group, ''));
}

function optional(paths: Path[]): Path[] {
  return paths.some(hasCommand) ? either([emptyPath], paths) : [merged([emptyPath, ...paths], '')];
}

function hasCommand({ words }: Path): boolean {
  return words !== '';
}

/** One path that stands for several. */
export function merged(paths: Path[], words: '' | undefined): Path {
  return {
    words,
    isOpen: false,
    required: paths
      .map(({ required }) => required)
      .reduce((shared, keys) => shared.filter((key) => keys.includes(key))),
    allowed: distinct(paths.flatMap(({ allowed }) => allowed)),
    asks: paths.every(({ asks }) => asks.length > 0) ? distinct(paths.flatMap(({ asks }) => asks)) : [],
  };
}
