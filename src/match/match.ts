// All that can run out of steps here is to be called inside `withinBudget`.

import { type Tokens, withoutSeparator } from '../argv/tokens.js';
import { isAction, namesCommand } from '../spec/commands.js';
import type { Branch, Leaf, Pattern, UsageLine } from '../spec/types.js';
import { greedy } from './greedy.js';
import { search } from './search.js';
import { type MatchOptions, MatchState, type Placement } from './state.js';

/** Some tokens, and the usage lines to try them on. */
export interface MatchInput {
  lines: readonly UsageLine[];
  tokens: Tokens;
}

/** A way to place a whole command line on one usage line. */
export interface Match<Input = MatchInput> {
  input: Input;
  line: UsageLine;
  /** Without their separator, if the line has no place for it. */
  tokens: Tokens;
  /** Those of words are in the order of the words. */
  placements: Placement[];
  /** How many words no leaf took. */
  surplus: number;
}

type Strategy = (state: MatchState, pattern: Pattern) => boolean;

/** Finds the match that wins: one that places the separator before one that drops it, then docopt's before any other. */
export function match<Input extends MatchInput>(
  inputs: readonly Input[],
  optionsFor: (input: Input) => MatchOptions,
  strategies: readonly Strategy[] = [greedy, search],
): Match<Input> | undefined {
  let best: Match<Input> | undefined;
  for (const dropsSeparator of [false, true]) {
    for (const strategy of strategies) {
      for (const input of inputs) {
        if (dropsSeparator && input.tokens.separator === undefined) continue;
        const state = new MatchState(dropsSeparator ? withoutSeparator(input.tokens) : input.tokens, optionsFor(input));
        if (state.counts.isDoubled) continue;
        for (const line of input.lines) {
          const found =
            mayStart(state, line.pattern) && strategy(state, line.pattern) ? matchIn(state, input, line) : undefined;
          if (found?.surplus === 0) return found;
          // Any line can leave words over, so the one that leaves the fewest wins.
          if (found && (!best || found.surplus < best.surplus)) best = found;
          state.undoTo(0);
        }
      }
    }
  }
  return best;
}

/** A match in which anything may still be missing. */
export function matchUnfinished(input: MatchInput, allowsSurplus: boolean): Match | undefined {
  return match([input], () => ({ costOfMissing: () => 1, allowsSurplus }));
}

/** Whether typing more could make the command line valid. */
export function canBeCompleted(input: MatchInput, allowsSurplus: boolean): boolean {
  return matchUnfinished(input, allowsSurplus) !== undefined;
}

/** The commands of a match, joined by spaces. */
export function commandPathOf({ placements }: Match): string {
  let path = '';
  for (const placement of placements) {
    if (placement.kind === 'words' && isAction(placement.leaf))
      path += path === '' ? placement.leaf.key : ` ${placement.leaf.key}`;
  }
  return path;
}

/** For each word, the leaf that took it, if any did. */
export function takersOf({ placements }: Match): (Leaf | undefined)[] {
  const takers: (Leaf | undefined)[] = [];
  for (const placement of placements) {
    if (placement.kind !== 'words' && placement.kind !== 'surplus') continue;
    for (let at = 0; at < placement.count; at++) takers.push(placement.kind === 'words' ? placement.leaf : undefined);
  }
  return takers;
}

function matchIn<Input>({ tokens, trail }: MatchState, input: Input, line: UsageLine): Match<Input> {
  const placements = trail.filter((change) => change.kind !== 'toggle');
  let surplus = 0;
  for (const placement of placements) if (placement.kind === 'surplus') surplus += placement.count;
  return { input, line, tokens, placements, surplus };
}

/** Spares the matcher a line whose leading commands are not the leading words. */
function mayStart({ tokens: { words }, options }: MatchState, pattern: Branch): boolean {
  if (options.allowsSurplus) return true;
  let cursor = 0;
  for (const node of pattern.children) {
    if (node.type === 'option' || node.type === 'shortcut') continue;
    if (node.type !== 'command' || (options.costOfMissing && cursor === words.length)) break;
    if (!namesCommand(words[cursor++], node)) return false;
  }
  return true;
}
