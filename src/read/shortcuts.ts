// Gives `[options]`, `[push options]` and other tools' words for the first their keys.

import { isBranch, isHelpOrVersion, leavesOf, mapLeaves } from '../spec/tree.js';
import type { Branch, OptionSpec, Pattern } from '../spec/types.js';

export function fillShortcuts(trees: readonly Branch[], options: readonly OptionSpec[]): Branch[] {
  const leaves = trees.flatMap((tree) => leavesOf(tree));
  const named = new Set(leaves.flatMap((leaf) => (leaf.type === 'option' ? leaf.key : [])));
  const inSections = new Set(leaves.flatMap((leaf) => (leaf.type === 'shortcut' ? leaf.keys : [])));
  // An option that a section shares with plain "Options:" has no `section`, and stays in `[options]`.
  const others = options
    .filter(({ key, section }) => !named.has(key) && !(inSections.has(key) && section !== undefined))
    .map(({ key }) => key);

  const filled = trees.map((tree) => withKeys(tree, others));
  const hasShortcut = leaves.some((leaf) => leaf.type === 'shortcut' && leaf.section === undefined);
  return hasShortcut || others.length === 0 ? filled : filled.map((tree) => withAliasesReplaced(tree, others));
}

/** An option that the line names itself has that place only, and none in a section's shortcut. */
function withKeys(tree: Branch, others: readonly string[]): Branch {
  const leaves = leavesOf(tree);
  if (!leaves.some(({ type }) => type === 'shortcut')) return tree;
  const named = new Set(leaves.flatMap((leaf) => (leaf.type === 'option' ? leaf.key : [])));
  return mapLeaves(tree, (leaf) => {
    if (leaf.type !== 'shortcut') return leaf;
    if (leaf.section === undefined) return { ...leaf, keys: others };
    return leaf.keys.some((key) => named.has(key))
      ? { ...leaf, keys: leaf.keys.filter((key) => !named.has(key)) }
      : leaf;
  });
}

/** Options that nothing reaches show that `[OPTION]...` or the like stands for them. */
function withAliasesReplaced(tree: Branch, others: readonly string[]): Branch {
  let count = 0;
  const replaceIn = (branch: Branch): Branch => ({ ...branch, children: branch.children.map(replace) });
  const replace = (node: Pattern): Pattern => {
    if (!isBranch(node)) return node;
    const written = spelt(node);
    if (!isAlias(written, others)) return written === '[<options>]+' ? node : replaceIn(node);
    // Two shortcuts with the very same list make its options repeat, which `[FLAGS] [OPTIONS]` does not mean.
    return { type: 'shortcut', keys: ++count > 1 ? [...others] : others, location: node.location };
  };
  return replaceIn(tree);
}

function isAlias(written: string, others: readonly string[]): boolean {
  if (/^\[OPTION(S\]|S?\+\]|\]\+)\+?$/.test(written)) return true;
  // These could as well be words of the author's, so more than help and version must be left for them.
  const likely = /^(\[(<options>|OPTION)\]|OPTIONS?\+|\[option(\+\]|\]\+)|\[(Options|flags|FLAGS)\+?\]\+?)$/;
  return likely.test(written) && !others.every(isHelpOrVersion);
}

/** One word with its brackets, and a plus for its dots. Anything larger has `''` for the word. */
function spelt(node: Pattern): string {
  if (!isBranch(node)) return node.type === 'shortcut' ? '' : node.key;
  const [only, second] = node.children;
  const inner = only && !second ? spelt(only) : '';
  return node.type === 'optional' ? `[${inner}]` : `${inner}+`;
}
