import type { Branch, Element, Leaf, Pattern, Shortcut, Spec } from './types.js';

export function isBranch(node: Pattern): node is Branch {
  return 'children' in node;
}

export function leavesOf(node: Pattern, found: (Leaf | Shortcut)[] = []): (Leaf | Shortcut)[] {
  if (isBranch(node))
    node.children.forEach((child) => {
      leavesOf(child, found);
    });
  else found.push(node);
  return found;
}

/** The leaves that stand in no square brackets. */
export function requiredLeaves(node: Pattern): Leaf[] {
  if (node.type === 'optional' || node.type === 'shortcut') return [];
  return isBranch(node) ? node.children.flatMap(requiredLeaves) : [node];
}

/** Whether it has any such leaf. */
export function requiresSome(node: Pattern): boolean {
  if (node.type === 'optional' || node.type === 'shortcut') return false;
  return !isBranch(node) || node.children.some(requiresSome);
}

/** The keys that a pattern names or reaches through a shortcut. */
export function keysOf(node: Pattern): Set<string> {
  return new Set(leavesOf(node).flatMap((leaf) => (leaf.type === 'shortcut' ? leaf.keys : leaf.key)));
}

export function elementsOf(spec: Spec): Element[] {
  return [...spec.commands, ...spec.positionals, ...spec.options];
}

/** A command that names an action, as `--` and `-` do not. */
export function isCommandWord(node: Pattern | undefined): boolean {
  return node?.type === 'command' && node.key !== '--' && node.key !== '-';
}

export function isWord(node: Pattern): node is Leaf {
  return node.type === 'command' || node.type === 'positional';
}

export function hasWords(node: Pattern): boolean {
  return leavesOf(node).some(isWord);
}

export function isHelpOrVersion(key: string): boolean {
  return ['-h', '--help', '--version'].includes(key);
}
