// The tags in one description, as in src/read/tags.ts and src/spec/tags.ts.

import type { TagName, ValueTypeName } from '../../spec/tags.js';
import type { Unsure } from '../failure.js';
import type { Containing, OrElse, Replace, Steps, Trim, TrimStart, WithoutStart } from '../text.js';
import type { SplitList, Unquoted } from './choices.js';
import type { HasHole, Hole, NumberHole } from './holes.js';

/** The tags that bear on a type. Each but the last is `never` where the tag is absent. */
export type Tags<
  out Default = string,
  out Choices = string,
  out Type = 'text' | 'int' | 'number',
  out Separator = string,
  out IsRepeatable = boolean,
> = { default: Default; choices: Choices; type: Type; separator: Separator; repeatable: IsRepeatable };

export type NoTags = Tags<never, never, never, never, false>;

export type IsNumeric<Read extends Tags> = [Read['type']] extends ['text'] ? false : true;

/** Of two tags with one name the first counts. */
export type MergeTags<First extends Tags, Second extends Tags> = Tags<
  OrElse<First['default'], Second['default']>,
  OrElse<First['choices'], Second['choices']>,
  OrElse<First['type'], Second['type']>,
  OrElse<First['separator'], Second['separator']>,
  First['repeatable'] extends true ? true : Second['repeatable']
>;

export type WithChoices<Read extends Tags, Choices extends string, IsRepeatable extends boolean = false> = MergeTags<
  Read,
  Tags<never, Choices, never, never, IsRepeatable>
>;

export type WithoutDefault<Read extends Tags> = Tags<
  never,
  Read['choices'],
  Read['type'],
  Read['separator'],
  Read['repeatable']
>;

type ValuedTag = Exclude<TagName, 'repeatable' | 'hidden'>;

/** How the text after a tag's bracket starts, in lower case. */
export type TagStart =
  `${ValuedTag | 'possible values'}:${string}` | `${'repeatable' | 'hidden' | 'deprecated'}]${string}`;

/** A type after a range overrides it, but one after another type does not. The two are not told apart here. */
export type ReadTags<Prose, Found extends Tags = NoTags, Left = Steps> = Prose extends `${string}[${infer Rest}`
  ? Left extends `.${infer Fewer}`
    ? WrittenTag<Rest> extends [infer Read, infer After]
      ? Read extends Tags
        ? [IsNumeric<Found>, 'text'] extends [true, Read['type']]
          ? Unsure
          : ReadTags<After, MergeTags<Found, Read>, Fewer>
        : Unsure
      : Rest extends `${Hole}${string}`
        ? Unsure
        : ReadTags<Rest, Found, Fewer>
    : Unsure
  : Found;

/** The tag that starts after a bracket, and the text after it. A bracket that is never closed is prose. */
type WrittenTag<Text extends string> = Text extends `${infer Head}:${infer Rest}`
  ? TagCalled<Lowercase<Head>> extends infer Name extends string
    ? Balanced<Rest> extends [infer Value, infer After]
      ? [Value extends string ? TagOf<Name, TrimStart<Value>> : Unsure, After]
      : undefined
    : RepeatableTag<Text>
  : RepeatableTag<Text>;

type RepeatableTag<Text extends string> =
  Lowercase<Text> extends `repeatable]${string}` ? [Tags<never, never, never, never, true>, Text] : undefined;

type TagCalled<Text extends string> = Text extends ValuedTag
  ? Text
  : Text extends `possible ${infer Rest}`
    ? TrimStart<` ${Rest}`> extends 'values'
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
  ? Tags<Value, never, never, never, false>
  : Name extends 'type'
    ? TypeTag<Lowercase<Trim<Value>>>
    : Name extends 'range'
      ? RangeTag<Replace<Value, NumberHole, '0'>>
      : Name extends 'choices'
        ? SplitList<Value> extends [infer Choices]
          ? Tags<never, Choices, never, never, false>
          : Unsure
        : Name extends 'separator'
          ? Tags<never, never, never, Exclude<Unquoted<Trim<Value>>, ''>, false>
          : NoTags;

/** What the dictionary holds for each name of a value type. */
type ValueTypes = ForEveryValueType<{
  int: 'int';
  integer: 'int';
  number: 'number';
  float: 'number';
  file: 'text';
  dir: 'text';
}>;

/** A new value type does not compile until it has a row. */
type ForEveryValueType<Table extends Record<ValueTypeName, Tags['type']>> = Table;

type TypeTag<Name> = Name extends HasHole
  ? Unsure
  : Tags<never, never, ValueTypes[Name & keyof ValueTypes], never, false>;

type RangeTag<Value> = Value extends HasHole
  ? Unsure
  : Value extends `${infer Min}..${infer Max}`
    ? Bounds<Trim<Min>, Trim<WithoutStart<Max, '.'>>>
    : NoTags;

type Bounds<Min extends string, Max extends string> = `${Min}${Max}` extends
  | ''
  | Containing<'x' | 'X' | 'o' | 'O' | 'b' | 'B'>
  ? NoTags
  : Min | Max extends '' | `${number}`
    ? Tags<never, never, 'number', never, false>
    : Unsure;
