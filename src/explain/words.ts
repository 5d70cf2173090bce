// Mistakes among the commands and positionals.

import { isBuiltIn } from '../argv/names.js';
import { type Tokens, withFirstWords } from '../argv/tokens.js';
import { distinct } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { linesOfCommand, progressOf, wordsReached } from '../match/progress.js';
import { commandNamed, isAction, namesCommand, requiredCommands } from '../spec/commands.js';
import { isHiddenAt } from '../spec/scope.js';
import { readSwitch } from '../spec/tags.js';
import { leavesOf } from '../spec/tree.js';
import type { Leaf, OptionSpec, Pattern } from '../spec/types.js';
import { oneOf, quoted } from '../text/prose.js';
import { nearest } from '../text/spelling.js';
import type { Mistake } from './mistake.js';
import { isSuggestible, negationsAmong } from './nearest.js';
import { leafName } from './wording.js';

/** A word that no line can place, and what could stand there. */
interface Stray {
  word: string;
  /** Its place among the words, and in argv. */
  at: number;
  index: number;
  expected: Leaf[];
}

export function strayWord(candidate: Candidate, at: number): Mistake {
  const { words, wordIndexes } = candidate.tokens;
  const stray = { word: words[at] ?? '', at, index: wordIndexes[at] ?? 0, expected: expectedAt(candidate, at) };
  return (
    misspeltCommand(candidate, at, (mended) => wordsReached(mended) > at) ??
    missingAtSeparator(candidate, stray) ??
    repeatedCommand(candidate, stray) ??
    wrongCommand(candidate, stray) ??
    unexpectedArgument(candidate, stray)
  );
}

/** Looks for a slip for a command, such that putting it right `helps`: the word at `last`, or one of the first few. */
export function misspeltCommand(
  candidate: Candidate,
  last: number,
  helps: (mended: Candidate) => boolean,
): Mistake | undefined {
  const { tokens, rules } = candidate;
  const keys = rules.spec.commands.map(({ key }) => key);
  for (const at of new Set([last, 0, 1, 2, 3, 4, 5])) {
    const word = tokens.words[at];
    if (!word || at > last || nearest(word, keys).length === 0) continue;
    const valid = expectedAt(candidate, at).filter(isAction);
    if (valid.some((leaf) => namesCommand(word, leaf))) continue;
    const mend = (command: string): Candidate => ({
      ...candidate,
      tokens: { ...tokens, words: tokens.words.with(at, command) },
    });
    const suggestions = nearest(
      word,
      valid.map(({ key }) => key),
    ).filter((command) => helps(mend(command)));
    if (suggestions.length === 0) continue;
    const lines = suggestions.flatMap((command) => linesOfCommand(mend(command))).map(({ line }) => line);
    return {
      code: 'unknown-command',
      index: tokens.wordIndexes[at],
      lines,
      suggestions,
      message: `Unknown command ${quoted(word)}.`,
    };
  }
  return undefined;
}

/** The separator is missing before the word, or a command before the separator. */
function missingAtSeparator(
  { tokens: { separator } }: Candidate,
  { word, at, index, expected }: Stray,
): Mistake | undefined {
  const missing = (keys: string[], before: string): Mistake => ({
    code: 'missing',
    index,
    keys,
    message: `Missing ${oneOf(keys.map(quoted))} before ${quoted(before)}.`,
  });
  if (separator === undefined) return expected.some(({ key }) => key === '--') ? missing(['--'], word) : undefined;
  const commands = expected.filter(isAction).map(({ key }) => key);
  return commands.length > 0 && at === separator + 1 ? missing(commands, '--') : undefined;
}

function repeatedCommand(
  { tokens: { words, wordIndexes }, rules }: Candidate,
  { at, expected }: Stray,
): Mistake | undefined {
  // If a positional is expected all the same, an `||` is used up, and the second use may have been read as that positional.
  for (const place of expected.some(isPositional) ? [at, at - 1] : [at]) {
    const command = commandNamed(rules.spec, words[place]);
    if (!command || words.findIndex((word) => namesCommand(word, command)) === place) continue;
    return {
      code: 'repeated',
      index: wordIndexes[place],
      keys: [command.key],
      message: `${quoted(command.key)} is given too many times.`,
    };
  }
  return undefined;
}

function wrongCommand({ rules: { spec }, scope }: Candidate, { word, index, expected }: Stray): Mistake | undefined {
  if (!expected.some(isAction) || expected.some(isPositional)) return undefined;
  const key = commandNamed(spec, word)?.key;
  const isShownPlace = (leaf: Pattern) => leaf.type === 'command' && leaf.key === key && !isHiddenAt(scope, leaf);
  const lines = spec.usage.filter((line) => !line.hidden && leavesOf(line.pattern).some(isShownPlace));
  const message = `${lines.length > 0 ? 'Misplaced' : 'Unknown'} command ${quoted(word)}.`;
  const paths = distinct(lines.map((line) => [...requiredCommands(line, key), key].join(' ')));
  const suggestions = paths.filter((path) => path !== key).slice(0, 3);
  if (suggestions.length > 0) return { code: 'unknown-command', index, lines, suggestions, message };
  return { code: 'unknown-command', index, message: `${message} Expected ${oneOf(expected.map(leafName))}.` };
}

function unexpectedArgument(candidate: Candidate, stray: Stray): Mistake {
  const { word, index } = stray;
  // `--cache false` means `--no-cache`.
  const turnedOff = readSwitch(word) === false ? bareOptionBefore(candidate.tokens, index) : undefined;
  const suggestions = isSuggestible(candidate, `--${word}`)
    ? [`--${word}`]
    : negationsAmong(candidate, turnedOff?.names ?? []);
  return {
    code: 'unexpected-argument',
    index,
    suggestions,
    message: `Unexpected argument ${quoted(word)}.${hintFor(candidate, stray)}`,
  };
}

function hintFor({ tokens, scope, rules }: Candidate, { at, index }: Stray): string {
  const beforeSeparator = tokens.words.slice(0, Math.min(at + 1, tokens.separator ?? Infinity));
  const isOption = (word: string) => scope.spellings.has(word) || isBuiltIn(word, rules.settings);
  const late = rules.settings.optionsFirst && beforeSeparator.find(isOption);
  if (late) return ` Put ${late} before the first argument.`;
  const bare = bareOptionBefore(tokens, index);
  return bare?.form.kind === 'attached' ? ` A value of ${bare.key} must follow '='.` : '';
}

/** The option with no value that stands just before a place in argv. */
function bareOptionBefore({ options }: Tokens, index: number): OptionSpec | undefined {
  return options.find((use) => use.index === index - 1 && use.value === true)?.option;
}

/** What could take the word at a place, less what is hidden. */
export function expectedAt(candidate: Candidate, at: number): Leaf[] {
  const before =
    at < wordsReached(candidate) ? { ...candidate, tokens: withFirstWords(candidate.tokens, at) } : candidate;
  const leaves = progressOf(before).flatMap(({ reached, expected }) => (reached === at ? expected : []));
  return leaves.filter((leaf) => !isHiddenAt(candidate.scope, leaf) || namesCommand(candidate.tokens.words[at], leaf));
}

function isPositional({ type }: Leaf): boolean {
  return type === 'positional';
}
