// docopt's way to match: each element takes all that it can and never gives it back. It is the fast path too.
// Each function leaves the state as it was when it finds no match.

import { isBranch } from '../spec/tree.js';
import type { Branch, Leaf, Pattern, Shortcut } from '../spec/types.js';
import { withinBudget } from './budget.js';
import type { OptionCount } from './counts.js';
import { type Change, type MatchState, takesWord } from './state.js';

/** Whether the greedy match places everything. */
export function greedy(state: MatchState, pattern: Pattern): boolean {
  // It can take quadratic time where the search does not, so running out here is not the end.
  const result = withinBudget(() => matches(state, pattern));
  if (result.kind === 'too-complex' || !result.value) return false;
  const { words, separator, commandCount } = state.tokens;
  const areRestFree = state.cursor >= commandCount && (separator === undefined || separator < state.cursor);
  if (state.options.allowsSurplus && areRestFree) state.apply({ kind: 'surplus', count: words.length - state.cursor });
  return state.left === 0;
}

function matches(state: MatchState, node: Pattern): boolean {
  state.budget.spend(1);
  if (node.type === 'shortcut') return matchesShortcut(state, node);
  if (!isBranch(node)) return node.type === 'option' ? matchesOption(state, node) : matchesWord(state, node);
  switch (node.type) {
    case 'sequence':
    case 'optional':
      return matchesInTurn(state, node);
    case 'choice':
      return matchLongest(state, node.children) !== undefined;
    case 'some':
    case 'repeat':
      return matchesRun(state, node) || matchesRounds(state, node);
  }
}

function matchesShortcut(state: MatchState, leaf: Shortcut): boolean {
  state.budget.spend(state.counts.all.length);
  for (const from of state.counts.at(leaf)) {
    if (from.left > 0) state.apply({ kind: 'options', leaf, from, count: Math.min(from.left, from.mostAtOnce) });
  }
  return true;
}

function matchesOption(state: MatchState, leaf: Leaf): boolean {
  let from: OptionCount | undefined;
  for (const count of state.counts.at(leaf)) {
    if (count.left > 0 && (!from || nextUse(count) < nextUse(from))) from = count;
  }
  if (!from) return passes(state, leaf);
  state.apply({ kind: 'options', leaf, from, count: 1 });
  return true;
}

function nextUse({ order, left }: OptionCount): number {
  return order.at(-left) ?? Infinity;
}

function matchesWord(state: MatchState, leaf: Leaf): boolean {
  if (state.cursor === state.tokens.words.length) return passes(state, leaf);
  if (!takesWord(state.tokens, leaf, state.cursor)) return false;
  state.apply({ kind: 'words', leaf, count: 1 });
  return true;
}

function passes(state: MatchState, leaf: Leaf): boolean {
  if (state.costOfMissing(leaf) === Infinity) return false;
  state.apply({ kind: 'missing', leaf });
  return true;
}

function matchesInTurn(state: MatchState, { type, children }: Branch): boolean {
  const start = state.trail.length;
  for (const child of children) {
    if (!matches(state, child) && (type === 'sequence' || state.options.mustMatch?.(child))) {
      state.undoTo(start);
      return false;
    }
  }
  return true;
}

/** Matches the alternative that takes the most, the first on a tie, and returns it. */
function matchLongest(state: MatchState, alternatives: readonly Pattern[]): Pattern | undefined {
  const [first] = alternatives;
  if (first && alternatives.length === 1) return matches(state, first) ? first : undefined;
  const start = state.trail.length;
  let winner: { node: Pattern; left: number; changes: Change[] } | undefined;
  for (const node of alternatives) {
    if (matches(state, node) && (!winner || state.left < winner.left))
      winner = { node, left: state.left, changes: state.trail.slice(start) };
    state.undoTo(start);
  }
  if (!winner) return undefined;
  // Replaying the winner, rather than matching it again, keeps nested choices from doubling the work.
  for (const change of winner.changes) state.apply(change);
  state.budget.spend(winner.changes.length);
  return winner.node;
}

/** `<a>...` takes the words up to the separator or the end in one go. */
function matchesRun(state: MatchState, { type, children: [leaf] }: Branch): boolean {
  const { tokens, cursor } = state;
  if (type !== 'repeat' || leaf?.type !== 'positional' || !takesWord(tokens, leaf, cursor)) return false;
  const end = tokens.separator !== undefined && tokens.separator > cursor ? tokens.separator : tokens.words.length;
  state.apply({ kind: 'words', leaf, count: end - cursor });
  return true;
}

/** Matches the longest member again and again, until none takes anything. A member of an `||` is used once. */
function matchesRounds(state: MatchState, { type, children }: Branch): boolean {
  let members = children;
  for (let round = 0; ; round++) {
    const { left } = state;
    const start = state.trail.length;
    const winner = matchLongest(state, members);
    if (state.left === left) {
      if (round > 0) state.undoTo(start);
      return round > 0 || winner !== undefined;
    }
    if (type === 'some') members = members.filter((member) => member !== winner);
  }
}
