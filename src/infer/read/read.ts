// A help text → its spec, as in src/read/read.ts. The stages, in order:
// source (holes) → usage → syntax → entries (lines, names, tags) → ownership → options → patterns (paths) →
// shortcuts → defaults.

import type { TooLarge, Unsure } from '../failure.js';
import type { Hundred, OrElse, Steps } from '../text.js';
import type { DefaultFault } from './defaults.js';
import type { OptionEntry, ReadEntries, WordEntry } from './entries.js';
import type { DescribedOptions, OptionSpec, Unowned } from './options.js';
import type { SectionTitle, WithScopes } from './ownership.js';
import type { HelpKey, Summary } from './paths.js';
import type { PatternContext, ReadPattern, UnsureKey } from './patterns.js';
import type { AliasWord, FillShortcuts, SectionKey, SectionKeys } from './shortcuts.js';
import type { Plain } from './source.js';
import type { Scope, Spec } from './spec.js';
import type { SpellingsOn } from './spellings.js';
import type { OptionItem, ReadUsage, Usage, WordItem } from './syntax.js';
import type { UndescribedOptions } from './undescribed.js';
import type { ReadSections, Sections } from './usage.js';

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

type FromEntries<Read, Lines, Seen> = Read extends [
  infer Entries extends OptionEntry[],
  infer Described extends WordEntry,
]
  ? WithScopes<Lines, Extract<Entries[number]['heading'], SectionTitle>> extends [infer Scoped, infer Owned]
    ? ReadOptions<Entries, Owned, Seen> extends [infer Table extends OptionSpec]
      ? WithDefaultsChecked<WithAliases<Scoped, Table, Described, TextOf<Seen, WordItem>>>
      : Unsure<'the types do not follow the names or the value form of an option'>
    : never
  : Read;

type WithDefaultsChecked<Read> = Read extends Spec ? OrElse<DefaultFault<Read>, Read> : Read;

type OddPattern = Unsure<'the types do not follow a rare form in a usage pattern'>;

type TextOf<Seen, Kind extends { text: string }> = Seen extends Kind ? Seen['text'] : never;

type ReadOptions<Entries, Owned, Seen> =
  DescribedOptions<Entries, Owned> extends [infer Table extends OptionSpec, unknown, unknown]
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
  ReadLines<Lines, Table, Described, never> extends infer Read extends LinesRead
    ? UnreachedKeys<Read[0][0]['keys'], Table> extends infer Unreached
      ? Finish<
          WantsAliases<Words, Read[0][0]['keys'], Unreached> extends true
            ? ReadLines<
                Lines,
                Table,
                Described,
                [Unreached] extends [HelpKey] ? 'sure' | 'odd' : 'sure' | 'likely' | 'odd'
              >
            : Read,
          Table,
          Described,
          Unreached
        >
      : never
    : TooLarge;

/** The keys of `[options]`. An option that a section shares with plain "Options:" stays among them. */
type UnreachedKeys<Named, Table extends OptionSpec> = Exclude<
  Table['key'],
  | Named
  | ([SectionKeys<Named, Table>] extends [never] ? never : Exclude<SectionKeys<Named, Table>, Unowned<Table>['key']>)
>;

type WantsAliases<Words, Keys, Unreached> = '[]' extends Keys
  ? false
  : [Words & AliasWord] extends [never]
    ? false
    : [Unreached] extends [never]
      ? false
      : true;

/** A union of each line's summary with its scope, and a dot for each of their paths. */
type LinesRead = [[Summary, Scope], string];

type ReadLines<
  Lines,
  Table extends OptionSpec,
  Described extends WordEntry,
  Aliases extends string,
  Done = never,
  Count extends string = '',
> = Lines extends [[infer Items, infer Own extends Scope], infer Others]
  ? ReadPattern<Items, ContextOf<Own, Table, Described, Aliases>> extends infer Line extends Summary
    ? Count extends TooManyCommands
      ? Unsure
      : ReadLines<Others, Table, Described, Aliases, Done | [Line, Own], `${Count}${Line['count']}`>
    : Unsure
  : [Done, Count];

type ContextOf<Own extends Scope, Table extends OptionSpec, Described extends WordEntry, Aliases> = PatternContext<
  SpellingsOn<Own, Table>,
  Table['origin']['headings'],
  Extract<Described, { heading: 'positional arguments' }>['word'],
  Aliases
>;

/** A section's shortcut makes its options repeat or not by what else its line names. That is not followed. */
type Finish<Read, Table, Described, Unreached> = Read extends LinesRead
  ? [(Read[0][0]['keys'] & UnsureKey) | (Read[0][0]['repeated'] & SectionKey)] extends [never]
    ? Spec<FillShortcuts<Read[0], Table, Unreached>, Read[1], Table, Described>
    : OddPattern
  : TooLarge;
