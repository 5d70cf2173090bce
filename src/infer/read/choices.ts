// The members of `[choices: …]`, as `splitList` in src/text/words.ts.

import type { Unsure } from '../failure.js';
import type { Containing, Initial, Steps, TrimStart, UpTo, WithoutStart } from '../text.js';

type Quote = '"' | "'";
type Separator = ',' | '|';

/**
 * Gives the members in a tuple of one. Spaces separate only where nothing else does, so both readings are kept:
 * `Words` has each piece, and `Phrases` each run of pieces before the one that is `Open`.
 */
export type SplitList<
  Text extends string,
  Words = never,
  Phrases = never,
  Open extends string | undefined = undefined,
  IsSeparated = false,
  Left = Steps,
> = Text extends ''
  ? [IsSeparated extends true ? Exclude<Phrases | Open, undefined> : Words]
  : Left extends `.${infer Fewer}`
    ? Text extends `${Separator}${infer Rest}`
      ? SplitList<TrimStart<Rest>, Words, Phrases | Open, undefined, true, Fewer>
      : Piece<Text> extends [infer Word extends string, infer Rest extends string]
        ? SplitList<
            TrimStart<Rest>,
            Words | Word,
            Phrases,
            Open extends string ? `${Open} ${Word}` : Word,
            IsSeparated,
            Fewer
          >
        : Unsure
    : Unsure;

/** Gives the first word without its quotes, and the text after it. The spaces around a tab are not the author's. */
type Piece<Text extends string> =
  Initial<Text> extends infer Mark extends Quote
    ? Text extends `${Mark}${infer Inside}${Mark}${infer Rest}`
      ? Initial<Rest> extends '' | ' ' | Separator
        ? Inside extends Containing<'\t'>
          ? Unsure
          : [Inside, Rest]
        : BarePiece<Text>
      : BarePiece<Text>
    : BarePiece<Text>;

type BarePiece<Text extends string> =
  UpTo<Text, ' ' | Separator> extends infer Word extends string ? [Word, WithoutStart<Text, Word>] : never;

export type Unquoted<Text extends string> = Text extends `"${infer Inside}"`
  ? Inside
  : Text extends `'${infer Inside}'`
    ? Inside
    : Text;
