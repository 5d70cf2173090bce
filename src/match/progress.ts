// How far the words alone get on a usage line, whatever the options. Errors, help and completion all ask this.

import { emptyTokens, type OptionUse, type Tokens } from '../argv/tokens.js';
import { best } from '../collections.js';
import { keysOf } from '../spec/tree.js';
import type { Leaf, UsageLine } from '../spec/types.js';
import { graphOf } from './graph.js';
import type { MatchInput } from './match.js';
import { MatchState, takesWord } from './state.js';
import type { Graph, Step } from './steps.js';

export interface Progress {
  line: UsageLine;
  /** How many words it places. */
  reached: number;
  /** How many of them can be its commands. */
  commands: number;
  /** The commands and positionals that could take a word there. */
  expected: Leaf[];
}

const progressByInput = new WeakMap<MatchInput, Progress[]>();
const graphByLine = new WeakMap<UsageLine, Graph>();

/** That of each line. It is worked out once, though one explanation reads it many times. */
export function progressOf(input: MatchInput): Progress[] {
  const progress = progressByInput.get(input) ?? input.lines.map((line) => progressOn(line, input.tokens));
  progressByInput.set(input, progress);
  return progress;
}

/** How many of the words some line can place. */
export function wordsReached(input: MatchInput): number {
  return progressOf(input).reduce((most, { reached }) => Math.max(most, reached), 0);
}

/** The lines on which the most words can be commands. */
export function linesOfCommand(input: MatchInput): Progress[] {
  return best(progressOf(input), ({ commands }) => commands);
}

/** The uses of the options that those lines have. */
export function usesOfCommand(input: MatchInput): OptionUse[] {
  const keys = linesOfCommand(input).map(({ line }) => keysOf(line.pattern));
  return input.tokens.options.filter(({ option }) => keys.some((own) => own.has(option.key)));
}

/** Follows every way through the line at once, a word at a time. */
export function progressOn(line: UsageLine, tokens: Tokens): Progress {
  const { start, steps } = graphWithoutOptions(line);
  const lastSeenAt = new Array<number | undefined>(steps.length);
  let pending = [start];
  let commands = 0;
  for (let reached = 0; ; reached++) {
    const expected: Leaf[] = [];
    const onward: Step[] = [];
    let isCommand = false;
    for (let step = pending.pop(); step; step = pending.pop()) {
      if (lastSeenAt[step.id] === reached) continue;
      lastSeenAt[step.id] = reached;
      if (step.kind !== 'word' && step.kind !== 'end') {
        for (const next of step.to.toReversed()) pending.push(next);
        continue;
      }
      // A separator with no place is dropped, so all that waited before it waits after it too.
      if (reached === tokens.separator) onward.push(step);
      if (step.kind === 'end') continue;
      expected.push(step.leaf);
      if (!takesWord(tokens, step.leaf, reached)) continue;
      onward.push(...step.to);
      isCommand ||= step.leaf.type === 'command' && reached !== tokens.separator;
    }
    if (onward.length === 0) return { line, reached, commands, expected };
    if (isCommand) commands++;
    pending = onward.reverse();
  }
}

function graphWithoutOptions(line: UsageLine): Graph {
  let graph = graphByLine.get(line);
  if (!graph) {
    const state = new MatchState(emptyTokens(), { costOfMissing: ({ type }) => (type === 'option' ? 0 : Infinity) });
    graph = graphOf(state, line.pattern, new Map());
    graphByLine.set(line, graph);
  }
  return graph;
}
