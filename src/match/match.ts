import type { Tokens } from '../argv/tokens.js';
import type { Branch, Leaf, UsageLine } from '../spec/types.js';
import { type Attempt, attemptAt, dropped, type Slack, type Take, undo } from './attempt.js';
import { greedy } from './greedy.js';
import { search } from './search.js';

/** A way to place a whole command line on one usage line. */
export interface Reading {
  line: UsageLine;
  /** Without their separator, if the line has no place for it. */
  tokens: Tokens;
  takes: Take[];
  /** The takes of words, in order. */
  runs: (Take & { leaf: Leaf | undefined })[];
  /** How many words no leaf took. */
  surplus: number;
}

/**
 * Finds the reading that wins: docopt's before any other, and one that places the separator before one that drops it.
 * Throws `overBudget` where the pattern is a puzzle.
 */
export function match(
  given: Tokens,
  slack: Slack,
  lines = given.program.spec.usage,
  readers = [greedy, search],
): Reading | undefined {
  let best: Reading | undefined;
  for (let tokens = given; ; tokens = withoutSeparator(tokens)) {
    for (const read of readers) {
      const attempt = attemptAt(tokens, slack);
      for (const line of lines) {
        if (!attempt.isDoubled && mayStart(attempt, line.pattern) && read(attempt, line.pattern)) {
          const takes = [...attempt.takes];
          const runs = takes.filter((take) => take.pile === attempt.wordPile) as Reading['runs'];
          let surplus = 0;
          for (const run of runs) if (!run.leaf) surplus += run.count;
          // Any line can leave words over, so the one that leaves the fewest wins.
          if (!best || surplus < best.surplus) best = { line, tokens, takes, runs, surplus };
          if (!surplus) return best;
        }
        undo(attempt, 0);
      }
    }
    if (tokens.separator < 0) return best;
  }
}

/** A reading in which anything may be lacking. There is one if typing more could make the command line valid. */
export function partialReading(tokens: Tokens, lines?: readonly UsageLine[]): Reading | undefined {
  return match(tokens, { lack: () => 1, allowsSurplus: tokens.program.allowUnknown }, lines);
}

/** Drops a line whose leading commands are not the leading words. */
function mayStart(attempt: Attempt, pattern: Branch): boolean {
  let cursor = 0;
  for (const node of pattern.children) {
    if (node.type === 'option' || node.type === 'shortcut') continue;
    if (
      node.type !== 'command' ||
      attempt.slack.allowsSurplus ||
      (attempt.slack.lack && cursor === attempt.words.length)
    )
      break;
    if (attempt.words[cursor++] !== node.key) return false;
  }
  return true;
}

function withoutSeparator(tokens: Tokens): Tokens {
  return {
    ...tokens,
    words: tokens.words.toSpliced(tokens.separator, 1),
    wordIndexes: tokens.wordIndexes.toSpliced(tokens.separator, 1),
    separator: dropped,
  };
}
