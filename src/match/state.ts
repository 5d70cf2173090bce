import type { Tokens } from '../argv/tokens.js';
import { namesCommand } from '../spec/commands.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';
import { Budget } from './budget.js';
import { type OptionCount, OptionCounts } from './counts.js';

/** What a match may overlook. */
export interface MatchOptions {
  /** The cost of passing a leaf with nothing typed for it. Without this, or where it gives `Infinity`, none can be. */
  costOfMissing?(leaf: Leaf, isOptionGiven: boolean): number;
  /** Whether an optional part must match all the same. */
  mustMatch?(node: Pattern): boolean;
  /** Whether words may be left over. */
  allowsSurplus?: boolean;
}

/** Something that the search remembers on its way, such as that a member of an `||` is used. */
export interface Mark {
  isSet: boolean;
}

export type Placement =
  | { kind: 'words'; leaf: Leaf; count: number }
  | { kind: 'surplus'; count: number }
  | { kind: 'options'; leaf: Leaf | Shortcut; from: OptionCount; count: number }
  | { kind: 'missing'; leaf: Leaf };

export type Change = Placement | { kind: 'toggle'; mark: Mark };

/** How much of a command line is placed so far. Every change goes on a trail, so that it can be undone. */
export class MatchState {
  readonly trail: Change[] = [];
  readonly counts: OptionCounts;
  /** The first word that is not yet placed. */
  cursor = 0;
  /** How many words and options are not yet placed. */
  left: number;

  constructor(
    readonly tokens: Tokens,
    readonly options: MatchOptions,
    readonly budget = new Budget(tokens.words.length + tokens.options.length),
  ) {
    this.counts = new OptionCounts(tokens.options);
    this.left = tokens.words.length + tokens.options.length;
  }

  apply(change: Change): void {
    this.trail.push(change);
    this.shift(change, 1);
  }

  undoTo(trailLength: number): void {
    while (this.trail.length > trailLength) {
      const change = this.trail.pop();
      if (change) this.shift(change, -1);
    }
  }

  costOfMissing(leaf: Leaf): number {
    return this.options.costOfMissing?.(leaf, this.counts.has(leaf.key)) ?? Infinity;
  }

  private shift(change: Change, direction: 1 | -1): void {
    if (change.kind === 'missing') return;
    if (change.kind === 'toggle') {
      change.mark.isSet = !change.mark.isSet;
      return;
    }
    const count = direction * change.count;
    this.left -= count;
    if (change.kind === 'options') change.from.left -= count;
    else this.cursor += count;
  }
}

/** Whether a command or a positional can take the word at `cursor`. */
export function takesWord(tokens: Tokens, leaf: Leaf, cursor: number): boolean {
  if (leaf.type !== 'command') return isFreeWord(tokens, cursor);
  return namesCommand(tokens.words[cursor], leaf) && !(tokens.isSeparatorDropped && leaf.key === '--');
}

/** Whether there is a word at `cursor` that may be a value, or be left over. */
export function isFreeWord(tokens: Tokens, cursor: number): boolean {
  return cursor < tokens.words.length && cursor >= tokens.commandCount && cursor !== tokens.separator;
}
