// Where the usage sections are, and where each pattern starts and ends, as in src/read/usage.ts.

import type { Fault, Unsure } from '../failure.js';
import type {
  Capital,
  ConsistsOf,
  Containing,
  EndsInside,
  FirstWord,
  Initial,
  Letter,
  OrElse,
  SmallLetter,
  TrimStart,
  Width,
  WithoutEnd,
  WithoutStart,
} from '../text.js';
import type { HasHole, OpenHole } from './holes.js';
import type { SplitAtGap, WithPlainColon } from './lines.js';
import type { DeeperThan, DepthOf, SkipBlankLines } from './source.js';

/** Stands in the prose for a usage section, after the depth of its heading. A tidied text has no such character. */
export type UsageMark = '\r';

/** `Patterns` is a chain of pairs, `[text, [text, []]]`, and `Prose` is all other lines. */
export type Sections<out Program, out Patterns, out Prose> = { program: Program; patterns: Patterns; prose: Prose };

export type ReadSections<Text extends string, Setting> =
  Opening<Text> extends [infer Before extends string, infer Line extends string, infer Start extends PatternStart]
    ? (Setting extends string ? Setting : FirstWord<Start['text']>) extends infer Program extends string
      ? Start['text'] extends HasHole
        ? OpenHole<Start['text']>
        : Section<Start, DepthOf<Line>, Program, []> extends [infer Patterns, infer Rest]
          ? LaterSections<Rest, Program, Patterns, `${Before}${DepthOf<Line>}${UsageMark}\n`>
          : OddLayout
      : never
    : Text extends HasHole
      ? Unsure<'a run-time value may hold the usage'>
      : Opening<Text> extends undefined
        ? Fault<`The help text has no usage section. Add a line such as 'Usage: prog <file>'.`>
        : Fault<`The usage section is empty. Start it with the program's name.`>;

type OddLayout = Unsure<'the types do not follow the layout of this usage section'>;

/** The line of a pattern, its text from the program's name on, and the lines after it. */
type PatternStart<out Line = string, out Text = string, out Rest = string> = { line: Line; text: Text; rest: Rest };

type UsageAndColon = `usage${'' | ' '}${':' | '：'}`;
type ColonHeading = `${UsageAndColon}${string}`;

/** In order of preference: a line that starts with "usage:", a bare "usage", another kind of colon, and a mention. */
type Opening<Text> =
  FindLine<Text, `usage:${string}`> extends [infer Before, infer Line extends string, infer Rest extends string]
    ? [Before, Line, AfterHeading<Line, Rest>]
    : FindLine<Text, 'usage'> extends [infer Before, infer Line, infer Rest extends string]
      ? [Before, Line, OnNextLine<WithoutUnderline<Rest>>]
      : OrElse<Exclude<FindLine<Text, ColonHeading>, undefined>, FindLine<Text, Containing<'usage:'>>> extends [
            infer Before,
            infer Line extends string,
            infer Rest extends string,
          ]
        ? [Before, Line, AfterHeading<Line, Rest>]
        : undefined;

type FindLine<Text, Wanted, Before extends string = ''> = Text extends `${infer Line}\n${infer Rest}`
  ? Lowercase<TrimStart<Line>> extends Wanted
    ? [Before, Line, Rest]
    : FindLine<Rest, Wanted, `${Before}${Line}\n`>
  : undefined;

type WithoutUnderline<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? ConsistsOf<TrimStart<Line>, '-' | '='> extends true
    ? Rest
    : Text
  : Text;

type AfterHeading<Line extends string, Rest> =
  AfterColon<Line> extends infer After extends string
    ? After extends ''
      ? OnNextLine<Rest>
      : PatternStart<Line, WithoutPrompt<TrimStart<After>>, Rest>
    : never;

type AfterColon<Line extends string> =
  Lowercase<TrimStart<Line>> extends ColonHeading
    ? WithPlainColon<Line> extends `${string}:${infer After}`
      ? After
      : never
    : AfterMention<Line>;

type AfterMention<Text> = Text extends `${infer Head}:${infer After}`
  ? Lowercase<Head> extends `${string}usage`
    ? After
    : AfterMention<After>
  : never;

type OnNextLine<Text> =
  SkipBlankLines<Text> extends `${infer Line}\n${infer Rest}`
    ? PatternStart<Line, WithoutPrompt<TrimStart<Line>>, Rest>
    : undefined;

type WithoutPrompt<Text extends string> = Text extends `$ ${infer Rest}` ? TrimStart<Rest> : Text;

type WithoutPrefix<Text extends string> = WithoutPrompt<
  Text extends `${'or' | 'Or' | 'oR' | 'OR'}:${infer Rest}` ? TrimStart<Rest> : Text
>;

/** What follows the program's name, where the text starts with it. */
export type AfterName<Text, Program extends string> = Program extends `${infer Word} ${infer Others}`
  ? Text extends `${Word} ${infer Rest}`
    ? AfterName<TrimStart<Rest>, Others>
    : undefined
  : Text extends Program | `${Program} ${string}`
    ? WithoutStart<Text, Program>
    : undefined;

/** The start of the first pattern, where a line opens another usage section. */
type LaterHeading<Line extends string, Rest, Program extends string> =
  Lowercase<TrimStart<Line>> extends ColonHeading
    ? AfterHeading<Line, Rest> extends infer Start extends PatternStart
      ? AfterName<Start['text'], Program> extends string
        ? Start
        : undefined
      : undefined
    : undefined;

type LaterSections<Text, Program extends string, Patterns, Prose extends string> = Text extends string
  ? Lowercase<Text> extends Containing<UsageAndColon>
    ? Text extends `${infer Line}\n${infer Rest}`
      ? LaterHeading<Line, Rest, Program> extends infer Start extends PatternStart
        ? Section<Start, DepthOf<Line>, Program, Patterns> extends [infer All, infer After]
          ? LaterSections<After, Program, All, `${Prose}${DepthOf<Line>}${UsageMark}\n`>
          : OddLayout
        : LaterSections<Rest, Program, Patterns, `${Prose}${Line}\n`>
      : never
    : Sections<Program, Patterns, `${Prose}${Text}`>
  : never;

/** Adds the patterns of one section to the chain, and gives the lines after it. */
type Section<Start extends PatternStart, HeadingDepth extends string, Program extends string, Patterns> =
  AfterName<Start['text'], Program> extends infer First extends string
    ? Wrapped<Start['rest'], WithoutComment<First>, HeadingDepth, Program> extends [
        infer Pattern extends string,
        infer Rest,
      ]
      ? NextPattern<Rest, Start, Program> extends infer Next
        ? Next extends PatternStart
          ? Section<Next, HeadingDepth, Program, [Pattern, Patterns]>
          : Next extends undefined
            ? [[Pattern, Patterns], Rest]
            : Unsure
        : never
      : Unsure
    : Unsure;

/** After a blank line, the name must stand in the column that it had before. */
type NextPattern<Text, Previous extends PatternStart, Program extends string> =
  SkipBlankLines<Text> extends `${infer Line}\n${infer Rest}`
    ? WithoutPrefix<TrimStart<Line>> extends infer Named extends string
      ? AfterName<Named, Program> extends string
        ? Text extends `\n${string}`
          ? IfAligned<PatternStart<Line, Named, Rest>, Previous>
          : PatternStart<Line, Named, Rest>
        : undefined
      : never
    : undefined;

type IfAligned<Next extends PatternStart, Previous extends PatternStart> = Unsure extends
  | NameColumn<Next>
  | NameColumn<Previous>
  ? Unsure
  : NameColumn<Next> extends NameColumn<Previous>
    ? Next
    : undefined;

type NameColumn<Start extends PatternStart> = Width<WithoutEnd<Start['line'], Start['text']>>;

/** Ends a pattern that an option's description follows. Inside a bracket that line would be more of the pattern. */
export type MayGoOn = ' \n \n ';

/** A pattern with the lines that continue it, and the lines after those. */
type Wrapped<Text, Pattern, HeadingDepth extends string, Program extends string> = Pattern extends string
  ? Text extends `${infer Line}\n${infer Rest}`
    ? Continues<Line, Rest, HeadingDepth, Program> extends true
      ? Wrapped<Rest, WithoutComment<` ${TrimStart<Line>}`, `${Pattern} \n`>, HeadingDepth, Program>
      : [
          Line extends DeeperThan<HeadingDepth>
            ? Initial<TrimStart<Line>> extends '-'
              ? `${Pattern}${MayGoOn}`
              : Pattern
            : Pattern,
          Text,
        ]
    : [Pattern, Text]
  : Unsure;

type Continues<Line extends string, Rest, HeadingDepth extends string, Program extends string> =
  Line extends DeeperThan<HeadingDepth>
    ? AfterName<WithoutPrefix<TrimStart<Line>>, Program> | LaterHeading<Line, Rest, Program> extends undefined
      ? IsProse<TrimStart<Line>> extends true
        ? false
        : true
      : false
    : false;

/** A heading or a description that follows the usage with no blank line between. */
type IsProse<Text extends string> = Text extends `-${string}`
  ? SplitAtGap<Text>[1] extends `${infer Word} ${infer Rest}`
    ? ConsistsOf<Word, Letter> extends true
      ? GoesOnInSmallLetters<Rest>
      : false
    : false
  : WithPlainColon<Text> extends `${infer Title}:${infer Rest}`
    ? [Initial<Title>, ConsistsOf<Title, Letter | ' '>, Initial<TrimStart<Rest>>] extends [Capital, true, '' | '-']
      ? true
      : false
    : false;

type GoesOnInSmallLetters<Text> =
  Initial<Text> extends SmallLetter
    ? true
    : Text extends `${infer Word} ${infer Rest}`
      ? [Initial<Word>, ConsistsOf<Word, Capital>] extends [Capital, true]
        ? GoesOnInSmallLetters<Rest>
        : false
      : false;

/** A `#` inside a placeholder starts no comment. */
type WithoutComment<Text extends string, Before extends string = ''> = `${Text} ` extends `${infer Code} # ${string}`
  ? EndsInside<Code, '<', '>'> extends true
    ? Unsure
    : `${Before}${Code}`
  : `${Before}${Text}`;
