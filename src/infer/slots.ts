// The place of each command, positional and option in the dictionary, as in src/values/slots.ts.

import type { CamelCase } from './camel-case.js';
import type { WordEntry } from './entries.js';
import type { Unsure } from './failure.js';
import type { HasHole } from './holes.js';
import type { Form } from './names.js';
import type { KeyNamed, OptionSpec } from './options.js';
import type { Pin, Summary } from './paths.js';
import type { Spec } from './read.js';
import type { Output, Settings } from './settings.js';
import type { NoTags, Tags } from './tags.js';
import type { IsUnion, OrElse } from './text.js';

/**
 * `Present` is the type of a value that is there, and `Absent` the type of one that is not. Where a line pins the
 * value, it is one of the pins or else `Unpinned`.
 */
export type Slot<
  out Key = string,
  out Names = string,
  out Present = unknown,
  out Absent = unknown,
  out Unpinned = Present,
  out Keys = string,
  out IsValued = boolean,
> = { key: Key; keys: Keys; names: Names; valued: IsValued; present: Present; absent: Absent; unpinned: Unpinned };

type NamesOf<Keys extends string, Given extends Settings> = Given['keys'] extends 'camel' ? CamelCase<Keys> : Keys;

export type SlotsOf<Read extends Spec, Given extends Settings> =
  | PositionalSlot<
      Read['lines']['positionals'],
      Read['lines']['repeated'],
      Exclude<Read['words'], { tags: NoTags }>,
      Given
    >
  | SwitchSlot<
      Exclude<Read['lines']['keys'], Read['lines']['positionals'] | Read['options']['key'] | `[${string}`>,
      Read['lines']['repeated'],
      Given
    >
  | OptionSlots<Read['options'], Read['lines'], Given>;

/** A command, or a flag that has no description. */
type SwitchSlot<Key extends string, Repeated, Given extends Settings> = Key extends Given['stopAt']
  ? ValueSlot<Key, Key, Form<'list'>, NoTags, true, never, Given>
  : Key extends Repeated
    ? Switch<Key, Key, NamesOf<Key, Given>, number, 0>
    : Switch<Key, Key, NamesOf<Key, Given>, true, false>;

type Switch<Key, Keys, Names, Present, Absent> = Slot<Key, Names, Present, Absent, Present, Keys, false>;

/** Which of two descriptions with tags comes first is not kept. */
type PositionalSlot<
  Key extends string,
  Repeated,
  Tagged extends WordEntry,
  Given extends Settings,
> = Key extends Tagged['word']
  ? true extends IsUnion<TagsAt<Key, Tagged>>
    ? Unsure<`${Key} has two descriptions with tags`>
    : ValueSlot<Key, Key, Form<'one'>, TagsAt<Key, Tagged>, Key extends Repeated ? true : false, never, Given>
  : ValueSlot<Key, Key, Form<'one'>, NoTags, Key extends Repeated ? true : false, never, Given>;

type TagsAt<Key, Entry extends WordEntry> = Entry extends { word: Key } ? Entry['tags'] : never;

type OptionSlots<Table extends OptionSpec, Lines extends Summary, Given extends Settings> =
  Unsure extends StoppingKey<Given['stopAt'], Table>
    ? Unsure<'the setting stopAt has a short name that two options share'>
    : OptionSlot<
        Reached<Table, Lines['paths']['allowed'], Lines['paths']['pins']>,
        Lines['repeated'],
        StoppingKey<Given['stopAt'], Table>,
        Given
      >;

/** Of two options with one short name, the table does not tell which has it. */
type StoppingKey<Name, Table extends OptionSpec> = Name extends unknown
  ? true extends IsUnion<KeyNamed<Name, Table>>
    ? Unsure
    : KeyNamed<Name, Table>
  : never;

/** An option that no pattern reaches has no slot. One that every line pins takes only those values. */
type Reached<Option extends OptionSpec, Allowed, Pinned extends Pin> = Option extends unknown
  ? Option['key'] extends Allowed
    ? Option
    : Option['key'] extends Pinned['key']
      ? WithChoices<Option, OrElse<Option['tags']['choices'], Extract<Pinned, { key: Option['key'] }>['values']>>
      : never
  : never;

type WithChoices<Option extends OptionSpec, Choices> = OptionSpec<
  Option['key'],
  Option['keys'],
  Option['spellings'],
  Option['form'],
  Tags<Option['tags']['default'], Choices, Option['tags']['type'], Option['tags']['repeatable']>,
  Option['headings'],
  Option['negatable']
>;

type OptionSlot<Option extends OptionSpec, Repeated, Stopping, Given extends Settings> = Option extends unknown
  ? Option['key'] extends Stopping
    ? ValueSlot<Option['key'], Option['keys'], Form<'list'>, Option['tags'], true, Negation<Option>, Given>
    : Option['form']['kind'] extends 'flag'
      ? FlagSlot<Option, NamesOf<Option['keys'], Given>, Gathers<Option, Repeated>>
      : ValueSlot<
          Option['key'],
          Option['keys'],
          Option['form'],
          Option['tags'],
          Gathers<Option, Repeated>,
          Switches<Option>,
          Given
        >
  : never;

/** Whether the value is a count or a list. Of an option with a `--no-` form, the last one given counts. */
type Gathers<Option extends OptionSpec, Repeated> = Option['form']['kind'] extends 'list'
  ? true
  : Option['negatable'] extends true
    ? false
    : Option['key'] extends Repeated
      ? true
      : Option['tags']['repeatable'];

/** What stands for a value that is left out, or that `--no-` turns off. */
type Switches<Option extends OptionSpec> =
  Negation<Option> | (Option['form']['kind'] extends 'attached' | 'optional' ? true : never);
type Negation<Option extends OptionSpec> = Option['negatable'] extends true ? false : never;

type FlagSlot<Option extends OptionSpec, Names, IsCount> = IsCount extends true
  ? Switch<Option['key'], Option['keys'], Names, number, 0>
  : Option['negatable'] extends true
    ? Switch<Option['key'], Option['keys'], Names, boolean, Defaulted<Option['tags'], boolean>>
    : Switch<Option['key'], Option['keys'], Names, true, false>;

type Defaulted<Read extends Tags, Value> = [Read['default']] extends [never] ? null : Value;

/** A converter may be listed under any of the slot's keys, in either case. */
type ValueSlot<
  Key,
  Keys extends string,
  Written extends Form,
  Read extends Tags,
  IsList,
  Bare,
  Given extends Settings,
> = [(Keys | NamesOf<Keys, Given>) & keyof Given['values']] extends [infer Listed extends keyof Given['values']]
  ? [Listed, Read['type'], IsList, Written['kind']] extends [never, 'text', false, 'one' | 'attached' | 'optional']
    ? TextSlot<Key, Keys, NamesOf<Keys, Given>, Read, Bare>
    : ShapedSlot<
        Key,
        Keys,
        NamesOf<Keys, Given>,
        OneValue<
          Written,
          [Listed] extends [never] ? Checked<Read> : Output<Given['values'][Listed], Checked<Read>>,
          Bare
        >,
        Read,
        IsList,
        Bare
      >
  : never;

type Checked<Read extends Tags> = Read['type'] extends 'text' ? TextOf<Read['choices']> : number;

/** Choices with a hole among them could be any. */
type TextOf<Choices> = [Choices] extends [never]
  ? string
  : [Extract<Choices, HasHole>] extends [never]
    ? Choices
    : string;

type OneValue<Written extends Form, Member, Bare> = Written['kind'] extends 'tuple'
  ? TupleOf<Written['needed'], Member | Bare>
  : Member;

type TupleOf<Needed, Member> = { [At in keyof Needed]: Member };

/** A single value that stays as it was typed, so that a pin or a default tells what it is. */
type TextSlot<Key, Keys, Names, Read extends Tags, Bare> = Slot<
  Key,
  Names,
  Checked<Read> | Bare,
  Defaulted<Read, OrElse<Exclude<Read['default'], HasHole> & Read['choices'], Checked<Read>>>,
  Bare,
  Keys,
  true
>;

type ShapedSlot<Key, Keys, Names, One, Read extends Tags, IsList, Bare> = IsList extends true
  ? Slot<Key, Names, (One | Bare)[], (One | Bare)[], (One | Bare)[], Keys, true>
  : Slot<Key, Names, One | Bare, Defaulted<Read, One>, One | Bare, Keys, true>;
