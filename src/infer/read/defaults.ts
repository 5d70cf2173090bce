// Finds a `[default: …]` that its own tags are certain to refuse.

import type { Fault } from '../failure.js';
import type { ConsistsOf, Digit, OrElse, Trim, WithoutStart } from '../text.js';
import type { Unquoted } from './choices.js';
import type { WordEntry } from './entries.js';
import type { HasHole } from './holes.js';
import type { General, OptionSpec } from './options.js';
import type { Spec } from './spec.js';
import type { IsNumeric, Tags } from './tags.js';

/** It is `never` where there is none. An option that no pattern reaches is not checked at run time either. */
export type DefaultFault<Read extends Spec> =
  | OptionFault<
      InForce<Read['options'], Read['lines']['paths']['scope']>,
      Read['lines']['paths']['allowed'] | Read['lines']['paths']['pins']['key']
    >
  | PositionalFault<Read['words'], Read['lines']['positionals']>;

/** The descriptions that count on some line. */
type InForce<Table extends OptionSpec, Scopes> = [Table['origin']['first']] extends [true]
  ? Table
  : General<Table> | OwnOptions<Scopes, Table>;

/** Of the sections in a scope, the first that describes an option hides the others. */
type OwnOptions<Own, Table extends OptionSpec, Found extends OptionSpec = never> = Own extends [
  infer Title,
  ...infer Others,
]
  ? OwnOptions<Others, Table, Found | Exclude<Extract<Table, { origin: { section: Title } }>, { key: Found['key'] }>>
  : Found;

type OptionFault<Option extends OptionSpec, Reached> = Option extends { tags: CannotFail } | { form: { kind: 'flag' } }
  ? never
  : Option['key'] extends Reached
    ? TagsFault<Option['key'], Option['tags']>
    : never;

/** Of several descriptions of one word, it is not known here which comes first. */
type PositionalFault<Entry extends WordEntry, Positionals, All = Entry> = Entry extends { word: Positionals }
  ? [Exclude<Extract<All, { word: Entry['word'] }>, Entry>] extends [never]
    ? TagsFault<Entry['word'], Entry['tags']>
    : never
  : never;

type CannotFail = Tags<never> | Tags<string, never, 'text'>;

type TagsFault<Key extends string, Read extends Tags> = Read extends CannotFail
  ? never
  : [Extract<Read['default' | 'choices' | 'separator'], HasHole>] extends [never]
    ? FaultFor<Key, Read['default'], Complaint<Unquoted<Trim<Read['default']>>, Read>>
    : never;

type FaultFor<Key extends string, Value extends string, Problem> = Problem extends string
  ? Fault<`The default of ${Key}, '${Value}', ${Problem}.`>
  : never;

/** Whether the value is a list may depend on the settings, so a default passes if it does whole or member by member. */
type Complaint<Value extends string, Read extends Tags> = Read['default'] extends Read['choices']
  ? never
  : [ProblemOf<Value, Read>] extends [never]
    ? never
    : ProblemOf<MembersOf<Value, OrElse<Read['separator'], ' '>>, Read>;

type MembersOf<
  Text extends string,
  Separator extends string,
  Found = never,
> = Text extends `${infer Member}${Separator}${infer Rest}`
  ? MembersOf<Rest, Separator, Found | Trim<Member>>
  : Exclude<Found | Trim<Text>, ''>;

type ProblemOf<Value, Read extends Tags> = Value extends string
  ? IsAmong<Value, Read['choices']> extends false
    ? 'is not among its choices'
    : IsNumeric<Read> extends false
      ? never
      : Read['type'] extends 'int'
        ? ConsistsOf<WithoutStart<WithoutStart<Value, '-'>, '+'>, Digit> extends true
          ? never
          : 'is not an integer'
        : Value extends `${number}`
          ? never
          : 'is not a number'
  : never;

type IsAmong<Value extends string, Choices extends string> = [Choices] extends [never]
  ? true
  : Lowercase<Value> extends Lowercase<Choices>
    ? true
    : false;
