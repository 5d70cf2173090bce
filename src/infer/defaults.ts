// Finds a `[default: …]` that its own tags are certain to refuse.

import type { WordEntry } from './entries.js';
import type { Fault } from './failure.js';
import type { HasHole } from './holes.js';
import type { OptionSpec } from './options.js';
import type { Spec } from './read.js';
import type { Tags } from './tags.js';
import type { ConsistsOf, Digit, WithoutStart } from './text.js';

/** It is `never` where there is none. An option that no pattern reaches is not checked at run time either. */
export type DefaultFault<Read extends Spec> =
  | OptionFault<Read['options'], Read['lines']['paths']['allowed'] | Read['lines']['paths']['pins']['key']>
  | PositionalFault<Read['words'], Read['lines']['positionals']>;

type OptionFault<Option extends OptionSpec, Reached> = Option extends { tags: CannotFail } | { form: { kind: 'flag' } }
  ? never
  : Option['key'] extends Reached
    ? TagsFault<Option['key'], Option['tags']>
    : never;

/** Of several descriptions of one word, it is not known here which comes first. */
type PositionalFault<Entry extends WordEntry, Positionals, All = Entry> = Entry extends { word: Positionals }
  ? [Exclude<Extract<All, { word: Entry['word'] }>, Entry>] extends [never]
    ? TagsFault<Entry['word'], Entry['tags']>
    : never
  : never;

type CannotFail = Tags<never> | Tags<string, never, 'text'>;

type TagsFault<Key extends string, Read extends Tags> = Read extends CannotFail
  ? never
  : [Extract<Read['default'] | Read['choices'], HasHole>] extends [never]
    ? Complaint<Read['default'], Read> extends infer Problem extends string
      ? Fault<`The default of ${Key}, '${Read['default']}', ${Problem}.`>
      : never
    : never;

/** Whether the value is a list may depend on the settings, so a default passes if it does whole or word by word. */
type Complaint<Value extends string, Read extends Tags> = [ProblemOf<Value, Read>] extends [never]
  ? undefined
  : [ProblemOf<WordsOf<Value>, Read>] extends [never]
    ? undefined
    : ProblemOf<Value, Read>;

type WordsOf<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? WordsOf<Rest, Found | Word>
  : Exclude<Found | Text, ''>;

type ProblemOf<Value, Read extends Tags> = Value extends string
  ? IsAmong<Value, Read['choices']> extends false
    ? 'is not among its choices'
    : Read['type'] extends 'text'
      ? never
      : Read['type'] extends 'int'
        ? ConsistsOf<WithoutStart<WithoutStart<Value, '-'>, '+'>, Digit> extends true
          ? never
          : 'is not an integer'
        : Value extends `${number}`
          ? never
          : 'is not a number'
  : never;

type IsAmong<Value extends string, Choices extends string> = [Choices] extends [never]
  ? true
  : Lowercase<Value> extends Lowercase<Choices>
    ? true
    : false;
