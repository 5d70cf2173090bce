// The types that `synopt types` wrote → those under the settings that a built module takes at run time.

import type { Route } from '../parser/outcome.js';
import type { KnownNames } from './infer.js';
import type { Request } from './read/paths.js';
import type { Answered, Output, Setting, ValuesOf } from './settings.js';

/** The route of a line that asks for help or the version. It has its dictionary where the settings give no answer. */
type AskingRoute = { asks: Request; unanswered: unknown };

/** `Args` itself where the settings change nothing, so that a hover shows its name. */
export type BuiltArgs<Args, Commands extends Route, Config> = BuiltRoutes<
  Commands,
  Config
>['args'] extends infer Changed
  ? [Args, Changed, keyof ValuesOf<Config>] extends [Changed, Args, never]
    ? Args
    : Changed
  : never;

export type BuiltRoutes<Commands extends Route, Config> = RoutesUnder<
  Commands,
  [Exclude<Commands, { asks: Answered<Config> }>] extends [never] ? never : Answered<Config>,
  Converters<Setting<Config, 'values'>, ValueKeys<Commands>>,
  'help' extends Answered<Config> ? never : 'help' | `help ${string}`
>;

type RoutesUnder<Each extends Route, Dropped, ByKey, NeedHandlers> = Each extends unknown
  ? Route<
      Each extends { asks: Dropped }
        ? never
        : Converted<Each extends AskingRoute ? Each['unanswered'] : Each['args'], ByKey>,
      Each['command'],
      Each extends { command: NeedHandlers & 'help' } ? true : Each['needsHandler']
    >
  : never;

export type BuiltNames<Commands extends Route> = KnownNames<
  (keyof Commands['args'] | keyof ValueKeys<Commands>) & string,
  keyof ValueKeys<Commands> & string,
  never
>;

/** By each name that `values` may use, the keys that it converts. They are written only where the keys do not tell. */
type ValueKeys<Commands extends Route> = [Commands] extends [{ valueKeys: infer Written }]
  ? Written
  : { [Key in keyof Commands['args'] as Commands['args'][Key] extends boolean ? never : Key]: Key };

/** By key, its converter. It may be undefined where the type of `values` does not say that there is one. */
type Converters<Values, Keys> = {
  [Name in keyof Keys as [ConverterAt<Values, Name>] extends [undefined] ? never : Keys[Name] & string]: ConverterAt<
    Values,
    Name
  >;
};

type ConverterAt<Values, Name> = Values extends object
  ? Setting<Values, Name> | (string extends keyof Values ? undefined : never)
  : undefined;

type Converted<Args, ByKey> = [keyof ByKey] extends [never]
  ? Args
  : Args extends unknown
    ? { [Key in keyof Args]: Key extends keyof ByKey ? ConvertedValue<Args[Key], ByKey[Key]> : Args[Key] }
    : never;

/** A converter gets each text or number, in lists and tuples too. `null` and the booleans stay. */
type ConvertedValue<Value, Converter> = Value extends string | number
  ? Output<Converter, Value>
  : Value extends unknown[]
    ? { [At in keyof Value]: ConvertedValue<Value[At], Converter> }
    : Value;
