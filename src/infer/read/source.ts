// A help text without what editors and terminals add, as in src/read/source.ts.

import type { RareForm, TooLarge, Unsure } from '../failure.js';
import type {
  Before,
  ConsistsOf,
  Containing,
  Digit,
  Hundred,
  Replace,
  Steps,
  Tenfold,
  TrimEnd,
  TrimStart,
  WithoutEnd,
  WithoutStart,
} from '../text.js';
import type { MarkHoles } from './holes.js';

/** Placeholders in a row match one character each. The `& {}` keeps them from merging into one. */
type HundredCharacters = Tenfold<Tenfold<string & {}>>;
type LongLine = `${HundredCharacters}${HundredCharacters}${HundredCharacters}${HundredCharacters}${string}`;
/** It counts as four lines. */
type WideLine = `${HundredCharacters}${string}`;
type MostLines = `${Steps}${Hundred}`;

/** White space that `trimEnd` and `\s` know of, and the types do not. */
type OddSpace =
  | '\v'
  | '\f'
  | '\u1680'
  | '\u2000'
  | '\u2001'
  | '\u2002'
  | '\u2003'
  | '\u2004'
  | '\u2005'
  | '\u2006'
  | '\u2007'
  | '\u2008'
  | '\u2009'
  | '\u200a'
  | '\u2028'
  | '\u2029'
  | '\u202f'
  | '\u205f'
  | '\u3000'
  | '\ufeff';

/** The text with each line tidied and ended by a newline. */
export type Plain<Help extends string> =
  WithoutStart<Help, '\ufeff'> extends infer Text extends string
    ? Text extends Containing<OddSpace>
      ? Unsure<'the help text holds a rare kind of white space'>
      : TidyLines<`${WithoutEnd<Text, '\n'>}\n`>
    : never;

type TidyLines<Text, Done extends string = '', Left = MostLines> = Text extends `${infer Line}\n${infer Rest}`
  ? Left extends `${Line extends WideLine ? '....' : '.'}${infer Fewer}`
    ? Line extends LongLine
      ? TooLarge
      : Tidy<MarkHoles<Line>> extends infer Tidied extends string
        ? TidyLines<Rest, `${Done}${Tidied}\n`, Fewer>
        : Tidy<MarkHoles<Line>>
    : TooLarge
  : Done;

type Tidy<Line extends string> = Line extends Containing<'\t' | '\r' | '\u00a0' | '\x1b'> | `${string} `
  ? WithoutTabs<TrimEnd<Replace<WithoutColour<Line>, '\u00a0', ' '>>> extends infer Tidied
    ? Tidied extends Unsure | LongLine | Containing<'\r' | '\x1b'>
      ? RareForm<Line>
      : Tidied
    : never
  : Line;

type WithoutColour<
  Line extends string,
  Done extends string = '',
> = Line extends `${infer Head}\x1b[${infer Code}m${infer Rest}`
  ? ConsistsOf<Code, Digit | ';' | ':'> extends true
    ? WithoutColour<Rest, `${Done}${Head}`>
    : Line
  : `${Done}${Line}`;

/** Tabs that indent become spaces. Any other is set in spaces, so that it reads as a gap of unknown width. */
type WithoutTabs<Line extends string, Indent extends string = ''> = Line extends `\t${infer Rest}`
  ? WithoutTabs<Rest, `${Indent}        `>
  : [Line, TrimStart<Before<Line, '\t'>>] extends [Containing<'\t'>, '']
    ? Unsure
    : `${Indent}${Replace<Line, '\t', '   \t '>}`;

/** The spaces that a line starts with. Only differences of depth count, so the margin can stay. */
export type DepthOf<Line extends string> = WithoutEnd<Line, TrimStart<Line>>;

export type DeeperThan<Depth extends string> = `${Depth} ${string}`;

/** The first line that is not blank and all after it. */
export type SkipBlankLines<Text> = Text extends `\n${infer Rest}` ? SkipBlankLines<Rest> : Text;
