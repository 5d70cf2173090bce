// The slots of a text and its paths → the dictionary of each path.
//
// A hover that spelt out every member of the union would be mostly `false` and `null`. So the union is named
// `Args<Overview, Lines>`, which shows each key once, and then in brief what each line says of the keys.

import type { Merged, Path, Pin } from './paths.js';
import type { Slot } from './slots.js';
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
export type SlotIndex<out ByName = unknown, out ByKey = unknown, out Irregular = Slot> = {
  byName: ByName;
  byKey: ByKey;
  irregular: Irregular;
};

export type IndexOf<Slots extends Slot> = SlotIndex<
  Cached<{ [Each in Slots as Each['names']]: Each }>,
  Cached<{ [Each in Slots as Each['key']]: Each }>,
  IrregularSlot<Slots>
>;

/** A regular key is `null` or `false` just where it is absent, or else has one type everywhere. */
type IrregularSlot<Each extends Slot> =
  Each extends Slot<string, string, Plain, Unset, unknown>
    ? never
    : Each extends Slot<string, string, Plain & Each['absent'], Plain, unknown>
      ? never
      : Each;

type Plain = string | number | true | object;

/** Each key with all that it can hold. The condition makes a hover show the object and not this name. */
export type OverviewOf<ByName, Paths extends Path> =
  Merged<Paths, string> extends infer All extends Path ? { [Name in keyof ByName]: ValueOn<ByName[Name], All> } : never;

export type LineOf<On extends Path, Index extends SlotIndex> = On extends unknown
  ? Line<
      SlotsAt<On['required'], Index['byKey']>['names'],
      SlotsAt<Exclude<On['allowed'], On['required']>, Index['byKey']>['names'],
      Exceptions<Index['irregular'] | SlotsAt<On['pins']['key'], Index['byKey']>, On>
    >
  : never;

type SlotsAt<Keys, ByKey> = Extract<ByKey[Keys & keyof ByKey], Slot>;

type Exceptions<Each extends Slot, On extends Path> = Each extends unknown
  ? Pairs<Each['names'], ValueOn<Each, On>>
  : never;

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
