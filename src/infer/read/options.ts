// The table of options, as in src/read/options.ts. It is a union, since a tuple would be searched step by step.

import type { Unsure } from '../failure.js';
import type { Digit, IsUnion, Letter, OrElse, Without } from '../text.js';
import type { OptionEntry } from './entries.js';
import type { FlagForm, Form, Name } from './names.js';
import type { MergeTags, Tags, WithChoices, WithoutDefault } from './tags.js';
import type { AsChoices } from './words.js';

/** `Keys` are all its keys in the dictionary, `Key` among them. */
export type OptionSpec<
  out Key = string,
  out Keys = string,
  out Spelt = Spelling,
  out Written = Form,
  out Read = Tags,
  out From = Origin,
  out IsNegatable = boolean,
> = {
  key: Key;
  keys: Keys;
  spellings: Spelt;
  form: Written;
  tags: Read;
  origin: From;
  negatable: IsNegatable;
};

/**
 * Where an option is described. The table has it once for each `Section` that belongs to a usage line, and once, with
 * undefined, for all the others. `IsFirst` is true for the earliest of these.
 */
export type Origin<
  out Headings = string,
  out Section = string | undefined,
  out IsFirst = boolean,
  out HasSentence = boolean,
> = {
  headings: Headings;
  section: Section;
  first: IsFirst;
  sentence: HasSentence;
};

/** Each option as it is on a line with no description of its own: the one that belongs to no line, else the first. */
export type General<Table extends OptionSpec> = [Table['origin']['first']] extends [true]
  ? Table
  : Unowned<Table> | Exclude<Extract<Table, { origin: { first: true } }>, { key: Unowned<Table>['key'] }>;

export type Unowned<Table extends OptionSpec> = Extract<Table, { origin: { section: undefined } }>;

/** What writing one name of an option means. */
export type Spelling<out Text = string, out Written = Form> = { name: Text; form: Written };

type Negation = `--[no-]${string}`;
export type Positive<Text> = Text extends `--[no-]${infer Rest}` ? `--${Rest}` : Text;

/** Compilers count the characters of other scripts in different ways, so only ASCII makes a name short. */
export type ShortName = `-${Letter | Digit | '?' | '#' | '@'}`;

export type NameKind<Text> = Text extends `--${string}`
  ? 'long'
  : Text extends ShortName
    ? 'short'
    : Text extends `${ShortName}${string}`
      ? 'one-dash'
      : 'odd';

/** A sentence under no heading must not fix the form of the option that it starts with, so those come last. */
export type DescribedOptions<Entries, Owned> =
  Describe<Entries, Owned, OptionEntry<Name[], Tags, '', true>> extends [
    infer Table extends OptionSpec,
    infer Taken,
    infer Sentences,
  ]
    ? Describe<Sentences, Owned, never, Table, Taken>
    : Unsure;

/** Gives the table, the names that are taken, and the entries that were put off. */
type Describe<
  Entries,
  Owned,
  Later,
  Table extends OptionSpec = never,
  Taken = never,
  PutOff extends unknown[] = [],
> = Entries extends [infer Entry extends OptionEntry, ...infer Others]
  ? Entry extends Later
    ? Describe<Others, Owned, Later, Table, Taken, [...PutOff, Entry]>
    : OnlyMentions<Entry, Table> extends false
      ? [Opposites<Entry['names'][number]['text']>] extends [never]
        ? Declare<Entry, Entry['heading'] extends Owned ? Entry['heading'] : undefined> extends infer Option extends
            OptionSpec
          ? [Option['keys'] & Taken] extends [never]
            ? Describe<Others, Owned, Later, Table | Option, Taken | Claims<Option>, PutOff>
            : DescribeAgain<Table, Option> extends infer Merged extends OptionSpec
              ? Describe<Others, Owned, Later, Merged, Taken | Claims<Option>, PutOff>
              : Unsure
          : Unsure
        : WithOppositesApart<Entry> extends [infer Positive, infer Negative]
          ? Describe<[Positive, Negative, ...Others], Owned, Later, Table, Taken, PutOff>
          : Unsure
      : OnlyMentions<Entry, Table> extends true
        ? Describe<Others, Owned, Later, Table, Taken, PutOff>
        : Unsure
  : [Table, Taken, PutOff];

/** Of `--cache, --no-cache`, the second. */
type Opposites<Text, All = Text> = Text extends `--no-${infer Rest}` ? (`--${Rest}` extends All ? Text : never) : never;

/** They are two options, and the other names go with the positive one. Dots and choices would count for both. */
type WithOppositesApart<
  Entry extends OptionEntry,
  Names extends Name = Entry['names'][number],
  Negative = Name<Opposites<Names['text']>>,
> = [Names['counted'], Extract<Names, Negative>] extends [false, Name<string, FlagForm>]
  ? [
      OptionEntry<Without<Entry['names'], Negative>, Entry['tags'], Entry['heading'], Entry['sentence']>,
      OptionEntry<
        Without<Entry['names'], Exclude<Names, Negative>>,
        WithoutDefault<Entry['tags']>,
        Entry['heading'],
        Entry['sentence']
      >,
    ]
  : Unsure;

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

type Declare<Entry extends OptionEntry, Section> = [
  KeyAmong<Entry['names']>,
  FormAmong<Entry['names']>,
  Entry['names'][number],
] extends [[infer Key, infer Keys], infer Written extends Form, infer Names extends Name]
  ? SpellingsOf<Names, Written, SpellsOutEach<Names, Written>> extends infer Spelt extends Spelling
    ? OptionSpec<
        Key,
        Keys,
        Spelt,
        Written,
        TagsOf<Entry, Names>,
        Origin<Entry['heading'], Section, true, Entry['sentence']>,
        IsNegatable<Names['text']>
      >
    : Unsure
  : Unsure;

type IsNegatable<Texts> = [Extract<Texts, Negation>] extends [never] ? false : true;

type TagsOf<Entry extends OptionEntry, Names extends Name> = [Names['members'], Names['counted']] extends [never, false]
  ? Entry['tags']
  : WithChoices<Entry['tags'], AsChoices<FirstMembers<Entry['names']>>, true extends Names['counted'] ? true : false>;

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

export type Negated<Key> = Key extends `--${infer Rest}` ? Spelling<`--no-${Rest}`, FlagForm> : never;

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

type DescribeAgain<Table extends OptionSpec, Again extends OptionSpec> = [Sharing<Table, Again['keys']>] extends [
  infer Known extends OptionSpec,
]
  ? Again['origin']['section'] extends Known['origin']['section']
    ? [IsUnion<Known['origin']['section']>, Again['origin']['sentence']] extends [true, true]
      ? Unsure
      : Exclude<Table, Known> | Amended<Known, Again>
    : Table | AnotherVersion<Known, Again>
  : never;

type Sharing<Option extends OptionSpec, Keys> = Option extends unknown
  ? [Claims<Option> & Keys] extends [never]
    ? never
    : Option
  : never;

/** It is followed where it has the same keys, and no description is a sentence, which would count for less. */
type AnotherVersion<Known extends OptionSpec, Again extends OptionSpec> = [
  Known['key'],
  Known['keys'],
  Again['keys'],
  (Known | Again)['origin']['sentence'],
] extends [Again['key'], Again['keys'], Known['keys'], false]
  ? OptionSpec<
      Again['key'],
      Again['keys'],
      Again['spellings'],
      Again['form'],
      Again['tags'],
      Origin<Again['origin']['headings'], Again['origin']['section'], false, false>,
      Again['negatable']
    >
  : Unsure;

/** A second description of one version adds its tags and its heading. It is followed where it brings no new key or form. */
type Amended<Known extends OptionSpec, Again extends OptionSpec> = Known extends {
  origin: { section: Again['origin']['section'] };
}
  ? AddsNothing<Known, Again> extends true
    ? OptionSpec<
        Known['key'],
        Known['keys'],
        Known['spellings'] | Respelt<Exclude<Again['spellings']['name'], Known['spellings']['name']>, Known['form']>,
        Known['form'],
        MergeTags<Known['tags'], Again['tags']>,
        Origin<
          (Known | Again)['origin']['headings'],
          Known['origin']['section'],
          Known['origin']['first'],
          (Known | Again)['origin']['sentence']
        >,
        Known['negatable']
      >
    : Unsure
  : Known;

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
