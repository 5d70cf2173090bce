import type { Program } from '../program.js';
import type { OptionSpec } from '../spec/types.js';

/** One use of an option. */
export interface Given {
  option: OptionSpec;
  /** The name as typed, with an abbreviation written out. */
  name: string;
  /** Text as typed; `true` or `false` where the name says it all. */
  value: string | string[] | boolean;
  index: number;
}

/** A word that cannot be read as an option. With no other facts, the option is unknown. */
export interface Fault {
  /** The option's name alone: an attached value may be a secret. */
  name: string;
  index: number;
  /** The option that lacks a value… */
  option?: OptionSpec;
  /** …or has one that it does not take. */
  isFlag?: boolean;
  /** What an ambiguous name could stand for. */
  candidates?: string[];
  /** For a letter in a stack: the word up to any `=`. */
  stack?: string;
}

/** A command line, sorted into options and words for one program. Every `index` is a place in argv. */
export interface Tokens {
  program: Program;
  /** All that is no option, the separator included. */
  words: string[];
  wordIndexes: number[];
  /** Where the `--` that ended the options stands in `words`, or -1. */
  separator: number;
  options: Given[];
  /** By index, what `allowUnknown` let through. */
  unknown: string[];
  /** The first fault. Reading goes on past it, since a later `--help` wins. */
  fault?: Fault;
  asksHelp?: boolean;
  asksVersion?: boolean;
  /** Whether no word after these could be an option. */
  optionsEnded?: boolean;
}

/** The same tokens with only the first `count` words. */
export function withWords(tokens: Tokens, count: number): Tokens {
  return {
    ...tokens,
    words: tokens.words.slice(0, count),
    separator: tokens.separator < count ? tokens.separator : -1,
  };
}
