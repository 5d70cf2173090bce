// `[options]`, `[push options]`, and the ways in which other tools write the first.

import type { Draft, Reader } from './draft.js';
import { isBranch, isHelpOrVersion, leavesOf } from './tree.js';
import type { Branch, Leaf, Pattern, Shortcut, UsageLine } from './types.js';

/** Fills `unreached`, the keys of `[options]`, with the options that no pattern names or reaches through a section. */
export function fillShortcuts({ options, unreached }: Reader, usage: UsageLine[]): void {
  const reached = new Set<string>();
  let isWritten = false;
  for (const line of usage) {
    const leaves = leavesOf(line.pattern);
    for (const leaf of leaves) {
      if (leaf.type !== 'shortcut') reached.add(leaf.key);
      else if (leaf.keys === unreached) isWritten = true;
      else narrowSection(leaf as Draft<Shortcut>, leaves, reached);
    }
  }
  for (const key of options.keys()) if (!reached.has(key)) unreached.push(key);
  if (!isWritten && unreached[0]) for (const line of usage) replaceAliases(line.pattern, unreached, []);
}

/** An option that the line names itself has that place only. */
function narrowSection(section: Draft<Shortcut>, leaves: Pattern[], reached: Set<string>): void {
  const named = new Set(leaves.map((leaf) => (leaf as Leaf).key));
  for (const key of section.keys) reached.add(key);
  if (section.keys.some((key) => named.has(key))) section.keys = section.keys.filter((key) => !named.has(key));
}

const sureAlias = /^\[OPTION(S(\.\.\.)?\](\.\.\.)?|\]\.\.\.|\.\.\.\](\.\.\.)?)$/;
/** These could as well be words of the author's, so more than help and version must be left for them. */
const likelyAlias =
  /^(\[(<options>|OPTION)\]|OPTIONS?\.\.\.|\[option(\]\.\.\.|\.\.\.\])|\[(Options|flags|FLAGS)(\.\.\.)?\](\.\.\.)?)$/;

/** Options that nothing reaches show that `[OPTION]...` or the like stands for them. */
function replaceAliases({ children }: Branch, unreached: string[], found: Pattern[]): void {
  for (const [at, node] of children.entries()) {
    if (!isBranch(node)) continue;
    const written = spelt(node);
    if (sureAlias.test(written) || (likelyAlias.test(written) && !unreached.every(isHelpOrVersion))) {
      // A second one gets a list of its own: `[FLAGS] [OPTIONS]` does not make each option repeat.
      const keys = found.push(node) > 1 ? [...unreached] : unreached;
      (children as Pattern[])[at] = { type: 'shortcut', keys, location: node.location };
    } else if (written !== '[<options>]...') replaceAliases(node, unreached, found);
  }
}

/** One word with its brackets and dots, or else something that is no alias. */
function spelt(node: Pattern): string {
  if (!isBranch(node)) return (node as Leaf).key;
  const inner = node.children.length === 1 && spelt(node.children[0] as Pattern);
  return node.type === 'optional' ? `[${inner}]` : `${inner}...`;
}
