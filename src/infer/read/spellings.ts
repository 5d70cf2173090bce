// What each name in a pattern means on its line, as in src/spec/scope.ts.

import type { Cached } from '../text.js';
import type { Form } from './names.js';
import type { General, OptionSpec, Spelling, Unowned } from './options.js';
import type { Scope } from './spec.js';

/** An option as one of its names reaches it. */
export type Named<out Text = string, out Option = OptionSpec, out Written = Form> = {
  name: Text;
  option: Option;
  form: Written;
};

/** Two tables by name. A name that two options have an equal claim to gives a union. */
export type Spellings<out Own = object, out Shared = object, out Foreign = string> = {
  own: Own;
  shared: Shared;
  /** The names that only some other line's description has. */
  foreign: Foreign;
};

/** A name goes to the line's own options, else to one that belongs to no line, else to any other. */
export type SpellingsOn<Own extends Scope, Table extends OptionSpec> = Spellings<
  ByName<OwnNames<Own, Table>>,
  SharedNames<General<Table>>,
  ForeignNames<Table>
>;

/** The options that have a name, or `never`. */
export type LookUp<Name, In extends Spellings> = Name extends keyof In['own']
  ? In['own'][Name]
  : Name extends keyof In['shared']
    ? In['shared'][Name]
    : never;

type OwnNames<Own, Table extends OptionSpec, Found extends Named = never> = Own extends [infer Title, ...infer Others]
  ? OwnNames<Others, Table, Found | Unclaimed<NamesOf<Extract<Table, { origin: { section: Title } }>>, Found>>
  : Found;

type Unclaimed<Each, Earlier extends Named> = Exclude<
  Each,
  { name: Earlier['name'] } | { option: { key: Earlier['option']['key'] } }
>;

type SharedNames<Options extends OptionSpec> = ByName<
  [Options['origin']['section']] extends [undefined]
    ? NamesOf<Options>
    : NamesOf<Unowned<Options>> | Exclude<NamesOf<Options>, { name: Unowned<Options>['spellings']['name'] }>
>;

type ForeignNames<Table extends OptionSpec> = [Table['origin']['first']] extends [true]
  ? never
  : Exclude<Table['spellings']['name'], General<Table>['spellings']['name']>;

type ByName<All extends Named> = Cached<{ [Each in All as Each['name']]: Each }>;

type NamesOf<Option> = Option extends OptionSpec ? NamedBy<Option['spellings'], Option> : never;

type NamedBy<Spelt extends Spelling, Option extends OptionSpec> = Spelt extends unknown
  ? Named<Spelt['name'], Option, Spelt['form']>
  : never;
