// Groups the lines outside the usage into entries, as in src/read/entries.ts.

import type { RareForm, Unsure } from '../failure.js';
import type {
  Capital,
  ConsistsOf,
  Containing,
  FirstWord,
  Initial,
  Letter,
  TrimStart,
  Width,
  WithoutEnd,
  WithoutStart,
} from '../text.js';
import type { DescribedWord, ListedCommands } from './described-words.js';
import type { HasHole, Hole, OpenHole } from './holes.js';
import type { AfterTerm, HeadingLine, OptionLine, ReadLine, TextLine } from './lines.js';
import type { Name, ReadNames } from './names.js';
import type { DeeperThan, DepthOf } from './source.js';
import type { ReadTags, Tags } from './tags.js';
import type { UsageMark } from './usage.js';

/** Headings are in lower case. In a sentence, prose follows the names after one space. */
export type OptionEntry<out Names = Name[], out Read = Tags, out Heading = string, out IsSentence = boolean> = {
  names: Names;
  tags: Read;
  heading: Heading;
  sentence: IsSentence;
};
export type WordEntry<out Word = string, out Read = Tags, out Heading = string> = {
  word: Word;
  tags: Read;
  heading: Heading;
};

/** `BodyDepth` is the depth of the first line under the heading. */
type Section<
  out Heading = string,
  out Depth = string,
  out HasIndentedOptions = boolean,
  out BodyDepth = string | undefined,
> = {
  heading: Heading;
  depth: Depth;
  hasIndentedOptions: HasIndentedOptions;
  bodyDepth: BodyDepth;
};

/** Before any heading, depths are measured from the margin, which is not worked out. */
type Preamble = Section<'', 'margin', false, undefined>;

/** Gives a tuple of the option entries, in order, and a union of the word entries. */
export type ReadEntries<
  Text,
  Words,
  In extends Section = Preamble,
  Options extends unknown[] = [],
  Described = never,
> = Text extends `${infer Raw}\n${infer Rest}`
  ? Raw extends ''
    ? ReadEntries<Rest, Words, In, Options, Described>
    : Raw extends `${infer Depth}${UsageMark}`
      ? ReadEntries<Rest, Words, Section<'', Depth, false, undefined>, Options, Described>
      : Step<ReadLine<TrimStart<Raw>>, Raw, Rest, Words, In> extends [
            infer Entry,
            infer After,
            infer Next extends Section,
          ]
        ? Entry extends { names: unknown }
          ? ReadEntries<After, Words, Next, [...Options, Entry], Described>
          : ReadEntries<After, Words, Next, Options, Described | Entry>
        : FailureAt<Raw>
  : [Options, Extract<Described, WordEntry>];

type FailureAt<Raw extends string> = Raw extends HasHole ? OpenHole<TrimStart<Raw>> : RareForm<TrimStart<Raw>>;

/** Gives the entry that a line starts or undefined, the lines after it, and the section that they are in. */
type Step<Line, Raw extends string, Rest, Words, Before extends Section> =
  SectionAt<Line, DepthOf<Raw>, Words, Before> extends infer In extends Section
    ? (Raw extends HasHole ? HidesEntry<Line, Raw, Words, In> : false) extends true
      ? Unsure
      : IsExamples<In['heading']> extends true
        ? [undefined, Rest, In]
        : Line extends OptionLine
          ? StartOption<Line, Raw, Rest, In>
          : Line extends TextLine
            ? StartWord<Line, DescribedWord<Line, Words>, Raw, Rest, Words, In>
            : Line extends HeadingLine
              ? [undefined, Rest, In]
              : Unsure
    : never;

/** Whether a hole stands where a heading or an entry's names could. `OptionAt` looks among the names of an option. */
type HidesEntry<Line, Raw, Words, In extends Section> = Line extends HeadingLine
  ? Lowercase<Line['title']> extends OptionsHeading
    ? Line['title'] extends HasHole
      ? true
      : false
    : Line['title'] extends `${Hole}${string}`
      ? true
      : false
  : Line extends TextLine
    ? IsOnlyHoles<`${Line['lead']}${Line['prose']}`> extends true
      ? [In['depth'], Line] extends [Preamble['depth'], NameAndVersion]
        ? false
        : true
      : IsExamples<In['heading']> extends true
        ? false
        : Line['lead'] extends `${'' | '-' | '--' | '<' | '['}${Hole}${string}`
          ? Line['prose'] extends ''
            ? IsInList<Raw, In>
            : true
          : Line['prose'] extends ''
            ? false
            : [Line['lead'], DescribedWord<Line, Words>] extends [HasHole, string]
              ? true
              : false
    : false;

/** A title made of run-time values. */
type NameAndVersion = TextLine<`${Hole} ${Hole}${string}`, ''>;

/** Whether a line with no gap stands where entries do. Anywhere else it is a sentence. */
type IsInList<Raw, In extends Section> = In extends { hasIndentedOptions: true } | { heading: '' }
  ? Raw extends DeeperThan<In['depth']>
    ? true
    : false
  : In['heading'] extends Containing<'option' | 'flag' | 'arg'>
    ? true
    : false;

type IsOnlyHoles<Text> = ConsistsOf<Text, Hole | '#' | ' '>;

type SectionAt<Line, Depth extends string, Words, In extends Section> =
  HeadingOf<Line, Words> extends infer Title extends string
    ? IsCaption<In, Title, Depth> extends true
      ? InBody<In, Depth>
      : Section<Lowercase<Title>, Depth, false, undefined>
    : InBody<In, Depth>;

type InBody<In extends Section, Depth> = In['bodyDepth'] extends string
  ? In
  : Section<In['heading'], In['depth'], In['hasIndentedOptions'], Depth>;

type HeadingOf<Line, Words> = Line extends { title: infer Title }
  ? Title
  : Line extends TextLine<infer Lead extends string, ''>
    ? Lead extends `${string} ${string} ${string} ${string} ${string}` | `${string}.`
      ? undefined
      : [Initial<Lead>, ConsistsOf<Lead, Letter | ' '>] extends [Capital, true]
        ? FirstWord<Lead> extends Words
          ? undefined
          : Lead
        : undefined
    : undefined;

type IsExamples<Heading> = Heading extends `${'' | 'usage '}example${string}`
  ? Heading extends OptionsHeading
    ? false
    : true
  : false;

type OptionsHeading = `${string}options`;

/** What looks like a heading in the body of examples or of options belongs to them, and starts nothing new. */
type IsCaption<In extends Section, Title extends string, Depth> =
  Lowercase<Title> extends OptionsHeading
    ? false
    : [Depth, Depth] extends [
          DeeperThan<In['depth']>,
          `${In['bodyDepth'] extends string ? In['bodyDepth'] : ''}${string}`,
        ]
      ? IsExamples<In['heading']> extends true
        ? true
        : Title extends `${string}arguments`
          ? false
          : IsExamples<Lowercase<Title>> extends true
            ? false
            : In['hasIndentedOptions']
      : false;

type StartOption<Line extends OptionLine, Raw extends string, Rest, In extends Section> =
  Raw extends DeeperThan<In['depth']>
    ? OptionAt<Line, Raw, Rest, Section<In['heading'], In['depth'], true, In['bodyDepth']>>
    : [In['depth'], Raw] extends [Preamble['depth'], DeeperThan<''>]
      ? Unsure
      : In['hasIndentedOptions'] extends true
        ? [undefined, Rest, In]
        : OptionAt<Line, Raw, Rest, In>;

type OptionAt<Line extends OptionLine, Raw extends string, Rest, In extends Section> =
  ReadNames<Line['lead'], Line['gap']> extends [infer Names, infer Ungapped extends string]
    ? OptionProse<Ungapped, Line> extends infer Prose extends string
      ? HasHoleInNames<Raw, Prose, Line['gap']> extends true
        ? Unsure
        : Continued<Rest, Prose, DepthOf<Raw>, ColumnOf<Prose, Raw>, never> extends [
              infer Read extends Tags,
              infer After,
            ]
          ? [OptionEntry<Names, Read, In['heading'], Ungapped extends '' ? false : true>, After, In]
          : Unsure
      : never
    : Unsure;

/** With no gap before it, a hole at the start of the prose could as well be a placeholder. */
type HasHoleInNames<Raw extends string, Prose extends string, HasGap> = Raw extends HasHole
  ? `${WithoutEnd<Raw, Prose>}${HasGap extends true ? '' : Initial<Prose>}` extends HasHole
    ? true
    : false
  : false;

type OptionProse<Ungapped extends string, Line extends OptionLine> = Line['gap'] extends true
  ? Line['rest']
  : TrimStart<WithoutStart<`${Ungapped}${Line['rest']}`, Ungapped extends '' ? ',' : ''>>;

type ColumnOf<Prose extends string, Raw extends string> = Prose extends '' ? undefined : WithoutEnd<Raw, Prose>;

/** A list of commands has no heading, so that "positional arguments" cannot make positionals of them. */
type StartWord<Line extends TextLine, Word, Raw extends string, Rest, Words, In extends Section> = [Word] extends [
  string,
]
  ? Continued<Rest, WordProse<Line, Word>, DepthOf<Raw>, WordColumn<Line, Word, Raw>, Words> extends [
      infer Read extends Tags,
      infer After,
    ]
    ? [WordEntry<Word, Read, [ListedCommands<Line, Words>] extends [never] ? In['heading'] : ''>, After, In]
    : Unsure
  : [undefined, Rest, In];

type WordProse<Line extends TextLine, Word extends string> = Line['prose'] extends ''
  ? AfterTerm<Line['lead'], Word>
  : Line['prose'];

/** Only a gap shows that the line is an entry and not a sentence, so only then can it hide dash lines. */
type WordColumn<Line extends TextLine, Word extends string, Raw extends string> = Line['prose'] extends ''
  ? AfterTerm<Line['lead'], Word> extends ''
    ? undefined
    : null
  : ColumnOf<Line['prose'], Raw>;

/**
 * Gives the tags of an entry, and the lines after it. `Column` is what stands before its prose: undefined until
 * there is some, and null where no line can reach it. `Words` are those that could start the next entry.
 */
type Continued<
  Text,
  Prose extends string,
  Depth extends string,
  Column,
  Words,
> = Text extends `${infer Raw}\n${infer Rest}`
  ? Raw extends ''
    ? Continued<Rest, Prose, Depth, Column, Words>
    : Continues<Raw, Depth, Column, Words> extends infer Answer extends boolean
      ? Answer extends true
        ? Continued<Rest, `${Prose} ${TrimStart<Raw>}`, Depth, Column extends undefined ? DepthOf<Raw> : Column, Words>
        : [ReadTags<Prose>, Text]
      : Unsure
  : [ReadTags<Prose>, Text];

type Continues<Raw extends string, Depth extends string, Column, Words> =
  Lowercase<TrimStart<Raw>> extends `[default:${string}`
    ? true
    : Raw extends `${string}${UsageMark}`
      ? false
      : Raw extends DeeperThan<Depth>
        ? TrimStart<Raw> extends `${Hole}${string}`
          ? GoesOnAfterHole<Raw, Column>
          : ContinuesDeeper<ReadLine<TrimStart<Raw>>, Raw, Column, Words>
        : false;

/** A line that starts with a hole is sure to be prose only in the column of the prose. */
type GoesOnAfterHole<Raw, Column> = IsOnlyHoles<Raw> extends true ? false : IsInProse<Raw, Column>;

type ContinuesDeeper<Line, Raw, Column, Words> = Line extends TextLine
  ? Line['prose'] extends ''
    ? true
    : DescribedWord<Line, Words> extends string
      ? IsInProse<Raw, Column>
      : true
  : Line extends OptionLine
    ? Line extends OptionLine<undefined, string, string, false>
      ? IsInProse<Raw, Column>
      : false
    : Line extends HeadingLine
      ? Lowercase<Line['title']> extends OptionsHeading
        ? IsInProse<Raw, Column>
        : true
      : Unsure;

type IsInProse<Raw, Column> = Column extends string
  ? Width<Column> extends infer Spaces extends string
    ? Raw extends `${Spaces}${string}`
      ? true
      : false
    : Unsure
  : false;
