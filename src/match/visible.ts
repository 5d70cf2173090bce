// What is hidden stays out of errors, help and completion, unless the user typed it.

import { namesCommand, requiredCommands } from '../spec/commands.js';
import { isHiddenAt } from '../spec/scope.js';
import { hasPlaceFor, leavesOf } from '../spec/tree.js';
import type { Leaf, UsageLine } from '../spec/types.js';
import type { Candidate } from './command-line.js';
import { progressOn } from './progress.js';

export function withVisibleLines(candidate: Candidate): Candidate {
  const lines = candidate.lines.filter((line) => !line.hidden || isRevealed(candidate, line));
  return lines.length === candidate.lines.length ? candidate : { ...candidate, lines };
}

function isRevealed({ rules, tokens }: Candidate, line: UsageLine): boolean {
  const isTyped = (leaf: Leaf) =>
    leaf.type === 'option'
      ? tokens.options.some(({ option }) => option.key === leaf.key)
      : tokens.words.some((word) => namesCommand(word, leaf));
  // A command that only hidden lines have is as good as hidden.
  const isUnlisted = (leaf: Leaf) =>
    isHiddenAt(rules.scopes(line.scope), leaf) ||
    (leaf.type === 'command' && !rules.spec.usage.some((other) => !other.hidden && hasPlaceFor(other, leaf.key)));
  // `user list` does not reveal a hidden `env list`.
  const isMeant = (leaf: Leaf) =>
    !leaf.described || progressOn(line, tokens).commands > requiredCommands(line, leaf.key).length;
  return leavesOf(line.pattern).some(
    (leaf) => leaf.type !== 'shortcut' && isTyped(leaf) && isUnlisted(leaf) && isMeant(leaf),
  );
}
