// Which sections, such as "Build options:", belong to a usage line. As in src/read/ownership.ts.

import type { Hundred, IsUpperCase, Times } from '../text.js';
import type { SectionName } from './shortcuts.js';
import type { Scope } from './spec.js';
import type { Bar, GroupItem, WordItem } from './syntax.js';

export type SectionTitle = `${string} options`;

/** Gives the chain of lines with each as `[items, scope]`, and the titles that belong to any line. */
export type WithScopes<Lines, Titles, Done = [], Owned = never> = Lines extends [infer Items, infer Others]
  ? ScopeOf<Items, Titles> extends infer Own extends Scope
    ? WithScopes<Others, Titles, [[Items, Own], Done], Owned | Own[number]>
    : never
  : [Done, Owned];

type ScopeOf<Items, Titles> = [Titles] extends [never]
  ? []
  : [...ByCommands<Items, Titles>, ...ByShortcuts<Items, Titles>];

type MostPaths = `${Hundred}.${string}`;

/**
 * `remote (add|new) <url>` starts with `remote`, `remote add` and `remote new`. `Starts` keeps only the paths that a
 * title starts with. `Width` has a dot for each path of this length, and `Count` one for each so far.
 */
type ByCommands<
  Items,
  Titles,
  Starts = [''],
  Found extends Scope = [],
  Width extends string = '.',
  Count extends string = '',
> = [Items, Starts] extends [[infer Item, ...infer Others], [unknown, ...unknown[]]]
  ? CommandsIn<Item> extends infer Words extends [string, ...string[]]
    ? [Longer<Starts, Words, Titles>, Times<Width, DotsFor<Words>>] extends [infer Next, infer Wider extends string]
      ? `${Count}${Wider}` extends MostPaths
        ? Found
        : ByCommands<Others, Titles, Next, [...TitlesOf<Next, Titles>, ...Found], Wider, `${Count}${Wider}`>
      : never
    : ByCommands<Others, Titles, Starts, Found, Width, Count>
  : Found;

type DotsFor<Words, Dots extends string = ''> = Words extends [unknown, ...infer Others]
  ? DotsFor<Others, `${Dots}.`>
  : Dots;

type Longer<Starts, Words, Titles> = Starts extends [infer Start extends string, ...infer Others]
  ? [...Continuing<Start, Words, Titles>, ...Longer<Others, Words, Titles>]
  : [];

type Continuing<Start extends string, Words, Titles, Found extends string[] = []> = Words extends [
  infer Word extends string,
  ...infer Others,
]
  ? Continuing<
      Start,
      Others,
      Titles,
      [Extract<Titles, `${Start}${Lowercase<Word>} ${string}`>] extends [never]
        ? Found
        : [...Found, `${Start}${Lowercase<Word>} `]
    >
  : Found;

type TitlesOf<Starts, Titles, Found extends Scope = []> = Starts extends [infer Start extends string, ...infer Others]
  ? TitlesOf<Others, Titles, `${Start}options` extends Titles ? [...Found, `${Start}options`] : Found>
  : Found;

/** Those of `go`, `[go]` or `(go|stop)`. */
type CommandsIn<Item> =
  Item extends WordItem<infer Text extends string>
    ? Text extends 'options' | `${'-' | '<'}${string}`
      ? []
      : IsUpperCase<Text> extends true
        ? []
        : [Text]
    : Item extends GroupItem<string, infer Body extends unknown[]>
      ? LoneCommands<['|', ...Body, '|']>
      : [];

/** The commands of each item that stands alone between two bars. */
type LoneCommands<Items, Found extends string[] = []> = Items extends [infer First, ...infer Others]
  ? [First, Others] extends [Bar, [infer Item, Bar, ...unknown[]]]
    ? LoneCommands<Others, [...Found, ...CommandsIn<Item>]>
    : LoneCommands<Others, Found>
  : Found;

type ByShortcuts<Items, Titles, Found extends Scope = []> = Items extends [infer Item, ...infer Others]
  ? Item extends GroupItem<infer Open, infer Body extends unknown[]>
    ? [Open, SectionName<Body>] extends ['[', infer Title extends Titles & string]
      ? ByShortcuts<Others, Titles, [...Found, Title]>
      : ByShortcuts<[...Body, ...Others], Titles, Found>
    : ByShortcuts<Others, Titles, Found>
  : Found;
