import type { Tokens } from '../argv/tokens.js';
import type { Leaf, UsageLine } from '../spec/types.js';
import { attemptAt, fits, never } from './attempt.js';
import { graphOf, type Step } from './graph.js';

/** How far the words alone get on a usage line, whatever the options. Errors, help and completion all read this. */
export interface Furthest {
  line: UsageLine;
  /** How many words it places. */
  reached: number;
  /** How many of them can be its commands. */
  commands: number;
  /** The commands and positionals that could take a word there. */
  expected: Leaf[];
}

const known = new WeakMap<Tokens, Furthest[]>();

/** The record for each line. It is worked out once, though one explanation reads it many times. */
export function progressOf(tokens: Tokens): Furthest[] {
  if (!known.has(tokens))
    known.set(
      tokens,
      tokens.program.spec.usage.map((line) => furthest(tokens, line)),
    );
  return known.get(tokens) as Furthest[];
}

/** Follows every way through the line at once, a word at a time. */
export function furthest(tokens: Tokens, line: UsageLine): Furthest {
  const attempt = attemptAt({ ...tokens, options: [] }, { lack: (leaf) => (leaf.type === 'option' ? 0 : never) });
  const steps = graphOf(attempt, line.pattern);
  const seenAt = steps.map(() => -1);
  let pending = [steps.length - 1];
  let commands = 0;
  for (let reached = 0; ; reached++) {
    const expected: Leaf[] = [];
    const onward: number[] = [];
    let isCommand = false;
    while (pending.length) {
      const at = pending.pop() as number;
      const { to, leaf, pile } = steps[at] as Step;
      if (seenAt[at] === reached) continue;
      seenAt[at] = reached;
      if (at > 0 && pile !== attempt.wordPile) {
        for (let index = to.length; index--; ) pending.push(to[index] as number);
        continue;
      }
      // A separator with no place is dropped, so all that waited before it waits after it too.
      if (reached === tokens.separator) onward.push(at);
      if (!leaf) continue;
      expected.push(leaf as Leaf);
      if (!fits(attempt, leaf, reached)) continue;
      onward.push(to[0] as number);
      isCommand ||= leaf.type === 'command' && reached !== tokens.separator;
    }
    if (onward.length === 0) return { line, reached, commands, expected };
    if (isCommand) commands++;
    pending = onward.reverse();
  }
}

/** The items with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  const scores = items.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), 0);
  return items.filter((_, at) => scores[at] === highest);
}
