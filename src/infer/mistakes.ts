// Compile errors for a faulty text, a wrong setting or a wrong handler. Where an argument is at fault, its parameter
// takes a type that nothing has, and whose name the compiler prints as the message.

import type { Route } from '../parser/outcome.js';
import type { Converter, RunConfig } from '../parser/settings.js';
import type { Handlers, KeyOf, NeededKey, SomeHandlers } from './handlers.js';
import type { KnownNames } from './infer.js';
import type { NamesIn, Output, Setting, ValuesOf } from './settings.js';
import type { Literals, OrElse } from './text.js';

export type Mistake<Message> = { readonly mistake: Message };

/**
 * What a parameter takes: `Accepted`, or only `Refusal` where there is one. Inside a user's generic function the
 * condition stays open, and the index then lets the call compile.
 */
type Checked<Accepted, Refusal> = ([Refusal] extends [never] ? { takes: Accepted } : { takes: Refusal })['takes'];

/** Beside a checked type, it has the compiler infer `Given`. It is empty, so it adds nothing to a message. */
export type Infers<Given> = Given extends never ? Given : never;

export type CheckedHelp<Message> = Checked<string, Message extends string ? Mistake<Message> : never>;

/** The second member only serves completion. */
export type CheckedSettings<Given, Known, Names extends KnownNames, Typed = Known> = Checked<
  Typed | (string extends Names['all'] ? never : Typed & Suggestions<Names>),
  OrElse<UnknownSetting<Given, Known>, OrElse<WrongValues<ValuesOf<Given>, Names>, WrongStops<Given, Names['options']>>>
>;

type Suggestions<Names extends KnownNames> = {
  values?: { [Name in Names['valued']]?: Converter };
  stopAt?: Names['options'] | readonly Names['options'][];
};

/** With `Known` in the type, the compiler underlines the key and suggests the right spelling. */
type UnknownSetting<Given, Known> =
  LiteralKeys<Given, keyof Known> extends infer Name extends string
    ? [Name] extends [never]
      ? never
      : Known &
          Mistake<
            Name extends keyof RunConfig
              ? `The setting '${Name}' is for run and docopt.`
              : `There is no setting '${Name}'.`
          >
    : never;

/** The keys as text, but for those that are known and those of an index signature. */
type LiteralKeys<Given, Known = never> = Exclude<Literals<`${keyof Given & (string | number)}`>, Known>;

type WrongValues<Values, Names extends KnownNames> = {
  [Name in LiteralKeys<Values> as ValueProblem<Name, Setting<Values, Name>, Names> extends never
    ? never
    : Name]: Mistake<ValueProblem<Name, Setting<Values, Name>, Names>>;
} extends infer Wrong
  ? [keyof Wrong] extends [never]
    ? never
    : { values: Wrong & { [Name in Exclude<Names['valued'], keyof Wrong>]?: Converter }; [other: string]: unknown }
  : never;

type ValueProblem<Name extends string, Given, Names extends KnownNames> = Name extends Names['valued']
  ? IsAsynchronous<Given> extends true
    ? `The converter of ${Name} is asynchronous. Check that value after parsing.`
    : never
  : Name extends Names['all']
    ? `${Name} takes no value, so it can have no converter.`
    : Name extends Names['options']
      ? `${Name} is only another name of an option. Write its key.`
      : `The help text has no ${Name}.`;

/** Standard Schema's type lets every schema be asynchronous. valibot marks those that are. */
type IsAsynchronous<Given> = Given extends { async: true }
  ? true
  : unknown extends Output<Given, never>
    ? false
    : [Extract<Output<Given, never>, PromiseLike<unknown>>] extends [never]
      ? false
      : true;

type WrongStops<Given, Options> =
  Exclude<Literals<NamesIn<Setting<Given, 'stopAt'>>>, Options> extends infer Name extends string
    ? [Name] extends [never]
      ? never
      : {
          stopAt: Setting<Given, 'stopAt'> extends string
            ? Mistake<`The help text has no option ${Name}.`>
            : readonly (
                | Exclude<NamesIn<Setting<Given, 'stopAt'>>, Name>
                | Mistake<`The help text has no option ${Name}.`>
              )[];
          [other: string]: unknown;
        }
    : never;

/** None is missed where the keys are unknown: in a record, or while `Given` is `never`, before it is inferred. */
export type CheckedHandlers<Given, Routes extends Route> = Checked<
  Handlers<Routes> | (string extends keyof Given ? SomeHandlers<Routes> : never),
  WrongHandlers<Given, Routes['command'], NeededKey<Routes>>
>;

type WrongHandlers<Given, Commands extends string, Needed extends string> = string extends Commands | keyof Given
  ? never
  : OrElse<
      UnknownHandler<LiteralKeys<Given, KeyOf<Commands>>, KeyOf<Commands>>,
      MissingHandlers<Exclude<Needed, LiteralKeys<Given>>>
    >;

type UnknownHandler<Wrong, Commands extends string> = [Wrong] extends [never]
  ? never
  : NoSuchCommand<Wrong> & { [Command in Commands]?: unknown };

type NoSuchCommand<Command> = { readonly mistake: Command };

type MissingHandlers<Commands extends string> = [Commands] extends [never] ? never : MissingHandler<Commands>;

/** A union keeps its name in a message, and one of primitives gets no further lines of explanation. */
type MissingHandler<Command extends string> = `${Command} has no handler` | symbol;
