// Lets usage lines compete for a sample command line. The matcher is the judge.

import { readInScope } from '../../match/command-line.js';
import { type Match, type MatchInput, match } from '../../match/match.js';
import type { Program } from '../../parser/program.js';
import type { Scope } from '../../spec/scope.js';
import { isWord, leavesOf } from '../../spec/tree.js';
import type { Leaf, OptionSpec, Pattern, Shortcut, UsageLine } from '../../spec/types.js';
import type { Typed } from './samples.js';

/** What is asked of a line again for each of its rivals. */
export interface Profile {
  line: UsageLine;
  scope: Scope;
  leaves: (Leaf | Shortcut)[];
  words: Leaf[];
  /** The commands and options that it names. */
  named: Set<string>;
  shortcuts: Shortcut[];
  /** The commands and options that it cannot do without. */
  required: Set<string>;
  hasPositional: boolean;
}

export function profileOf({ scopes }: Program, line: UsageLine): Profile {
  const leaves = leavesOf(line.pattern);
  const keysAmong = (nodes: readonly Pattern[]) =>
    nodes.flatMap((node) => (node.type === 'option' || node.type === 'command' ? node.key : []));
  return {
    line,
    scope: scopes(line.scope),
    leaves,
    words: leaves.filter(isWord),
    named: new Set(keysAmong(leaves)),
    shortcuts: leaves.filter((leaf) => leaf.type === 'shortcut'),
    required: new Set(keysAmong(line.pattern.children)),
    hasPositional: leaves.some(({ type }) => type === 'positional'),
  };
}

/** The match that wins among these lines alone. A line that would read an option of the sample otherwise stays out. */
export function winnerAmong(program: Program, rivals: Profile[], owner: Profile, sample: Typed[]): Match | undefined {
  const rules = { ...program, spec: { ...program.spec, usage: rivals.map(({ line }) => line) } };
  const words = sample.filter(({ type }) => type === 'word').map(({ value }) => value);
  const uses = sample.filter(({ type }) => type === 'option');
  const { tokens } = readInScope(rules, [], words);
  const inputs = rivals
    .filter(({ scope }) => uses.every(({ key }) => readAlike(key, owner.scope, scope)))
    .map(({ line, scope }): MatchInput => {
      const options = uses.flatMap(({ key, value }, index) => {
        const option = optionIn(scope, key);
        return option ? { option, name: key, value, index } : [];
      });
      return { lines: [line], tokens: { ...tokens, options } };
    });
  return match(inputs, () => ({}));
}

/** Whether every way to type an option in one scope means the same in another. */
export function readAlike(key: string, own: Scope, other: Scope): boolean {
  const [option, counterpart] = [optionIn(own, key), optionIn(other, key)];
  if (own === other || !option) return true;
  return (
    option.repeatable === counterpart?.repeatable &&
    option.names.every((name) => {
      const [a, b] = [own.spellings.get(name), other.spellings.get(name)];
      return a?.option.key === b?.option.key && a?.form.kind === b?.form.kind && a?.form.min === b?.form.min;
    })
  );
}

export function optionIn({ elements }: Scope, key: string): OptionSpec | undefined {
  const element = elements.get(key);
  return element?.type === 'option' ? element : undefined;
}

/** A line with more command lines than this, or longer ones, is left unchecked. */
export const mostSamples = 2000;
export const longestSample = 200;

export function costOf(rivals: Profile[], sample: Typed[]): number {
  return rivals.reduce((sum, { leaves }) => sum + 100 + 10 * leaves.length, 10 * sample.length);
}
