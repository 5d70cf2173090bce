// What is hidden stays out of errors, help and completion, unless the user typed it.

import { namesCommand } from '../spec/commands.js';
import { hasPlaceFor, leavesOf } from '../spec/tree.js';
import type { Leaf, UsageLine } from '../spec/types.js';
import type { Candidate } from './command-line.js';

export function isHidden({ scope }: Candidate, key: string): boolean {
  return scope.elements.get(key)?.tags.hidden === true;
}

export function withVisibleLines(candidate: Candidate): Candidate {
  const lines = candidate.lines.filter((line) => !line.hidden || isRevealed(candidate, line));
  return lines.length === candidate.lines.length ? candidate : { ...candidate, lines };
}

function isRevealed({ rules, tokens }: Candidate, line: UsageLine): boolean {
  const { elements } = rules.scopes(line.scope);
  const isTyped = (leaf: Leaf) =>
    leaf.type === 'option'
      ? tokens.options.some(({ option }) => option.key === leaf.key)
      : tokens.words.some((word) => namesCommand(word, leaf));
  // A command that only hidden lines have is as good as hidden.
  const isUnlisted = (leaf: Leaf) =>
    elements.get(leaf.key)?.tags.hidden ||
    (leaf.type === 'command' && !rules.spec.usage.some((other) => !other.hidden && hasPlaceFor(other, leaf.key)));
  return leavesOf(line.pattern).some((leaf) => leaf.type !== 'shortcut' && isTyped(leaf) && isUnlisted(leaf));
}
