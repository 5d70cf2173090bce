// A usage line as a graph of steps, for the search to walk.

import type { Leaf, Shortcut } from '../spec/types.js';
import type { OptionCount } from './counts.js';
import type { Mark } from './state.js';

export type Move =
  | { kind: 'end' }
  /** It only offers its ways on. A `loop` leads back to the start of a round. */
  | { kind: 'fork' | 'loop' }
  | { kind: 'word'; leaf: Leaf }
  | { kind: 'surplus' }
  /** It takes up to `most` uses. An optional one also passes where none is left. */
  | { kind: 'option'; leaf: Leaf | Shortcut; from: OptionCount; most: number; isOptional: boolean }
  /** It passes a leaf with nothing typed for it: a word after the last one, or an option whose uses are all placed. */
  | { kind: 'missing'; leaf: Leaf; counts: readonly OptionCount[]; cost: number }
  /** It follows the last place of some options, and fails if any use is left, so that a wrong turn ends at once. */
  | { kind: 'settle'; counts: OptionCount[] }
  /** It sets a mark. With `once`, it fails where that is set already. */
  | { kind: 'mark'; mark: Mark; once: boolean }
  | { kind: 'unmark'; marks: Mark[] };

/** `to` is where it can go on, in the order of preference. */
export type Step = Move & { id: number; to: Step[] };

/** A place in a repeat that can take any number of further uses, provided that the repeat was entered. */
export interface Overflow {
  leaf: Leaf | Shortcut;
  entered: Mark;
}

export interface Graph {
  start: Step;
  /** By id. A step leads to lower ids, unless it is a loop. */
  steps: Step[];
  marks: Mark[];
  overflows: Map<OptionCount, Overflow>;
}
