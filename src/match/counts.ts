// Options may stand anywhere in argv, so the matcher only counts them.

import type { OptionUse } from '../argv/tokens.js';
import { distinct } from '../collections.js';
import { choiceNamed, separated } from '../spec/tags.js';
import { reaches } from '../spec/tree.js';
import type { Leaf, Shortcut } from '../spec/types.js';

/** Uses of one option that no place in the usage can tell apart. */
export interface OptionCount {
  readonly key: string;
  /** What a place with pins sees in them: the pinned values that they have, no value, or some other. */
  readonly values: readonly string[] | 'bare' | 'other';
  /** How many of them a shortcut takes. */
  readonly mostAtOnce: number;
  /** Where each stands among the options. They are taken from the first on. */
  readonly order: number[];
  /** How many are not yet placed. */
  left: number;
}

export class OptionCounts {
  readonly all: OptionCount[] = [];
  /** Whether an option with one value is given twice, which two shortcuts that overlap would let through. */
  readonly isDoubled: boolean = false;
  private readonly byKey = new Map<string, OptionCount[]>();

  constructor(uses: readonly OptionUse[]) {
    for (const [at, use] of uses.entries()) {
      const { key, repeats, repeatable } = use.option;
      const values = valuesOf(use);
      const known = this.byKey.get(key) ?? [];
      this.isDoubled ||= known.length > 0 && !repeats;
      let count = known.find((each) => areSame(each.values, values));
      if (!count) {
        count = { key, values, mostAtOnce: repeatable ? Infinity : 1, order: [], left: 0 };
        this.byKey.set(key, [...known, count]);
        this.all.push(count);
      }
      count.left = count.order.push(at);
    }
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  /** Those that a place may take from. */
  at(place: Leaf | Shortcut): readonly OptionCount[] {
    if (place.type === 'shortcut') return this.all.filter(({ key }) => reaches(place, key));
    const { pins, mayBeBare } = place;
    const counts = this.byKey.get(place.key) ?? [];
    if (!pins) return counts;
    return counts.filter(({ values }) =>
      values === 'bare' ? mayBeBare : values !== 'other' && values.every((value) => pins.includes(value)),
    );
  }
}

function valuesOf({ option: { pins, tags }, value }: OptionUse): OptionCount['values'] {
  if (!pins || value === false) return 'other';
  if (value === true) return 'bare';
  const values = separated(tags, String(value)).map((text) => choiceNamed(tags.choices, text) ?? text);
  return values.every((text) => pins.includes(text)) ? distinct(values).sort() : 'other';
}

function areSame(a: OptionCount['values'], b: OptionCount['values']): boolean {
  return typeof a === 'string' || typeof b === 'string'
    ? a === b
    : a.length === b.length && a.every((value, at) => value === b[at]);
}
