// The names and placeholders before an option's prose, as `Part` in grammar/names.peggy.

import type { Unsure } from '../failure.js';
import type { Containing, Initial, TrimStart, UpTo, WithoutStart } from '../text.js';
import type { StartsOption } from './lines.js';
import type { AtAngle, ListMembers, OptionName } from './words.js';

/** `Members` are those of a list. */
export type ValuePart<out Text = string, out IsOptional = boolean, out Members = string> = {
  text: Text;
  optional: IsOptional;
  members: Members;
};

/** Gives a name, any value glued to it, and the text from the next part on. */
export type NamePart<Text extends string> =
  WithoutStart<Text, OptionName<Text>> extends infer Rest extends string
    ? Rest extends `=${infer After}`
      ? Value<After> extends [infer Part extends ValuePart, infer Next]
        ? [
            OptionName<Text>,
            [ValuePart<Part['text'] extends '' | '...' ? '<value>' : Part['text'], false, Part['members']>],
            Next,
          ]
        : Unsure
      : Rest extends `${'[' | '<' | '(' | '{' | '...'}${string}`
        ? Value<Rest> extends [infer Part, infer Next]
          ? [OptionName<Text>, [Part], Next]
          : Unsure
        : [OptionName<Text>, [], AfterSeparator<Rest>]
    : never;

/** Gives a value, and the text from the next part on. */
export type Value<Text extends string> = Text extends `[${string}`
  ? Bracketed<Text> extends infer Whole extends string
    ? OptionalValue<Text, Text extends `${Whole}...${string}` ? `${Whole}...` : Whole>
    : Unsure
  : ListAt<Text> extends [infer List extends string, infer Members]
    ? EndsValue<WithoutStart<Text, List>> extends true
      ? [ValuePart<List, false, Members>, AfterSeparator<WithoutStart<Text, List>>]
      : PlainValue<Text>
    : ListAt<Text> extends undefined
      ? PlainValue<Text>
      : Unsure;

type OptionalValue<Text extends string, Whole extends string> =
  EndsValue<WithoutStart<Text, Whole>> extends true
    ? ListAt<WithoutStart<WithoutStart<Whole, '['>, '='>> extends infer List extends [string, string] | undefined
      ? [ValuePart<Whole, true, List extends unknown[] ? List[1] : never>, AfterSeparator<WithoutStart<Text, Whole>>]
      : Unsure
    : PlainValue<Text>;

type PlainValue<Text extends string> =
  Pieces<Text> extends infer Read extends string
    ? [ValuePart<Read, false, never>, AfterSeparator<WithoutStart<Text, Read>>]
    : Unsure;

/** The text up to the value's end. Brackets may hold spaces. */
type Pieces<Text extends string, Done extends string = ''> =
  UpTo<Text, ' ' | ',' | '<' | '['> extends infer Head extends string
    ? WithoutStart<Text, Head> extends infer Rest extends string
      ? EndsValue<Rest> extends true
        ? `${Done}${Head}`
        : Piece<Rest> extends infer Next extends string
          ? Pieces<WithoutStart<Rest, Next>, `${Done}${Head}${Next}`>
          : Unsure
      : never
    : never;

type Piece<Text extends string> = Text extends `[${string}`
  ? Bracketed<Text>
  : Text extends `<${string}`
    ? AtAngle<Text>
    : Initial<Text>;

/** Brackets with at most one pair inside. An open one may close after the gap, which would then be none. */
type Bracketed<Text> = Text extends `[${infer Inside}]${infer Rest}`
  ? Inside extends `${string}[${infer Inner}`
    ? Rest extends `${infer More}]${string}`
      ? `${Inner}${More}` extends Containing<'['>
        ? Unsure
        : `[${Inside}]${More}]`
      : Unsure
    : `[${Inside}]`
  : Unsure;

/** The list that a text starts with, and its members. */
type ListAt<Text> = Text extends `(${infer Inside})${string}`
  ? AsList<`(${Inside})`, ListMembers<Inside, '|'>>
  : Text extends `{${infer Inside}}${string}`
    ? AsList<`{${Inside}}`, ListMembers<Inside, ',' | '|'>>
    : undefined;

type AsList<Text, Members> = Members extends string[] ? [Text, Members[number]] : Members;

type EndsValue<Text> = Text extends `,${infer Rest}`
  ? StartsOption<TrimStart<Rest>>
  : Initial<Text> extends '' | ' '
    ? true
    : false;

type AfterSeparator<Text extends string> = Text extends '' | ','
  ? ''
  : WithoutStart<Text, ' '> extends `${',' | '|' | '/'}${infer Rest}`
    ? StartsOption<TrimStart<Rest>> extends true
      ? TrimStart<Rest>
      : TrimStart<Text>
    : TrimStart<Text>;
