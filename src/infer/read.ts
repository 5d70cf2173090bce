// A help text → its spec, as in src/spec/read.ts. The stages, in order:
// source → sections → usage → entries (lines, names, tags) → options → patterns (copies, paths) → shortcuts.

import type { DefaultFault } from './defaults.js';
import type { ReadEntries, WordEntry } from './entries.js';
import type { TooLarge, Unsure } from './failure.js';
import type { DescribedOptions, OptionSpec, Spellings, UndescribedOptions } from './options.js';
import type { HelpKey, Summary } from './paths.js';
import type { PatternContext, ReadPattern, UnsureKey } from './patterns.js';
import type { ReadSections, Sections } from './sections.js';
import type { AliasWord, FillShortcuts, SectionKey, SectionKeys } from './shortcuts.js';
import type { Plain } from './source.js';
import type { Hundred, OrElse, Steps } from './text.js';
import type { OptionItem, ReadUsage, Usage, WordItem } from './usage.js';

/** `Lines` is a union with a member for each usage line. `Count` has a dot for each of their paths. */
export type Spec<out Lines = Summary, out Count = string, out Table = OptionSpec, out Described = WordEntry> = {
  lines: Lines;
  count: Count;
  options: Table;
  words: Described;
};

type TooManyCommands = `${Steps}${Hundred}.${string}`;

/** Each stage gives its result to the next, or else its failure to the caller. */
export type ReadSpec<Help extends string, Program> =
  Plain<Help> extends infer Text ? (Text extends string ? FromSections<ReadSections<Text, Program>> : Text) : never;

type FromSections<Read> =
  Read extends Sections<infer Name extends string, infer Patterns, infer Prose>
    ? FromUsage<ReadUsage<Patterns, Name>, Prose>
    : Read;

type FromUsage<Read, Prose> =
  Read extends Usage<infer Lines, infer Seen>
    ? FromEntries<ReadEntries<Prose, TextOf<Seen, WordItem>>, Lines, Seen>
    : Read;

type FromEntries<Read, Lines, Seen> = Read extends [infer Entries, infer Described extends WordEntry]
  ? ReadOptions<Entries, Seen> extends [infer Table extends OptionSpec]
    ? WithDefaultsChecked<WithAliases<Lines, Table, Described, TextOf<Seen, WordItem>>>
    : Unsure<'the types do not follow the names or the value form of an option'>
  : Read;

type WithDefaultsChecked<Read> = Read extends Spec ? OrElse<DefaultFault<Read>, Read> : Read;

type OddPattern = Unsure<'the types do not follow a rare form in a usage pattern'>;

type TextOf<Seen, Kind extends { text: string }> = Seen extends Kind ? Seen['text'] : never;

type ReadOptions<Entries, Seen> =
  DescribedOptions<Entries> extends [infer Table extends OptionSpec, unknown, unknown]
    ? [
        | Table
        | UndescribedOptions<
            Seen,
            Table['spellings']['name'],
            TextOf<Seen, OptionItem>,
            TextOf<Seen, OptionItem<string, undefined>>
          >,
      ]
    : Unsure;

/** Options that nothing reaches show that `[OPTION]...` or the like stands for them. */
type WithAliases<Lines, Table extends OptionSpec, Described extends WordEntry, Words> =
  ReadLines<Lines, ContextOf<Table, Described, never>> extends infer Read extends [Summary, string]
    ? Exclude<Table['key'], Read[0]['keys'] | SectionKeys<Read[0]['keys'], Table>> extends infer Unreached
      ? Finish<
          WantsAliases<Words, Read[0]['keys'], Unreached> extends true
            ? ReadLines<
                Lines,
                ContextOf<Table, Described, [Unreached] extends [HelpKey] ? 'sure' | 'odd' : 'sure' | 'likely' | 'odd'>
              >
            : Read,
          Table,
          Described,
          Unreached
        >
      : never
    : TooLarge;

type WantsAliases<Words, Keys, Unreached> = '[]' extends Keys
  ? false
  : [Words & AliasWord] extends [never]
    ? false
    : [Unreached] extends [never]
      ? false
      : true;

type ContextOf<Table extends OptionSpec, Described extends WordEntry, Aliases> = PatternContext<
  Spellings<Table>,
  Table['headings'],
  Extract<Described, { heading: 'positional arguments' }>['word'],
  Aliases
>;

type ReadLines<Lines, Context extends PatternContext, Done = never, Count extends string = ''> = Lines extends [
  infer Items,
  infer Others,
]
  ? ReadPattern<Items, Context> extends infer Line extends Summary
    ? Count extends TooManyCommands
      ? Unsure
      : ReadLines<Others, Context, Done | Line, `${Count}${Line['count']}`>
    : Unsure
  : [Done, Count];

/** A section's shortcut makes its options repeat or not by what else its line names. That is not followed. */
type Finish<Read, Table, Described, Unreached> = Read extends [infer Lines extends Summary, infer Count]
  ? [(Lines['keys'] & UnsureKey) | (Lines['repeated'] & SectionKey)] extends [never]
    ? Spec<FillShortcuts<Lines, Table, Unreached>, Count, Table, Described>
    : OddPattern
  : TooLarge;
