import { distinct } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { withVisibleLines } from '../match/visible.js';
import type { UsageLine } from '../spec/types.js';
import { oneOf, quoted } from '../text/prose.js';
import { printable } from '../text/terminal.js';
import { nearestLines } from './nearest.js';

export type ErrorCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'unknown-command'
  | 'missing'
  | 'conflict'
  | 'repeated'
  | 'unexpected-argument'
  | 'too-complex';

/** A mistake in the command line. */
export interface UsageError {
  code: ErrorCode;
  /** A sentence or two, with any suggestion and without the usage. */
  message: string;
  /** The place in argv of the word at fault, where there is one. */
  index?: number;
  /** The keys concerned, as the help text spells them: those that are missing, in conflict or wrongly given. */
  keys: string[];
  /** What the user may have meant. */
  suggestions: string[];
  /** The usage lines that the user was nearest to. */
  usage: string[];
}

/** A `UsageError` before its message is made safe to print and its lines are turned into text. */
export interface Mistake extends Pick<UsageError, 'code' | 'message' | 'index'> {
  keys?: string[];
  suggestions?: string[];
  /** By default, the nearest that take its first key. */
  lines?: readonly UsageLine[];
}

const mostLines = 10;

export function usageErrorOf(
  candidate: Candidate,
  { code, message, index, keys = [], suggestions = [], lines }: Mistake,
): UsageError {
  const shownLines = lines ?? nearestLines(withVisibleLines(candidate), keys[0]);
  const meant = oneOf(suggestions.map((word) => (word[0] === '-' ? word : quoted(word))));
  return {
    code,
    message: printable(meant ? `${message} Did you mean ${meant}?` : message),
    index,
    keys: distinct(keys),
    suggestions,
    usage: distinct(shownLines)
      .slice(0, mostLines)
      .map(({ text }) => text),
  };
}
