// A usage line is shadowed where an earlier one wins every command line that it takes.

import type { Budget } from '../../match/budget.js';
import type { Program } from '../../parser/program.js';
import { isBranch, keysOf, reaches } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';
import { costOf, longestSample, mostSamples, optionIn, type Profile, readAlike, winnerAmong } from './contest.js';
import type { Problem } from './finding.js';
import { type Sampling, samplesOf } from './samples.js';

export function shadowOf(program: Program, later: Profile, earlier: Profile[], budget: Budget): Problem | undefined {
  let doubt: Problem | undefined;
  for (const rival of earlier) {
    const verdict = mayShadow(rival, later) ? shadows(program, rival, later, budget) : 'no';
    const { line } = rival.line.location;
    if (verdict === 'yes') {
      const message = `This line is never used: line ${line} takes all that it does. Remove it, or put it first.`;
      return { code: 'hidden-line', message };
    }
    if (verdict === 'unknown') {
      const message = `There are too many command lines to try whether line ${line} takes all that this one does. Put this line first, or give it a command of its own.`;
      doubt ??= { code: 'unchecked', message };
    }
  }
  return doubt;
}

/** A quick test that spares most pairs the matcher. */
function mayShadow(rival: Profile, later: Profile): boolean {
  if (later.hasPositional && !rival.hasPositional) return false;
  for (const leaf of later.leaves) {
    if (leaf.type !== 'option' && leaf.type !== 'command') continue;
    const isWord = leaf.type === 'command' && (rival.hasPositional || leaf.key === '--');
    if (!isWord && !rival.named.has(leaf.key) && !rival.shortcuts.some((each) => reaches(each, leaf.key))) return false;
  }
  return (
    rival.scope === later.scope ||
    [...keysOf(later.line.pattern)].every((key) => readAlike(key, later.scope, rival.scope))
  );
}

function shadows(program: Program, rival: Profile, later: Profile, budget: Budget): 'yes' | 'no' | 'unknown' {
  const pair = [rival, later];
  let count = 0;
  for (const sample of samplesOf(withoutSharedOptions(later, rival), samplingFor(later, rival))) {
    budget.spend(costOf(pair, sample));
    if (sample.length > longestSample || ++count > mostSamples) return 'unknown';
    if (winnerAmong(program, pair, later, sample)?.line === later.line) return 'no';
  }
  return count > 0 ? 'yes' : 'no';
}

/** An option that both lines take or leave freely makes no difference, and would double the samples. */
function withoutSharedOptions(later: Profile, rival: Profile): Pattern {
  const [own, others] = [freeOptions(later), freeOptions(rival)];
  const isShared = (key: string) => own.has(key) && others.has(key);
  const pruned = (node: Pattern): Pattern[] => {
    if (isBranch(node)) return [{ ...node, children: node.children.flatMap(pruned) }];
    if (node.type !== 'shortcut') return isShared(node.key) ? [] : [node];
    const isOnBoth = (keys: readonly string[]) => [later, rival].every((each) => isOnlyShortcut(each, keys));
    return isOnBoth(node.keys) ? [] : [{ ...node, keys: node.keys.filter((key) => !isShared(key)) }];
  };
  const { pattern } = later.line;
  return { ...pattern, children: pattern.children.flatMap(pruned) };
}

function isOnlyShortcut({ line, shortcuts: [only, second] }: Profile, keys: readonly string[]): boolean {
  return only?.keys === keys && !second && line.pattern.children.includes(only);
}

/** The options that a line names once, in brackets of their own. */
function freeOptions({ line, leaves }: Profile): Set<string> {
  const places = new Map<string, number>();
  for (const leaf of leaves) if (leaf.type === 'option') places.set(leaf.key, (places.get(leaf.key) ?? 0) + 1);
  const optional = line.pattern.children.flatMap((node) => (node.type === 'optional' ? node.children : []));
  return new Set(
    optional.flatMap((node) => (node.type === 'option' && !node.pins && places.get(node.key) === 1 ? node.key : [])),
  );
}

function samplingFor({ scope }: Profile, rival: Profile): Sampling {
  // A value that is spelt like an optional command can lead the rival astray.
  const commands = rival.leaves.flatMap((leaf) => (leaf.type === 'command' && leaf.key !== '--' ? leaf.key : []));
  const words = ['', ...commands.filter((key) => !rival.required.has(key))];
  const valuesOf = ({ type, key, pins }: Leaf): readonly string[] =>
    type === 'command' ? [key] : type === 'positional' ? words : (pins ?? ['', ...(optionIn(scope, key)?.pins ?? [])]);
  return {
    valuesOf,
    many: Math.min(rival.leaves.length, longestSample) + 1,
  };
}
