// Which usage lines the user had in mind.

import { isBuiltIn } from '../argv/names.js';
import { best } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { linesOfCommand } from '../match/progress.js';
import { negationOf } from '../spec/option-names.js';
import { isOwnOption, type Spelling } from '../spec/scope.js';
import { choiceNamed } from '../spec/tags.js';
import { isHelpLine, keysOf, leavesOf, reaches } from '../spec/tree.js';
import type { OptionSpec, UsageLine } from '../spec/types.js';

/** Commands count for more than options, and options than positionals. `key` counts as one more option. */
export function nearestLines(candidate: Candidate, key?: string): UsageLine[] {
  const given = new Map(candidate.tokens.options.map(({ option, value }) => [option.key, String(value)]));
  if (key !== undefined) given.set(key, '');
  const pairs = [...given];
  const byOptions = best(
    linesOfCommand(candidate),
    ({ line }) => pairs.filter((pair) => takesValueFor(line, ...pair)).length,
  );
  return withoutHelpLines(best(byOptions, ({ reached }) => reached)).map(({ line }) => line);
}

/** An empty value stands for any. */
function takesValueFor(line: UsageLine, key: string, value: string): boolean {
  return leavesOf(line.pattern).some((leaf) => {
    if (!reaches(leaf, key)) return false;
    return leaf.type === 'shortcut' || !leaf.pins || value === '' || choiceNamed(leaf.pins, value) !== undefined;
  });
}

/** `prog --help` is rarely what someone who made a mistake was trying to type. */
export function withoutHelpLines<Item extends { line: UsageLine }>(items: Item[]): Item[] {
  return best(items, ({ line }) => (isHelpLine(line) ? 0 : 1));
}

/** The names that a message may suggest: those that are not hidden, and that the typed command takes. */
export function suggestibleSpellings(candidate: Candidate): Spelling[] {
  const { scope } = candidate;
  const taken = new Set(linesOfCommand(candidate).flatMap(({ line }) => [...keysOf(line.pattern)]));
  const isTaken = (option: OptionSpec) => (isOwnOption(scope, option) ? taken.has(option.key) : option.keys.length > 0);
  return [...scope.spellings.values()].filter(({ option }) => !option.tags.hidden && isTaken(option));
}

export function isSuggestible(candidate: Candidate, name: string): boolean {
  const spelling = candidate.scope.spellings.get(name);
  if (isBuiltIn(name, candidate.rules.settings) && name !== '-h' && !spelling?.option.tags.hidden) return true;
  return spelling !== undefined && suggestibleSpellings(candidate).includes(spelling);
}

/** The `--no-` form of one of these names, if a message may suggest it. */
export function negationsAmong(candidate: Candidate, names: readonly string[]): string[] {
  const negations = names.filter((name) => name.startsWith('--')).map(negationOf);
  return negations.filter((name) => isSuggestible(candidate, name)).slice(0, 1);
}
