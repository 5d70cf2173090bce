import type { Tokens } from '../argv/tokens.js';
import { reaches } from '../match/attempt.js';
import { best, type Furthest, progressOf } from '../match/furthest.js';
import { chosen } from '../spec/choices.js';
import { isCommandWord, isHelpOrVersion, leavesOf } from '../spec/tree.js';
import type { Leaf, UsageLine } from '../spec/types.js';

/** The lines that the user was nearest to. Commands count for more than options, and options than positionals. */
export function nearestLines(tokens: Tokens, key = ''): UsageLine[] {
  const given = [...new Map(tokens.options.map((each) => [each.option.key, String(each.value)])).set(key, '')];
  const byOptions = best(linesOfCommand(tokens), (each) => given.filter((pair) => takes(each.line, ...pair)).length);
  return withoutHelpLines(best(byOptions, (each) => each.reached)).map((each) => each.line);
}

/** The lines on which the most words can be commands. */
export function linesOfCommand(tokens: Tokens): Furthest[] {
  return best(progressOf(tokens), (each) => each.commands);
}

export function isCommand(tokens: Tokens, word: string): boolean {
  return tokens.program.slots.get(word)?.type === 'command';
}

/** Whether a line has a place for a key, with that value if one is given. */
export function takes(line: UsageLine, key: string, value?: string): boolean {
  return (leavesOf(line.pattern) as Leaf[]).some(
    (leaf) => reaches(leaf, key) && !(value && leaf.pins && !chosen(leaf.pins, value)),
  );
}

/** `prog --help` is rarely what someone who made a mistake was trying to type. */
export function withoutHelpLines<Item extends { line: UsageLine }>(items: Item[]): Item[] {
  return best(items, (each) => (isHelpLine(each.line) ? 0 : 1));
}

export function isHelpLine(line: UsageLine): boolean {
  const leaves = leavesOf(line.pattern) as Leaf[];
  return leaves.length > 0 && leaves.every((leaf) => isHelpOrVersion(leaf.key));
}

/** The commands that every use of a line holds, as far as the place of the word `before`. */
export function requiredCommands(line: UsageLine, before = ''): string[] {
  const commands: string[] = [];
  for (const node of line.pattern.children) {
    if (leavesOf(node).some((leaf) => reaches(leaf, before))) break;
    if (isCommandWord(node)) commands.push((node as Leaf).key);
  }
  return commands;
}
