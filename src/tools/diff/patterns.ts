// Questions about a pattern that only a comparison asks.

import { isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';

/** What follows one another in a pattern, whatever round brackets group it. */
export function partsOf(node: Pattern): Pattern[] {
  return node.type === 'sequence' ? node.children.flatMap(partsOf) : [node];
}

/** The words that stand for a command. */
export function wordsFor({ key, aliases = [] }: Pick<Leaf, 'key' | 'aliases'>): string[] {
  return [key, ...aliases];
}

/** A pattern as text, without the options that its shortcuts cover. */
export function shapeOf(node: Pattern): string {
  if (isBranch(node)) return `${node.type}(${node.children.map(shapeOf).join(' ')})`;
  return node.type === 'shortcut' ? node.type : JSON.stringify([wordsFor(node), node.pins, node.mayBeBare]);
}
