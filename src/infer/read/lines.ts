// One line outside the usage, as in src/read/lines.ts.

import type { Unsure } from '../failure.js';
import type {
  Capital,
  Containing,
  EndsInside,
  Initial,
  IsPunctuation,
  SmallLetter,
  TrimEnd,
  TrimStart,
  WithoutEnd,
  WithoutStart,
} from '../text.js';
import type { TagStart } from './tags.js';
import type { WordText } from './words.js';

/** `Lead` holds the names, and ends at a gap, a tag or a last comma. `Rest` is what follows it and any gap. */
export type OptionLine<out Title = string | undefined, out Lead = string, out Rest = string, out HasGap = boolean> = {
  kind: 'option';
  title: Title;
  lead: Lead;
  rest: Rest;
  gap: HasGap;
};
export type HeadingLine<out Title = string> = { kind: 'heading'; title: Title };
/** `Lead` stands before the gap, and `Prose` after it. `Prose` is empty where there is no gap. */
export type TextLine<out Lead = string, out Prose = string> = { kind: 'text'; lead: Lead; prose: Prose };

export type ReadLine<Text extends string> =
  StartsOption<Text> extends true
    ? ReadOptionLine<undefined, Text>
    : WithPlainColon<Text> extends `${infer Title}:${infer Rest}`
      ? IsTitle<Title> extends true
        ? Rest extends ''
          ? HeadingLine<TrimEnd<Title>>
          : [Lowercase<TrimEnd<Title>>, StartsOption<TrimStart<Rest>>] extends [`${string}options`, true]
            ? ReadOptionLine<TrimEnd<Title>, TrimStart<Rest>>
            : ReadTextLine<Text>
        : ReadTextLine<Text>
      : ReadTextLine<Text>;

/** A heading may end in a full-width colon. Only the first colon of a line can be a heading's. */
export type WithPlainColon<Text extends string> = Text extends `${infer Title}：${infer Rest}`
  ? Title extends Containing<':'>
    ? Text
    : `${Title}:${Rest}`
  : Text;

type IsTitle<Text extends string> = Text extends '' ? false : SplitAtGap<`${Text}:`>[1] extends '' ? true : false;

type ReadTextLine<Text extends string> = TextLine<SplitAtGap<Text>[0], SplitAtGap<Text>[1]>;

type ReadOptionLine<Title, Text extends string, Before extends string = ''> =
  SplitAtGap<Text> extends [infer Lead extends string, infer Prose extends string]
    ? UpToTag<Lead> extends infer Untagged extends string
      ? Untagged extends Lead
        ? EndOfLead<Title, `${Before}${Lead}`, Prose>
        : true extends
              | EndsInside<Untagged, '[', ']'>
              | EndsInside<Untagged, '<', '>'>
              | (Untagged extends `${string},` ? true : false)
          ? Unsure
          : OptionLine<Title, `${Before}${Untagged}`, WithoutStart<Text, Untagged>, false>
      : never
    : never;

type UpToTag<Text extends string, Done extends string = ''> = Text extends `${infer Head} [${infer Rest}`
  ? Lowercase<Rest> extends TagStart
    ? `${Done}${Head}`
    : UpToTag<Rest, `${Done}${Head} [`>
  : `${Done}${Text}`;

/** A wide space after a comma and before another name is no gap. */
type EndOfLead<Title, Lead extends string, Prose extends string> = Prose extends ''
  ? OptionLine<Title, WithoutEnd<Lead, ','>, Lead extends `${string},` ? ',' : '', false>
  : StartsOption<Prose> extends true
    ? Lead extends `${string},`
      ? ReadOptionLine<Title, Prose, `${Lead} `>
      : Lead extends `${string}${'|' | '/'}`
        ? Unsure
        : OptionLine<Title, Lead, Prose, true>
    : OptionLine<Title, Lead, Prose, true>;

/** Not a bullet, a rule or an arrow. */
export type StartsOption<Text extends string> = Text extends `-${infer Second}${infer Rest}`
  ? Second extends '-'
    ? StartsName<Initial<WithoutStart<Rest, '[no-]'>>>
    : [Second, Initial<Rest>] extends ['?' | '#' | '@', '' | ' ' | ',']
      ? true
      : StartsName<Second>
  : false;

type StartsName<Character extends string> = Character extends '_'
  ? true
  : IsPunctuation<Character> extends true
    ? false
    : true;

/** Two spaces, but for the two that some put after a sentence. */
export type SplitAtGap<Text extends string, Before extends string = ''> = Text extends `${infer Lead}  ${infer Rest}`
  ? EndsSentence<Lead, Rest> extends true
    ? SplitAtGap<Rest, `${Before}${Lead}  `>
    : [`${Before}${Lead}`, TrimStart<Rest>]
  : [`${Before}${Text}`, ''];

type EndsSentence<Lead, Rest> = Lead extends `${infer Sentence}.`
  ? [Sentence, Initial<Rest>] extends [`${string}${SmallLetter}`, Capital]
    ? true
    : false
  : false;

/** The first word, without brackets or dots. */
export type TermOf<Text extends string> =
  WordText<WithoutStart<Text, '['>> extends infer Word extends string
    ? Initial<AfterTerm<Text, Word>> extends '' | ' '
      ? Initial<AfterWord<Text, Word>> extends '' | ' '
        ? WithoutEnd<Word, ':'>
        : Word
      : undefined
    : never;

export type AfterTerm<Text extends string, Term extends string> = WithoutTrailer<AfterWord<Text, Term>>;

type AfterWord<Text extends string, Word extends string> = WithoutStart<WithoutStart<Text, '['>, Word>;

type WithoutTrailer<Text extends string> = Text extends `${' ...' | '...' | ']' | ':'}${infer Rest}`
  ? WithoutTrailer<Rest>
  : Text;
