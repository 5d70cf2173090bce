import type { Spelling } from '../spec/scope.js';
import type { OptionSpec } from '../spec/types.js';

/** One use of an option. */
export interface OptionUse {
  option: OptionSpec;
  /** The name as typed, with an abbreviation written out. */
  name: string;
  /** Text as typed; `true` or `false` where the name says it all. */
  value: string | string[] | boolean;
  index: number;
}

/** Why a word cannot be read as an option. Its `name` leaves out any attached value, which may be a secret. */
export type Fault = { name: string; index: number } & (
  | {
      kind: 'unknown';
      /** The whole stack, where `name` is one of its letters. */
      stack: string;
      /** Whether its value is a word such as `false`. */
      isTurnedOff: boolean;
    }
  | { kind: 'ambiguous'; meanings: Pick<Spelling, 'name' | 'option'>[] }
  | { kind: 'missing-value'; option: OptionSpec }
  | { kind: 'option-as-value'; option: OptionSpec; next: string }
  | { kind: 'unexpected-value' | 'not-a-switch'; option: OptionSpec; value: string }
  | { kind: 'wrong-dash'; meant: string }
);

/** A command line, sorted into options and words. Every `index` is a place in argv. */
export interface Tokens {
  /** All that is no option and no option's value, the separator included. */
  words: string[];
  wordIndexes: number[];
  /** Where the `--` that ended the options stands in `words`. */
  separator: number | undefined;
  /** Whether it was taken out of `words`. Any `--` that is left is then a value. */
  isSeparatorDropped: boolean;
  /** How many of the first words only a command may take, under the setting `strict`. */
  commandCount: number;
  options: OptionUse[];
  /** What `allowUnknown: true` let through. */
  unknown: { word: string; index: number }[];
  /** The first fault. Reading goes on past it, since a later `--help` wins. */
  fault: Fault | undefined;
  /** The first word that was let through although it looks like an option with the wrong dash. */
  slip: Fault | undefined;
  asksHelp: boolean;
  asksVersion: boolean;
  /** Whether no word after these could be an option. */
  optionsEnded: boolean;
}

export function emptyTokens(): Tokens {
  return {
    words: [],
    wordIndexes: [],
    separator: undefined,
    isSeparatorDropped: false,
    commandCount: 0,
    options: [],
    unknown: [],
    fault: undefined,
    slip: undefined,
    asksHelp: false,
    asksVersion: false,
    optionsEnded: false,
  };
}

export function withFirstWords(tokens: Tokens, count: number): Tokens {
  const { words, separator } = tokens;
  return {
    ...tokens,
    words: words.slice(0, count),
    separator: separator !== undefined && separator < count ? separator : undefined,
  };
}

export function withoutSeparator(tokens: Tokens): Tokens {
  const { words, wordIndexes, separator } = tokens;
  if (separator === undefined) return tokens;
  return {
    ...tokens,
    words: words.toSpliced(separator, 1),
    wordIndexes: wordIndexes.toSpliced(separator, 1),
    separator: undefined,
    isSeparatorDropped: true,
  };
}
