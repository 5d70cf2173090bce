// Mistakes among the commands and positionals.

import { type Tokens, withWords } from '../argv/tokens.js';
import { best, progressOf } from '../match/furthest.js';
import { isCommandWord } from '../spec/tree.js';
import type { Leaf } from '../spec/types.js';
import { oneOf } from '../text.js';
import { isCommand, linesOfCommand, requiredCommands, takes } from './nearest.js';
import { nearest } from './spelling.js';
import { type Finding, leafName, quoted } from './wording.js';

/** How many of the words some line can place. */
export function reachOf(tokens: Tokens): number {
  return best(progressOf(tokens), (each) => each.reached)[0]?.reached as number;
}

/** Explains the word that no line can place. */
export function strayWord(tokens: Tokens, at: number): Finding {
  const misspelt = misspeltCommand(tokens, at, (mended) => reachOf(mended) > at);
  if (misspelt) return misspelt;

  const { words, separator } = tokens;
  const word = words[at] as string;
  const index = tokens.wordIndexes[at] as number;
  const expected = expectedAt(tokens, at);
  const commands = commandsAmong(expected);
  if (separator < 0 ? expected.some((leaf) => leaf.key === '--') : commands[0] && at === separator + 1) {
    const keys = separator < 0 ? ['--'] : commands;
    return {
      code: 'missing',
      index,
      keys,
      message: `Missing ${oneOf(keys.map(quoted))} before ${quoted(separator < 0 ? word : '--')}.`,
    };
  }
  // If a positional is expected all the same, an `||` is used up. A second use of a command may have been read as
  // that positional.
  const takesAnyWord = expected.some((leaf) => leaf.type === 'positional');
  for (const place of takesAnyWord ? [at, at - 1] : [at]) {
    const key = words[place] as string;
    if (!isCommand(tokens, key) || words.indexOf(key) === place) continue;
    return {
      code: 'repeated',
      index: tokens.wordIndexes[place],
      keys: [key],
      message: `${quoted(key)} is given too many times.`,
    };
  }
  if (commands[0] && !takesAnyWord) {
    const lines = tokens.program.spec.usage.filter((line) => isCommand(tokens, word) && takes(line, word));
    const paths = new Set(lines.map((line) => [...requiredCommands(line, word), word].join(' ')));
    const suggestions = [...paths].filter((path) => path !== word).slice(0, 3);
    const message = `${isCommand(tokens, word) ? 'Misplaced' : 'Unknown'} command ${quoted(word)}.`;
    return suggestions[0]
      ? { code: 'unknown-command', index, lines, suggestions, message }
      : { code: 'unknown-command', index, message: `${message} Expected ${oneOf(expected.map(leafName))}.` };
  }
  const { spellings, optionsFirst } = tokens.program;
  const before = tokens.options.find((given) => given.index === index - 1 && given.value === true)?.option;
  const late = optionsFirst && words.slice(0, at + 1).find((each) => spellings.has(each));
  const hint = late
    ? ` Put ${late} before the first argument.`
    : before?.form.kind === 'attached'
      ? ` A value of ${before.key} must follow '='.`
      : '';
  const suggestions = spellings.has(`--${word}`) ? [`--${word}`] : [];
  return { code: 'unexpected-argument', index, suggestions, message: `Unexpected argument ${quoted(word)}.${hint}` };
}

/** Looks for a slip for a command, such that putting it right `helps`: the word at `last`, or one of the first few. */
export function misspeltCommand(tokens: Tokens, last: number, helps: (mended: Tokens) => unknown): Finding | undefined {
  const keys = tokens.program.spec.commands.map((each) => each.key);
  for (const at of new Set([last, 0, 1, 2, 3, 4, 5])) {
    const word = tokens.words[at];
    if (!word || at > last || !nearest(word, keys)[0]) continue;
    const valid = commandsAmong(expectedAt(tokens, at));
    const mend = (command: string): Tokens => ({ ...tokens, words: tokens.words.with(at, command) });
    const suggestions = nearest(word, valid).filter((command) => !valid.includes(word) && helps(mend(command)));
    if (!suggestions[0]) continue;
    const lines = suggestions.flatMap((command) => linesOfCommand(mend(command))).map((each) => each.line);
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

function expectedAt(tokens: Tokens, at: number): Leaf[] {
  return progressOf(at < reachOf(tokens) ? withWords(tokens, at) : tokens).flatMap((each) =>
    each.reached === at ? each.expected : [],
  );
}

function commandsAmong(leaves: Leaf[]): string[] {
  return leaves.filter(isCommandWord).map((leaf) => leaf.key);
}
