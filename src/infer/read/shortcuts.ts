// `[options]`, `[push options]` and the other spellings of them, as in src/read/shortcuts.ts.

import type { Joined } from '../text.js';
import type { OptionSpec } from './options.js';
import type { AliasKey, Path, Summary } from './paths.js';
import type { ScopedPath } from './spec.js';
import type { Dotted, GroupItem, OptionItem, WordItem } from './syntax.js';

export type AliasWord = 'OPTION' | 'OPTIONS' | 'Options' | 'option' | '<options>' | 'flags' | 'FLAGS';

/**
 * A `sure` alias counts even where only help and version are left for it; a `likely` one could be a word of the
 * author's. An `odd` one, such as `(OPTION)...`, is not followed.
 */
export type AliasStrength<Item> =
  Item extends GroupItem<string, [infer Only]>
    ? Item['open'] extends '['
      ? Only extends WordItem<AliasWord>
        ? BracketedAlias<`[${Only['text']}${DotsOf<Only>}]${DotsOf<Item>}`>
        : undefined
      : SoleWord<Only> extends AliasWord
        ? 'odd'
        : undefined
    : Item extends WordItem<'OPTION' | 'OPTIONS'> & Dotted
      ? 'likely'
      : undefined;

type DotsOf<Item> = Item extends Dotted ? '...' : '';
type SoleWord<Item> =
  Item extends GroupItem<string, [infer Only]> ? SoleWord<Only> : Item extends WordItem ? Item['text'] : undefined;

type BracketedAlias<Written> = Written extends `[OPTIONS${string}` | `[OPTION${string}...${string}`
  ? 'sure'
  : Written extends '[option]' | `[<options>${string}...${string}`
    ? undefined
    : Written extends '[option...]...'
      ? 'odd'
      : 'likely';

/** The heading that the words in a pair of brackets would name. */
export type SectionName<Body> = Body extends [Worded, ...Worded[], WordItem<infer Last extends string>]
  ? Lowercase<Last> extends 'options'
    ? Lowercase<Joined<Body>>
    : undefined
  : undefined;

type Worded = WordItem | OptionItem;

export type SectionKey = `[${string} options]`;

/** The keys of the options under the headings that some keys name. */
export type SectionKeys<Keys, Table> = KeysUnder<Keys & SectionKey, Table>;

type KeysUnder<Keys, Option> = Keys extends `[${infer Heading}]`
  ? Option extends OptionSpec
    ? Heading extends Option['origin']['headings']
      ? Option['key']
      : never
    : never
  : never;

/** The options that some shortcuts reach on a line with these keys. */
type Reached<Shortcuts, LineKeys, Table, Unreached> =
  | ([Shortcuts & ('[]' | AliasKey)] extends [never] ? never : Unreached)
  | Exclude<SectionKeys<Shortcuts, Table>, LineKeys>;

/** A line whose shortcuts have made way for their options. `keys` stays as the line names them. */
export type FillShortcuts<Line, Table, Unreached> = Line extends [infer Read extends Summary, infer Own]
  ? Summary<
      FillPaths<Read['paths'], Own, Read['keys'], Table, Unreached>,
      Read['count'],
      Read['keys'],
      Read['positionals'],
      Read['repeated'] | Reached<Read['repeated'], Read['keys'], Table, Unreached>
    >
  : never;

type FillPaths<Each extends Path, Own, LineKeys, Table, Unreached> = Each extends unknown
  ? ScopedPath<
      Path<
        Each['words'],
        Each['open'],
        Each['required'],
        Each['allowed'] | Reached<Each['allowed'], LineKeys, Table, Unreached>,
        Each['pins']
      >,
      Own
    >
  : never;
