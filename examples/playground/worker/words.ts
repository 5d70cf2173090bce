// Labels each word of a command line with what took it.

import type { Tokens } from '../../../src/argv/tokens.js';
import { groupBy } from '../../../src/collections.js';
import type { Match } from '../../../src/match/match.js';
import type { Leaf } from '../../../src/spec/types.js';
import type { Word } from '../jobs.js';
import type { Trace } from './trace.js';

type Label = Omit<Word, 'text'>;
type Labels = [index: number | undefined, label: Label][];

export function labelWords(argv: readonly string[], { outcome, tokens, match }: Trace): Word[] {
  const separator = tokens.separator === undefined ? undefined : tokens.wordIndexes[tokens.separator];
  // A later label replaces an earlier one.
  const labels = new Map<number | undefined, Label>([
    ...optionLabels(argv, tokens, outcome.kind === 'ok' ? match : undefined),
    ...tokens.wordIndexes.map((index): Labels[number] => [index, unplaced]),
    ...tokens.unknown.map(({ index }): Labels[number] => [index, leftOver]),
    ...(match ? placedLabels(match) : []),
    [separator, { role: 'command', label: 'separator' }],
  ]);
  if (outcome.kind === 'error') {
    labels.set(outcome.error.index, { role: 'mistake', label: outcome.error.code.replaceAll('-', ' ') });
  }
  return argv.map((text, index) => ({ text, ...(labels.get(index) ?? unplaced) }));
}

const unplaced: Label = { role: 'other', label: 'not placed' };
const leftOver: Label = { role: 'other', label: 'left over' };

function optionLabels(argv: readonly string[], tokens: Tokens, match: Match | undefined): Labels {
  const counted = new Set((match?.tokens ?? tokens).options.map(({ index }) => index));
  const labels: Labels = [];
  for (const [index, uses] of groupBy(tokens.options, (use) => use.index)) {
    const keys = uses.map(({ option }) => option.key);
    const overridden: Label | undefined = counted.has(index) ? undefined : { role: 'other', label: 'overridden' };
    labels.push([index, overridden ?? { role: 'option', label: keys.join(' ') }]);
    // The first value may be attached to the name. The others are the next words.
    const values = [uses.at(-1)?.value].flat();
    const next = values.slice(argv[index + 1] === values[0] ? 0 : 1);
    for (const at of next.keys()) {
      labels.push([index + 1 + at, overridden ?? { role: 'option', label: `value of ${keys.at(-1)}` }]);
    }
  }
  return labels;
}

function placedLabels({ placements, tokens }: Match): Labels {
  const leaves = placements.flatMap((placement) => {
    if (placement.kind !== 'words' && placement.kind !== 'surplus') return [];
    return Array.from({ length: placement.count }, () => (placement.kind === 'words' ? placement.leaf : undefined));
  });
  return leaves.map((leaf, at) => [tokens.wordIndexes[at], leaf ? labelOf(leaf, tokens.words[at]) : leftOver]);
}

function labelOf({ type, key }: Leaf, word: string | undefined): Label {
  if (type === 'positional') return { role: 'value', label: key };
  return { role: 'command', label: word === key ? 'command' : `alias of ${key}` };
}
