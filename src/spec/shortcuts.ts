// `[options]`, `[push options]`, and the ways in which other tools write the first.

import type { Draft, Reader } from './draft.js';
import type { Item } from './syntax.js';
import { isBranch, isHelpOrVersion, leavesOf } from './tree.js';
import type { Branch, Leaf, Pattern, Shortcut, UsageLine } from './types.js';

/** The keys under a heading such as "Push options", if the words in some brackets name one. */
export function sectionKeys(reader: Reader, parts: Item[]): readonly string[] | undefined {
  return reader.sections.get(
    parts
      .map((part) => part.text)
      .join(' ')
      .toLowerCase(),
  );
}

/** Fills `unreached`, the keys of `[options]`, with the options that no pattern names or reaches through a section. */
export function fillShortcuts(reader: Reader, usage: UsageLine[]): void {
  if (reader.sections.size) narrowSections(reader, usage);
  reader.options.forEach(({ key }) => {
    if (!reader.unpinned.has(key) && !reader.pinned.has(key)) reader.unreached.push(key);
  });
  if (!reader.hasShortcut && reader.unreached[0])
    usage.forEach((line) => {
      replaceAliases(reader, line.pattern, []);
    });
}

/** An option that the line names itself has that place only. */
function narrowSections(reader: Reader, usage: UsageLine[]): void {
  for (const line of usage) {
    const leaves = leavesOf(line.pattern);
    const named = new Set(leaves.map((leaf) => (leaf as Leaf).key));
    for (const leaf of leaves as Draft<Leaf | Shortcut>[]) {
      if (leaf.type !== 'shortcut') continue;
      if (leaf.keys.some((key) => named.has(key))) leaf.keys = leaf.keys.filter((key) => !named.has(key));
      for (const key of leaf.keys) reader.unpinned.add(key);
    }
  }
}

/** Options that nothing reaches show that `[OPTION]...` or the like stands for them. */
function replaceAliases(reader: Reader, { children }: Branch, found: Pattern[]): void {
  const { unreached } = reader;
  for (const [at, node] of children.entries()) {
    if (!isBranch(node)) continue;
    const written = spelt(node);
    if (isAlias(written, unreached)) {
      reader.hasShortcut = true;
      // A second one gets a list of its own: `[FLAGS] [OPTIONS]` does not make each option repeat.
      const keys = found.push(node) > 1 ? [...unreached] : unreached;
      (children as Pattern[])[at] = { type: 'shortcut', keys, location: node.location };
    } else if (written !== '[<options>]+') replaceAliases(reader, node, found);
  }
}

function isAlias(written: string, unreached: string[]): boolean {
  if (/^\[OPTION(S\]|S?\+\]|\]\+)\+?$/.test(written)) return true;
  // These could as well be words of the author's, so more than help and version must be left for them.
  const likely = /^(\[(<options>|OPTION)\]|OPTIONS?\+|\[option(\+\]|\]\+)|\[(Options|flags|FLAGS)\+?\]\+?)$/;
  return likely.test(written) && !unreached.every(isHelpOrVersion);
}

/** One word with its brackets, and a plus for its dots, or else something that is no alias. */
function spelt(node: Pattern): string {
  if (!isBranch(node)) return (node as Leaf).key;
  const inner = node.children.length === 1 && spelt(node.children[0] as Pattern);
  return node.type === 'optional' ? `[${inner}]` : `${inner}+`;
}
