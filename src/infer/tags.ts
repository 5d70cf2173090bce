// The tags in one description, as in grammar/tags.peggy and src/spec/tags.ts.

import type { Unsure } from './failure.js';
import type { HasHole, Hole, NumberHole } from './holes.js';
import type { Containing, OrElse, Replace, Steps, Trim, TrimStart, UpTo, WithoutStart } from './text.js';

/** The tags that bear on a type. `Default` and `Choices` are `never` where the tag is absent. */
export type Tags<
  out Default = string,
  out Choices = string,
  out Type = 'text' | 'int' | 'number',
  out IsRepeatable = boolean,
> = {
  default: Default;
  choices: Choices;
  type: Type;
  repeatable: IsRepeatable;
};
export type NoTags = Tags<never, never, 'text', false>;

/** Of two tags with one name the first counts. */
export type MergeTags<First extends Tags, Second extends Tags> = Tags<
  OrElse<First['default'], Second['default']>,
  OrElse<First['choices'], Second['choices']>,
  First['type'] extends 'text' ? Second['type'] : First['type'],
  First['repeatable'] extends true ? true : Second['repeatable']
>;

/** How the text after a tag's bracket starts, in lower case. */
export type TagStart =
  | `${'default' | 'type' | 'range' | 'choices' | 'env' | 'possible values' | 'possiblevalues'}:${string}`
  | `repeatable]${string}`;

export type ReadTags<Prose, Found extends Tags = NoTags, Left = Steps> = Prose extends `${string}[${infer Rest}`
  ? Left extends `.${infer Fewer}`
    ? WrittenTag<Rest> extends [infer Read, infer After]
      ? Read extends Tags
        ? ReadTags<After, MergeTags<Found, Read>, Fewer>
        : Unsure
      : Rest extends `${Hole}${string}`
        ? Unsure
        : ReadTags<Rest, Found, Fewer>
    : Unsure
  : Found;

/** The tag that starts after a bracket, and the text after it. A bracket that is never closed is prose. */
type WrittenTag<Text extends string> = Text extends `${infer Head}:${infer Rest}`
  ? TagName<Lowercase<Head>> extends infer Name extends string
    ? Balanced<Rest> extends [infer Value, infer After]
      ? [Value extends string ? TagOf<Name, TrimStart<Value>> : Unsure, After]
      : undefined
    : RepeatableTag<Text>
  : RepeatableTag<Text>;

type RepeatableTag<Text extends string> =
  Lowercase<Text> extends `repeatable]${string}` ? [Tags<never, never, 'text', true>, Text] : undefined;

type TagName<Text extends string> = Text extends 'default' | 'type' | 'range' | 'choices' | 'env'
  ? Text
  : Text extends `possible${infer Rest}`
    ? TrimStart<Rest> extends 'values'
      ? 'choices'
      : undefined
    : undefined;

/** The text up to the bracket that closes the tag, and the text after that. `Open` counts the inner brackets. */
type Balanced<
  Text extends string,
  Done extends string = '',
  Open extends string = '',
  Left = Steps,
> = Left extends `.${infer Fewer}`
  ? Text extends `${infer Head}]${infer Rest}`
    ? Head extends `${infer Before}[${infer Inner}`
      ? Balanced<`${Inner}]${Rest}`, `${Done}${Before}[`, `${Open}.`, Fewer>
      : Open extends `.${infer Outer}`
        ? Balanced<Rest, `${Done}${Head}]`, Outer, Fewer>
        : [`${Done}${Head}`, Rest]
    : undefined
  : [Unsure, ''];

type TagOf<Name, Value extends string> = Name extends 'default'
  ? Tags<Value, never, 'text', false>
  : Name extends 'type'
    ? TypeTag<Lowercase<Trim<Value>>>
    : Name extends 'range'
      ? RangeTag<Replace<Value, NumberHole, '0'>>
      : Name extends 'choices'
        ? ChoicesTag<Value>
        : NoTags;

type TypeTag<Name> = Name extends HasHole
  ? Unsure
  : Tags<
      never,
      never,
      Name extends 'int' | 'integer' ? 'int' : Name extends 'number' | 'float' ? 'number' : 'text',
      false
    >;

type RangeTag<Value> = Value extends HasHole
  ? Unsure
  : Value extends `${infer Min}..${infer Max}`
    ? `${Trim<Min>}${Trim<Max>}` extends '' | Containing<'x' | 'X' | 'o' | 'O' | 'b' | 'B'>
      ? NoTags
      : Trim<Min> | Trim<Max> extends '' | `${number}`
        ? Tags<never, never, 'number', false>
        : Unsure
    : NoTags;

type ChoicesTag<Text extends string, Found = never, Left = Steps> = Text extends ''
  ? Tags<never, Exclude<Found, ''>, 'text', false>
  : Left extends `.${infer Fewer}`
    ? UpTo<Text, ' ' | ','> extends infer Choice extends string
      ? ChoicesTag<TrimStart<WithoutStart<WithoutStart<Text, Choice>, ','>>, Found | Choice, Fewer>
      : never
    : Unsure;
