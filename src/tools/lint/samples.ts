import { isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';

/** One word or option of a command line. An option with no pinned value has `''`. */
export interface Typed {
  type: 'word' | 'option';
  key: string;
  value: string;
}

export interface Sampling {
  /** What may be typed for a leaf. */
  valuesOf(leaf: Leaf): readonly string[];
  /** How many rounds of a repeat count as "any number". */
  many: number;
}

/** The command lines that a pattern takes, one at a time. A repeat goes round once, twice and many times. */
export function* samplesOf(node: Pattern, sampling: Sampling): Iterable<Typed[]> {
  if (node.type === 'shortcut') {
    const options = node.keys.map((key): Leaf => ({ type: 'option', key, location: node.location }));
    return yield* samplesOf({ type: 'optional', children: options, location: node.location }, sampling);
  }
  if (!isBranch(node)) {
    const type = node.type === 'option' ? 'option' : 'word';
    return yield* sampling.valuesOf(node).map((value): Typed[] => [{ type, key: node.key, value }]);
  }
  const parts = node.children.map((child) => () => samplesOf(child, sampling));
  switch (node.type) {
    case 'sequence':
      return yield* product(parts);
    case 'optional':
      return yield* product(parts.map(orNothing));
    case 'choice':
      for (const part of parts) yield* part();
      return;
    case 'some':
      for (const order of [parts, parts.toReversed()]) {
        for (const sample of product(order.map(orNothing))) if (sample.length > 0) yield sample;
      }
      return;
    case 'repeat':
      yield* product(parts);
      yield* product([...parts, ...parts]);
      for (const round of product(parts)) yield Array.from({ length: sampling.many }, () => round).flat();
  }
}

type Part = () => Iterable<Typed[]>;

function orNothing(part: Part): Part {
  return function* () {
    let isEmptyAlready = false;
    for (const sample of part()) {
      isEmptyAlready ||= sample.length === 0;
      yield sample;
    }
    if (!isEmptyAlready) yield [];
  };
}

/** Halving keeps the recursion shallow on a long line. */
function* product(parts: Part[]): Iterable<Typed[]> {
  if (parts.length < 2) return yield* parts[0]?.() ?? [[]];
  const half = parts.length >> 1;
  for (const left of product(parts.slice(0, half))) {
    for (const right of product(parts.slice(half))) yield [...left, ...right];
  }
}
