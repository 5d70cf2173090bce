// Which options a name in a pattern stands for, as in src/read/pattern-names.ts.

import type { CharactersOf, IsUnion } from '../text.js';
import type { FlagForm } from './names.js';
import type { OptionSpec, Positive, ShortName } from './options.js';
import type { Extended, Nothing, OptionLeaf, Summary } from './paths.js';
import type { LookUp, Named, Spellings } from './spellings.js';
import type { OptionItem } from './syntax.js';
import type { UndescribedFlag } from './undescribed.js';

/** Gives the flags that a stack starts with, its last option, and whether a value is attached to that. */
export type Resolve<Item extends OptionItem, Names extends Spellings> = Item['text'] extends `--${string}` | ShortName
  ? [Nothing, Find<Item['text'], Names>, Item['value'] extends undefined ? false : true]
  : Item['text'] extends `-${infer Letters}`
    ? IsOneDashLong<Letters, Names> extends true
      ? [Nothing, Find<Item['text'], Names>, Item['value'] extends undefined ? false : true]
      : Stack<Letters, Names, Item['value'] extends undefined ? false : true>
    : never;

type KnownName<Names extends Spellings> = keyof Names['own'] | keyof Names['shared'] | Names['foreign'];

/** A described name that only stacks described flags is read as that stack. */
type IsOneDashLong<Letters extends string, Names extends Spellings> =
  `-${Letters}` extends KnownName<Names>
    ? `-${CharactersOf<Letters>}` extends infer Shorts extends KnownName<Names>
      ? LookUp<Shorts, Names> extends Named<string, OptionSpec, FlagForm>
        ? false
        : true
      : true
    : false;

type Stack<
  Letters,
  Names extends Spellings,
  HasValue,
  Flags extends Summary = Nothing,
> = Letters extends `${infer First}${infer Rest}`
  ? `-${First}` extends ShortName
    ? Find<`-${First}`, Names> extends infer Found extends Named
      ? Rest extends ''
        ? [Flags, Found, HasValue]
        : Found['form']['kind'] extends 'flag'
          ? Stack<Rest, Names, HasValue, Extended<Flags, OptionLeaf<Found['option']['key']>>>
          : [Flags, Found, true]
      : undefined
    : undefined
  : never;

/** Undefined where a name has two meanings or another line's, or a pattern negates what its description does not. */
type Find<Text, Names extends Spellings, Found = LookUp<Positive<Text>, Names>> = [Found] extends [never]
  ? Positive<Text> extends Names['foreign']
    ? undefined
    : Named<Text, UndescribedFlag<Text>, FlagForm>
  : true extends IsUnion<Found>
    ? undefined
    : Found extends { name: Text } | { option: { negatable: true } }
      ? Found
      : undefined;

/** In `[-s --site=<site>]` both names make one place. `Last` is the first of them, and has no value attached. */
export type IsFollowedByOtherName<Last extends Named, Others, Names extends Spellings> = Others extends [
  infer Next extends OptionItem,
  ...unknown[],
]
  ? [Last['form']['needed'], Resolve<Next, Names>] extends [
      [unknown, ...unknown[]],
      [Nothing, Named<infer Other, { key: Last['option']['key'] }>, unknown],
    ]
    ? Other extends Last['name'] | (Last['option']['negatable'] extends true ? `--no-${string}` : never)
      ? false
      : true
    : false
  : false;
