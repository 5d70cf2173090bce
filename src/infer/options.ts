// The table of options, as in src/spec/options.ts. It is a union, since a tuple would be searched step by step.

import type { OptionEntry } from './entries.js';
import type { Unsure } from './failure.js';
import type { FlagForm, Form, Name } from './names.js';
import type { MergeTags, NoTags, Tags } from './tags.js';
import type { Cached, CharactersOf, Digit, Letter, OrElse } from './text.js';
import type { AttachedValue, OptionItem } from './usage.js';
import type { AsChoices } from './words.js';

/** `Keys` are all its keys in the dictionary, `Key` among them. */
export type OptionSpec<
  out Key = string,
  out Keys = string,
  out Spelt = Spelling,
  out Written = Form,
  out Read = Tags,
  out Headings = string,
  out IsNegatable = boolean,
> = {
  key: Key;
  keys: Keys;
  spellings: Spelt;
  form: Written;
  tags: Read;
  headings: Headings;
  negatable: IsNegatable;
};

/** What writing one name of an option means. */
export type Spelling<out Text = string, out Written = Form> = { name: Text; form: Written };

type Negation = `--[no-]${string}`;
export type Positive<Text> = Text extends `--[no-]${infer Rest}` ? `--${Rest}` : Text;

/** Compilers count the characters of other scripts in different ways, so only ASCII makes a name short. */
export type ShortName = `-${Letter | Digit | '?' | '#' | '@'}`;

type NameKind<Text> = Text extends `--${string}`
  ? 'long'
  : Text extends ShortName
    ? 'short'
    : Text extends `${ShortName}${string}`
      ? 'one-dash'
      : 'odd';

/** A sentence under no heading must not fix the form of the option that it starts with, so those come last. */
export type DescribedOptions<Entries> =
  Describe<Entries, OptionEntry<Name[], Tags, '', true>> extends [
    infer Table extends OptionSpec,
    infer Taken,
    infer Sentences,
  ]
    ? Describe<Sentences, never, Table, Taken>
    : Unsure;

/** Gives the table, the names that are taken, and the entries that were put off. */
type Describe<
  Entries,
  Later,
  Table extends OptionSpec = never,
  Taken = never,
  PutOff extends unknown[] = [],
> = Entries extends [infer Entry extends OptionEntry, ...infer Others]
  ? Entry extends Later
    ? Describe<Others, Later, Table, Taken, [...PutOff, Entry]>
    : OnlyMentions<Entry, Table> extends false
      ? Declare<Entry> extends infer Option extends OptionSpec
        ? [Option['keys'] & Taken] extends [never]
          ? Describe<Others, Later, Table | Option, Taken | Claims<Option>, PutOff>
          : DescribeAgain<Table, Option> extends infer Merged extends OptionSpec
            ? Describe<Others, Later, Merged, Taken | Claims<Option>, PutOff>
            : Unsure
        : Unsure
      : OnlyMentions<Entry, Table> extends true
        ? Describe<Others, Later, Table, Taken, PutOff>
        : Unsure
  : [Table, Taken, PutOff];

/** "-t may be used only with…" speaks of the option that has that name. It is `boolean` where rivals have it. */
type OnlyMentions<Entry extends OptionEntry, Table extends OptionSpec> = Entry['sentence'] extends true
  ? Entry['names'] extends [Name<infer Short extends ShortName>]
    ? OrElse<IsLong<KeyNamed<Short, Table>>, false>
    : false
  : false;

type IsLong<Key> = Key extends ShortName ? false : true;

/** The keys of the options that have a name. */
export type KeyNamed<Text, Option extends OptionSpec> = Option extends unknown
  ? Text extends Option['spellings']['name']
    ? Option['key']
    : never
  : never;

/** The names by which a later description would speak of the same option. */
type Claims<Option extends OptionSpec> = Option['keys'] | Exclude<Option['spellings']['name'], ShortName>;

type Declare<Entry extends OptionEntry> = [
  KeyAmong<Entry['names']>,
  FormAmong<Entry['names']>,
  Entry['names'][number],
] extends [[infer Key, infer Keys], infer Written extends Form, infer Names extends Name]
  ? SpellingsOf<Names, Written, SpellsOutEach<Names, Written>> extends infer Spelt extends Spelling
    ? OptionSpec<Key, Keys, Spelt, Written, TagsOf<Entry, Names>, Entry['heading'], IsNegatable<Names['text']>>
    : Unsure
  : Unsure;

type IsNegatable<Texts> = [Extract<Texts, Negation>] extends [never] ? false : true;

type TagsOf<Entry extends OptionEntry, Names extends Name> = [Names['members'], Names['counted']] extends [never, false]
  ? Entry['tags']
  : MergeTags<
      Entry['tags'],
      Tags<never, AsChoices<FirstMembers<Entry['names']>>, 'text', true extends Names['counted'] ? true : false>
    >;

type FirstMembers<Names> = Names extends [infer First extends Name, ...infer Others]
  ? OrElse<First['members'], FirstMembers<Others>>
  : never;

/** Gives the key and all the keys: the long names, else the one-dash long names, else the last short one. */
type KeyAmong<
  Names,
  Long extends unknown[] = [],
  OneDash extends unknown[] = [],
  Short extends unknown[] = [],
> = Names extends [infer First extends Name, ...infer Others]
  ? NameKind<First['text']> extends 'long'
    ? KeyAmong<Others, [...Long, Positive<First['text']>], OneDash, Short>
    : NameKind<First['text']> extends 'short'
      ? KeyAmong<Others, Long, OneDash, First['text'] extends Short[number] ? Short : [First['text'], ...Short]>
      : NameKind<First['text']> extends 'one-dash'
        ? KeyAmong<Others, Long, [...OneDash, First['text']], Short>
        : Unsure
  : Long extends []
    ? OneDash extends []
      ? [Short[0], Short[0]]
      : [OneDash[0], OneDash[number]]
    : [Long[0], Long[number]];

/** The form of the first long name that has one, else that of the first short name. */
type FormAmong<Names, All extends Name = Names extends Name[] ? Names[number] : never, Short = never> = Names extends [
  infer First extends Name,
  ...infer Others,
]
  ? First['form']['kind'] extends 'flag'
    ? FormAmong<Others, All, Short>
    : First['text'] extends ShortName
      ? FormAmong<Others, All, OrElse<Short, First>>
      : FormOfName<First, All>
  : OrElse<FormOfName<Short, All>, FlagForm>;

/** In `--check, --check=HOW` the value may be left out. */
type FormOfName<Chosen, All> = Chosen extends Name
  ? [Extract<All, Name<Chosen['text'], FlagForm>>] extends [never]
    ? Chosen['form']
    : Form<'attached', [], `[=${Chosen['form']['placeholder']}]`>
  : never;

/** In `-u, -U NUM, --unified[=NUM]` each short name has the form written after it. */
type SpellsOutEach<Names extends Name, Written extends Form> =
  Written extends Form<'attached' | 'optional' | 'list', []>
    ? [
        Extract<
          Exclude<Names, Name<string, FlagForm>>,
          Name<ShortName> | Name<string, Form<string, [unknown, ...unknown[]]>>
        >,
      ] extends [never]
      ? false
      : true
    : false;

type Negated<Key> = Key extends `--${infer Rest}` ? Spelling<`--no-${Rest}`, FlagForm> : never;

type SpellingsOf<Names, Written extends Form, IsSpeltOut> = Names extends Name
  ? Names['text'] extends `--[no-]${infer Rest}`
    ? Spelling<`--${Rest}`, Written> | Negated<`--${Rest}`>
    : [IsSpeltOut, Names['text']] extends [true, ShortName]
      ? Names['form']['kind'] extends (
          Written['kind'] extends 'list'
            ? 'list'
            : 'flag' | 'one' | 'attached' | 'optional'
        )
        ? Spelling<Names['text'], Names['form']>
        : Unsure
      : Spelling<Names['text'], Written>
  : never;

/** A second description adds its tags and its heading. It is followed where it brings no new key or form. */
type DescribeAgain<Table extends OptionSpec, Again extends OptionSpec> = Table extends unknown
  ? [Claims<Table> & Again['keys']] extends [never]
    ? Table
    : AddsNothing<Table, Again> extends true
      ? OptionSpec<
          Table['key'],
          Table['keys'],
          Table['spellings'] | Respelt<Exclude<Again['spellings']['name'], Table['spellings']['name']>, Table['form']>,
          Table['form'],
          MergeTags<Table['tags'], Again['tags']>,
          Table['headings'] | Again['headings'],
          Table['negatable']
        >
      : Unsure
  : never;

type AddsNothing<Known extends OptionSpec, Again extends OptionSpec> = [Again['keys'], Again['negatable']] extends [
  Known['keys'],
  Known['negatable'] | false,
]
  ? Again['spellings']['name'] extends Known['spellings']['name']
    ? true
    : Again['form'] extends Form<Known['form']['kind'] & ('flag' | 'one'), unknown[], Known['form']['placeholder']>
      ? true
      : false
  : false;

type Respelt<Text, Written> = Text extends unknown ? Spelling<Text, Written> : never;

/** The options that only a pattern names, with a value or a negation. Any other that is not described is a flag. */
export type UndescribedOptions<Seen, Described, Mentioned, Bare> =
  Seen extends OptionItem<infer Text extends string, infer Value>
    ? Positive<Text> extends Described
      ? never
      : Text extends `--[no-]${infer Rest}`
        ? `--no-${Rest}` extends Mentioned | Described
          ? Unsure
          : Undescribed<`--${Rest}`, Value, true>
        : Value extends undefined
          ? never
          : NameKind<Text> extends 'long' | 'short'
            ? Undescribed<Text, Value, false>
            : OneDashWithValue<Text, Value, Described, Exclude<Mentioned, Exclude<Text, Bare> | `--${string}`>>
    : never;

/** `-ab=x` is a stack where every letter is known by then, and otherwise a long name with one dash. */
type OneDashWithValue<Text, Value, Described, Others> = Text extends `-${infer Letters}`
  ? `-${CharactersOf<Letters>}` extends Described
    ? never
    : `-${CharactersOf<Letters>}` extends Described | `-${CharactersOf<Others>}`
      ? Unsure
      : Undescribed<Text, Value, false>
  : never;

type Undescribed<Key, Value, IsNegatable> = (
  Value extends AttachedValue<'one'>
    ? Form<'one', [unknown], ''>
    : Value extends AttachedValue
      ? Form<'attached', [], `[=${Value['text']}]`>
      : FlagForm
) extends infer Written
  ? OptionSpec<
      Key,
      Key,
      Spelling<Key, Written> | (IsNegatable extends true ? Negated<Key> : never),
      Written,
      NoTags,
      never,
      IsNegatable
    >
  : never;

export type UndescribedFlag<Key> = Undescribed<Key, undefined, false>;

/** An option as one of its names reaches it. */
export type Named<out Text = string, out Option = OptionSpec, out Written = Form> = {
  name: Text;
  option: Option;
  form: Written;
};

/** The options by every name that can be written. A name that two of them claim gives a union. */
export type Spellings<Table> = Cached<{ [Each in NamesOf<Table> as Each['name']]: Each }>;

type NamesOf<Option> = Option extends OptionSpec ? NamedBy<Option['spellings'], Option> : never;
type NamedBy<Spelt extends Spelling, Option extends OptionSpec> = Spelt extends unknown
  ? Named<Spelt['name'], Option, Spelt['form']>
  : never;
