import type { Given, Tokens } from '../argv/tokens.js';
import { chosen } from '../spec/choices.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';

/** Things of one kind that the pattern draws on: the uses of an option, or the words. */
export interface Pile {
  left: number;
  /** For the search: how many places an option has on the line at hand. None once a repeat takes it whole. */
  places?: number;
}

export interface OptionPile extends Pile {
  key: string;
  /** The pinned value that its uses share, if they have one, or `true` where they are bare. */
  pin: string | boolean | undefined;
  /** How many of them one place takes. */
  most: number;

  /** The place of each among the options. They are taken from the first on. */
  order: number[];
  places: number;
  /** For the search: whether a place on the line at hand may depend on getting it. */
  isContested?: boolean;
}

/** A leaf took `count` from a pile. With no pile it was passed with nothing typed for it; with no leaf, words were surplus. */
export interface Take {
  leaf: Leaf | Shortcut | undefined;
  pile: Pile | undefined;
  count: number;
}

/** How much a reading may overlook. */
export interface Slack {
  /** The cost of passing a leaf with nothing typed for it, or `never`. */
  lack?(leaf: Leaf, isGiven: boolean): number;
  /** Whether an optional part must match all the same. */
  demands?(node: Pattern): boolean;
  /** Whether words may be left over. */
  allowsSurplus?: boolean;
}

export const never = 1e9;

/** The place of a separator that was dropped. Any `--` left is then a value, and cannot take its part. */
export const dropped = -2;

/** Matching with options in any order is NP-hard, so steps are counted. This is thrown when they run out. */
export const overBudget = {
  code: 'too-complex',
  lines: [],
  message: 'There are too many ways to read this command line.',
};

export interface Budget {
  /** The steps that are left. */
  budget: number;
}

export function budgetFor(size: number): number {
  return 8e6 + 80 * size;
}

/** One try at placing a command line. Every change goes through `take`, so that `undo` leaves no trace. */
export interface Attempt extends Pick<Tokens, 'words' | 'separator'>, Budget {
  slack: Slack;
  piles: OptionPile[];
  pilesByKey: Map<string, OptionPile[]>;
  wordPile: Pile;
  takes: Take[];
  /** How many words and options are not yet placed. */
  left: number;
  /** Whether an option with one value is given twice, which overlapping shortcuts would let through. */
  isDoubled?: boolean;
}

export function attemptAt(tokens: Tokens, slack: Slack): Attempt {
  const left = tokens.words.length + tokens.options.length;
  const attempt: Attempt = {
    words: tokens.words,
    separator: tokens.separator,
    slack,
    piles: [],
    pilesByKey: new Map(),
    wordPile: { left: tokens.words.length },
    takes: [],
    left,
    budget: budgetFor(left),
  };
  // Uses of an option differ only by the values that some line pins, so they are counted by those.
  tokens.options.forEach((given, at) => {
    const { key, repeats, repeatable } = given.option;
    const pins = tokens.program.pinned.get(key);
    const pin = pins && pinOf(pins, given);
    const known = attempt.pilesByKey.get(key) ?? [];
    let pile = known.find((each) => each.pin === pin);
    attempt.isDoubled ||= known[0] && !repeats;
    if (!pile) {
      pile = { key, pin, most: repeatable ? never : 1, left: 0, places: 0, order: [] };
      attempt.pilesByKey.set(key, [...known, pile]);
      attempt.piles.push(pile);
    }
    pile.left = pile.order.push(at);
  });
  return attempt;
}

function pinOf(pins: Set<string>, { option, value }: Given): string | boolean {
  const spelt = chosen(option.tags.choices, String(value)) ?? (value as string);
  return value === true || (pins.has(spelt) && spelt);
}

export function cursorOf(attempt: Attempt): number {
  return attempt.words.length - attempt.wordPile.left;
}

export function take(attempt: Attempt, leaf: Take['leaf'], pile: Pile | undefined, count: number): true {
  attempt.takes.push({ leaf, pile, count });
  if (pile) pile.left -= count;
  attempt.left -= count;
  return true;
}

/** Goes back to when there were `length` takes. */
export function undo(attempt: Attempt, length: number): false {
  while (attempt.takes.length > length) {
    const { pile, count } = attempt.takes.pop() as Take;
    if (pile) pile.left += count;
    attempt.left += count;
  }
  return false;
}

export function spend(attempt: Budget, steps: number): void {
  attempt.budget -= steps;
  if (attempt.budget < 0) throw overBudget;
}

/** Whether a command or a positional can take the word at `cursor`. With no leaf, whether it can be surplus. */
export function fits(attempt: Attempt, leaf: Take['leaf'], cursor: number): boolean {
  if (leaf?.type !== 'command') return cursor < attempt.words.length && cursor !== attempt.separator;
  return attempt.words[cursor] === leaf.key && !(attempt.separator === dropped && leaf.key === '--');
}

/** The piles that a leaf may draw on. */
export function pilesFor(attempt: Attempt, leaf: Leaf | Shortcut): OptionPile[] {
  if (leaf.type === 'shortcut') return attempt.piles.filter((pile) => reaches(leaf, pile.key));
  return (attempt.pilesByKey.get(leaf.key) ?? []).filter(
    (pile) => !leaf.pins || (pile.pin === true ? leaf.mayBeBare : leaf.pins.includes(pile.pin as string)),
  );
}

export function costOfLacking(attempt: Attempt, leaf: Leaf): number {
  return attempt.slack.lack?.(leaf, attempt.pilesByKey.has(leaf.key)) ?? never;
}

const keySets = new WeakMap<readonly string[], Set<string>>();

export function reaches(leaf: Leaf | Shortcut, key: string): boolean {
  if (leaf.type !== 'shortcut') return leaf.key === key;
  if (!keySets.has(leaf.keys)) keySets.set(leaf.keys, new Set(leaf.keys));
  return (keySets.get(leaf.keys) as Set<string>).has(key);
}
