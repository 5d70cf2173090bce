// The slots of a text and its paths → the dictionary of each path.
//
// A hover that spelt out every member of the union would be mostly `false` and `null`. So the union is named
// `Args<Overview, Lines>`, which shows each key once, and then in brief what each line says of the keys.

import type { Merged, Path, Pin } from './read/paths.js';
import type { ScopedPath } from './read/spec.js';
import type { Slot, Slots, Version } from './slots.js';
import type { Cached, OrElse } from './text.js';

/** The second member adds nothing, but only a type that is declared as a union keeps its name in a hover. */
export type Args<Overview, Lines> = Dictionary<Overview, Lines> | Extract<Lines, never>;

/** `Exceptions` are pairs of a key and its type, for those whose type does not follow from the overview. */
export type Line<out RequiredKeys = unknown, out OptionalKeys = unknown, out Exceptions = [unknown, unknown]> = {
  required: RequiredKeys;
  optional: OptionalKeys;
  exceptions: Exceptions;
};

type Unset = null | false;

export type Dictionary<Overview, On> =
  On extends Line<infer RequiredKeys, infer OptionalKeys, infer Exceptions extends [unknown, unknown]>
    ? {
        [Name in keyof Overview]: Name extends Exceptions[0]
          ? Extract<Exceptions, [Name, unknown]>[1]
          : Name extends RequiredKeys
            ? Exclude<Overview[Name], Unset>
            : Name extends OptionalKeys
              ? Overview[Name]
              : OrElse<Extract<Overview[Name], Unset>, Overview[Name]>;
      }
    : never;

/** The slots, arranged for the look-ups below. */
export type SlotIndex<out ByName = unknown, out ByKey = unknown, out Irregular = Slot, out Versions = Version> = {
  byName: ByName;
  byKey: ByKey;
  irregular: Irregular;
  versions: Versions;
};

export type IndexOf<All extends Slots, General extends Slot = All['options' | 'words']> = SlotIndex<
  Cached<{ [Each in General as Each['names']]: Each }>,
  Cached<{ [Each in General as Each['key']]: Each }>,
  IrregularSlot<General, All['versions']['slot']['key']>,
  All['versions']
>;

/** A regular key is `null` or `false` just where it is absent, or else has one type everywhere. */
type IrregularSlot<Each extends Slot, Contested> = Each extends { key: Contested }
  ? Each
  : Each extends { present: Plain; absent: Unset } | { present: Plain & Each['absent']; absent: Plain }
    ? never
    : Each;

type Plain = string | number | true | object;

/** Each key with all that it can hold. The condition makes a hover show the object and not this name. */
export type OverviewOf<Index extends SlotIndex, Paths extends Path, Lines extends Line> = [
  Merged<Paths, string>,
  Index['byName'],
] extends [infer All extends Path, infer ByName]
  ? {
      [Name in keyof ByName]: Name extends Index['irregular']['names']
        ? Extract<Lines['exceptions'], [Name, unknown]>[1]
        : ValueOn<ByName[Name], All>;
    }
  : never;

export type LineOf<On extends ScopedPath, Index extends SlotIndex> = On extends unknown
  ? Line<
      SlotsAt<On['required'], Index['byKey']>['names'],
      SlotsAt<Exclude<On['allowed'], On['required']>, Index['byKey']>['names'],
      Exceptions<Index['irregular'] | SlotsAt<On['pins']['key'], Index['byKey']>, On, Index['versions']>
    >
  : never;

type SlotsAt<Keys, ByKey> = Extract<ByKey[Keys & keyof ByKey], Slot>;

type Exceptions<Each extends Slot, On extends ScopedPath, Versions extends Version> = Each extends unknown
  ? Pairs<
      Each['names'],
      ValueOn<Each['key'] extends Versions['slot']['key'] ? OwnSlot<Each, On['scope'], Versions> : Each, On>
    >
  : never;

/** That of the first section in a scope that describes the option. */
type OwnSlot<General extends Slot, Own, Versions extends Version> = Own extends [infer Title, ...infer Others]
  ? OrElse<Extract<Versions, Version<Title, { key: General['key'] }>>['slot'], OwnSlot<General, Others, Versions>>
  : General;

type Pairs<Name, Value> = Name extends unknown ? [Name, Value] : never;

/** The environment and `defaults` fill only keys that a path allows, so they add nothing here. */
type ValueOn<Of, On extends Path> = Of extends Slot
  ? Of['key'] extends On['allowed']
    ? Of[Of['key'] extends On['required'] ? 'present' : 'present' | 'absent']
    : Of['key'] extends On['pins']['key']
      ?
          | PinnedValue<Of, Extract<On['pins'], Pin<Of['key']>>['values']>
          | (Of['key'] extends On['required'] ? never : Of['absent'])
      : Of['absent']
  : never;

type PinnedValue<Of extends Slot, Pins> = Of['present'] extends Of['unpinned'] ? Of['present'] : Pins | Of['unpinned'];
