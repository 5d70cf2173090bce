// The place of each command, positional and option in the dictionary.

import type { CamelCase } from './camel-case.js';
import type { Unsure } from './failure.js';
import type { Unquoted } from './read/choices.js';
import type { WordEntry } from './read/entries.js';
import type { HasHole } from './read/holes.js';
import type { Form } from './read/names.js';
import type { General, KeyNamed, OptionSpec } from './read/options.js';
import type { Pin, Summary } from './read/paths.js';
import type { Spec } from './read/spec.js';
import type { IsNumeric, NoTags, Tags, WithChoices } from './read/tags.js';
import type { Output, Settings } from './settings.js';
import type { IsUnion, OrElse } from './text.js';

/** `Keys` are all the keys of an element as the text spells them, and `Names` as the dictionary does. */
type Label<out Key = string, out Keys = string, out Names = string> = { key: Key; keys: Keys; names: Names };

/**
 * `Present` is the type of a value that is there, and `Absent` the type of one that is not. Where a line pins the
 * value, it is one of the pins or else `Unpinned`.
 */
export type Slot<
  out Of extends Label = Label,
  out TakesValue = boolean,
  out Present = unknown,
  out Absent = unknown,
  out Unpinned = Present,
> = {
  key: Of['key'];
  keys: Of['keys'];
  names: Of['names'];
  takesValue: TakesValue;
  present: Present;
  absent: Absent;
  unpinned: Unpinned;
};

/** An option's slot as one section describes it. */
export type Version<out Section = string, out Own = Slot> = { section: Section; slot: Own };

/** `Versions` are there only for the options that several sections describe. */
export type Slots<out Options = Slot, out Words = Slot, out Versions = Version> = {
  options: Options;
  words: Words;
  versions: Versions;
};

export type SlotsOf<Read extends Spec, Given extends Settings> =
  StoppingKey<Given['stopAt'], Read['options']> extends infer Stopping extends string
    ? WithWords<
        Read,
        Given,
        | OptionSlot<General<Read['options']>, Read['lines'], Stopping, Given>
        | FlagSlot<Exclude<Extract<NamedKeys<Read>, `-${string}`>, '-' | '--'>, Read['lines']['repeated'], Given>,
        VersionOf<Contested<Read['options']>, Read['lines'], Stopping, Given>
      >
    : Unsure<'the setting stopAt has a short name that two options share'>;

/** The keys of the commands, and of the flags that have no description. */
type NamedKeys<Read extends Spec> = Exclude<
  Read['lines']['keys'],
  Read['lines']['positionals'] | Read['options']['key'] | `[${string}`
>;

/** Where names meet in camel case, an option keeps its own, and then a positional. */
type WithWords<Read extends Spec, Given extends Settings, Options extends Slot, Versions> =
  PositionalSlot<
    Read['lines']['positionals'],
    Read['lines']['repeated'],
    Exclude<Read['words'], { tags: NoTags }>,
    Options['names'],
    Given
  > extends infer Positionals extends Slot
    ? Slots<
        Options,
        | Positionals
        | CommandSlot<
            Exclude<NamedKeys<Read>, Options['key']>,
            Read['lines']['repeated'],
            (Options | Positionals)['names'],
            Given
          >,
        Versions
      >
    : Unsure<'an argument has two descriptions with tags'>;

type OptionLabel<Key, Keys extends string, Given extends Settings> = Label<
  Key,
  Keys,
  Given['keys'] extends 'camel' ? CamelCase<Keys> : Keys
>;

type WordLabel<Key extends string, Taken, Ending extends string, Given extends Settings> = Label<
  Key,
  Key,
  Given['keys'] extends 'camel' ? (CamelCase<Key> extends Taken ? `${CamelCase<Key>}${Ending}` : CamelCase<Key>) : Key
>;

type CommandSlot<Key extends string, Repeated, Taken, Given extends Settings> = Key extends unknown
  ? SwitchSlot<WordLabel<Key, Taken, 'Command', Given>, Key extends Repeated ? true : false>
  : never;

type FlagSlot<Key extends string, Repeated, Given extends Settings> = Key extends Given['stopAt']
  ? ValueSlot<OptionLabel<Key, Key, Given>, Form<'list'>, NoTags, true, never, Given>
  : SwitchSlot<OptionLabel<Key, Key, Given>, Key extends Repeated ? true : false>;

type SwitchSlot<Of extends Label, IsCount> = IsCount extends true
  ? Slot<Of, false, number, 0>
  : Slot<Of, false, true, false>;

/** Which of two descriptions with tags comes first is not kept. */
type PositionalSlot<
  Key extends string,
  Repeated,
  Tagged extends WordEntry,
  Taken,
  Given extends Settings,
> = Key extends unknown
  ? true extends IsUnion<TagsAt<Key, Tagged>>
    ? Unsure
    : ValueSlot<
        WordLabel<Key, Taken, 'Arg', Given>,
        Form<'one'>,
        OrElse<TagsAt<Key, Tagged>, NoTags>,
        Key extends Repeated ? true : false,
        never,
        Given
      >
  : never;

type TagsAt<Key, Entry extends WordEntry> = Entry extends unknown
  ? Key extends Entry['word']
    ? Entry['tags']
    : never
  : never;

/** Of two options with one short name, the table does not tell which has it. */
type StoppingKey<Name, Table extends OptionSpec> = Name extends unknown
  ? true extends IsUnion<KeyNamed<Name, Table>>
    ? Unsure
    : KeyNamed<Name, Table>
  : never;

type Contested<Table extends OptionSpec> = Extract<
  Table,
  { key: Extract<Table, { origin: { first: false } }>['key']; origin: { section: string } }
>;

type VersionOf<
  Option extends OptionSpec,
  Lines extends Summary,
  Stopping,
  Given extends Settings,
> = Option extends unknown ? Version<Option['origin']['section'], OptionSlot<Option, Lines, Stopping, Given>> : never;

/** An option that no pattern reaches has no slot. One that every line pins takes only those values. */
type OptionSlot<
  Option extends OptionSpec,
  Lines extends Summary,
  Stopping,
  Given extends Settings,
> = Option extends unknown
  ? Option['key'] extends Lines['paths']['allowed']
    ? ReachedSlot<Option, Option['tags'], Lines['repeated'], Stopping, Given>
    : Option['key'] extends Lines['paths']['pins']['key']
      ? ReachedSlot<
          Option,
          WithChoices<Option['tags'], Extract<Lines['paths']['pins'], Pin<Option['key']>>['values']>,
          Lines['repeated'],
          Stopping,
          Given
        >
      : never
  : never;

type ReachedSlot<
  Option extends OptionSpec,
  Read extends Tags,
  Repeated,
  Stopping,
  Given extends Settings,
  Of extends Label = OptionLabel<Option['key'], Option['keys'], Given>,
> = Option['key'] extends Stopping
  ? ValueSlot<Of, Form<'list'>, Read, true, Negation<Option>, Given>
  : Option['form']['kind'] extends 'flag'
    ? Option['negatable'] extends true
      ? Slot<Of, false, boolean, Defaulted<Read, boolean>>
      : SwitchSlot<Of, Gathers<Option, Repeated>>
    : ValueSlot<Of, Option['form'], Read, Gathers<Option, Repeated>, Switches<Option>, Given>;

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

type Defaulted<Read extends Tags, Value> = [Read['default']] extends [never] ? null : Value;

/** A converter may be listed under any of the slot's keys or names. */
type ValueSlot<Of extends Label, Written extends Form, Read extends Tags, IsList, Bare, Given extends Settings> = [
  Of['keys' | 'names'] & keyof Given['values'],
] extends [infer Listed extends keyof Given['values']]
  ? [Listed, IsNumeric<Read>, IsList, Read['separator'], Written['kind']] extends [
      never,
      false,
      false,
      never,
      'one' | 'attached' | 'optional',
    ]
    ? TextSlot<Of, Read, Bare>
    : ShapedSlot<
        Of,
        OneValue<
          [Read['separator']] extends [never] ? Written : Form<'one'>,
          [Listed] extends [never] ? Checked<Read> : Output<Given['values'][Listed], Checked<Read>>,
          Bare
        >,
        Read,
        [Read['separator']] extends [never] ? IsList : true,
        Bare
      >
  : never;

type Checked<Read extends Tags> = IsNumeric<Read> extends true ? number : TextOf<Read['choices']>;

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
type TextSlot<Of extends Label, Read extends Tags, Bare> = Slot<
  Of,
  true,
  Checked<Read> | Bare,
  Defaulted<Read, string extends Checked<Read> ? string : ChosenDefault<Read['default'], Read['choices']>>,
  Bare
>;

type ChosenDefault<Default extends string, Choices> = OrElse<
  Default & Choices,
  OrElse<Unquoted<Default> & Choices, Choices>
>;

type ShapedSlot<Of extends Label, One, Read extends Tags, IsList, Bare> = IsList extends true
  ? Slot<Of, true, (One | Bare)[], (One | Bare)[]>
  : Slot<Of, true, One | Bare, Defaulted<Read, One>>;
