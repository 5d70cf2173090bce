// A usage line is hidden where an earlier one wins every command line that it takes. The matcher is the judge.

import { emptyTokens, type Tokens } from '../../argv/tokens.js';
import { append } from '../../collections.js';
import { Budget, withinBudget } from '../../match/budget.js';
import { match } from '../../match/match.js';
import type { Program } from '../../parser/program.js';
import type { Scope } from '../../spec/scope.js';
import { isBranch, isHelpLine, leavesOf, reaches } from '../../spec/tree.js';
import type { Leaf, OptionSpec, Pattern, Shortcut, UsageLine } from '../../spec/types.js';
import type { Finding } from './finding.js';
import { type Sampling, samplesOf, type Typed } from './samples.js';

// A line with more command lines than this, or longer ones, is given the benefit of the doubt.
const mostSamples = 500;
const longestSample = 200;

interface Profile {
  line: UsageLine;
  leaves: ReturnType<typeof leavesOf>;
  /** The commands and options that it names. */
  named: Set<string>;
  shortcuts: Shortcut[];
  /** The commands and options that it cannot do without. */
  required: Set<string>;
  hasPositional: boolean;
}

export function hiddenLines(program: Program): Finding[] {
  const findings: Finding[] = [];
  const budget = new Budget(program.spec.usage.length);
  /** The earlier lines, each under the last key that it requires, or under `''`. */
  const earlier = new Map<string, Profile[]>();
  withinBudget(() => {
    for (const line of program.spec.usage) {
      const later = profileOf(line);
      const rivals = isHelpLine(line) ? [] : ['', ...later.named].flatMap((key) => earlier.get(key) ?? []);
      budget.spend(rivals.length);
      const hider = rivals.find(
        (rival) => mayHide(rival, later) && hides(program.scopes(line.scope), rival, later, budget),
      );
      if (!hider) append(earlier, [...later.required].at(-1) ?? '', later);
      else {
        const message = `This line is never used: line ${hider.line.location.line} takes all that it does. Remove it, or put it first.`;
        findings.push({ ...line.location, code: 'hidden-line', message });
      }
    }
  });
  return findings;
}

function profileOf(line: UsageLine): Profile {
  const leaves = leavesOf(line.pattern);
  const keysAmong = (nodes: readonly Pattern[]) =>
    nodes.flatMap((node) => (node.type === 'option' || node.type === 'command' ? node.key : []));
  return {
    line,
    leaves,
    named: new Set(keysAmong(leaves)),
    shortcuts: leaves.filter((leaf) => leaf.type === 'shortcut'),
    required: new Set(keysAmong(line.pattern.children)),
    hasPositional: leaves.some(({ type }) => type === 'positional'),
  };
}

/** A quick test that spares most pairs the matcher. */
function mayHide(rival: Profile, later: Profile): boolean {
  if (later.hasPositional && !rival.hasPositional) return false;
  for (const key of rival.required) if (!later.named.has(key)) return false;
  for (const leaf of later.leaves) {
    if (leaf.type !== 'option' && leaf.type !== 'command') continue;
    const isWord = leaf.type === 'command' && (rival.hasPositional || leaf.key === '--');
    if (!isWord && !rival.named.has(leaf.key) && !rival.shortcuts.some((each) => reaches(each, leaf.key))) return false;
  }
  return true;
}

function hides(scope: Scope, rival: Profile, later: Profile, budget: Budget): boolean {
  const pattern = withoutSharedOptions(later, rival);
  const size = rival.leaves.length + later.leaves.length;
  let count = 0;
  for (const sample of samplesOf(pattern, samplingFor(scope, rival))) {
    budget.spend(200 + 10 * (size + sample.length));
    if (sample.length > longestSample) return false;
    const found = match([{ lines: [rival.line, later.line], tokens: tokensOf(scope, sample) }], () => ({}));
    if (found?.line === later.line || ++count > mostSamples) return false;
  }
  return count > 0;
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
  return pruned(later.line.pattern)[0] as Pattern;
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

function samplingFor(scope: Scope, rival: Profile): Sampling {
  // A value that is spelt like an optional command can lead the rival astray.
  const commands = rival.leaves.flatMap((leaf) => (leaf.type === 'command' && leaf.key !== '--' ? leaf.key : []));
  const words = ['', ...commands.filter((key) => !rival.required.has(key))];
  const valuesOf = ({ type, key, pins }: Leaf): readonly string[] =>
    type === 'command' ? [key] : type === 'positional' ? words : (pins ?? ['', ...(optionIn(scope, key)?.pins ?? [])]);
  return {
    ways: (leaf) =>
      valuesOf(leaf).map((value) => [{ type: leaf.type === 'option' ? 'option' : 'word', key: leaf.key, value }]),
    many: Math.min(rival.leaves.length, longestSample) + 1,
  };
}

function tokensOf(scope: Scope, sample: Typed[]): Tokens {
  const words = sample.filter(({ type }) => type === 'word').map(({ value }) => value);
  const options = sample.flatMap(({ type, key, value }, index) => {
    const option = type === 'option' ? optionIn(scope, key) : undefined;
    return option ? { option, name: key, value, index } : [];
  });
  return { ...emptyTokens(), words, options, separator: words.includes('--') ? words.indexOf('--') : undefined };
}

function optionIn({ elements }: Scope, key: string): OptionSpec | undefined {
  const element = elements.get(key);
  return element?.type === 'option' ? element : undefined;
}
