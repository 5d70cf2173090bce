// The settings that change a result.

import type { StandardSchema } from '../parser/settings.js';
import type { CamelCase } from './camel-case.js';
import type { IsUnion, Unsure } from './text.js';

export type Settings<
  out Keys = 'camel' | undefined,
  out Program = string | undefined,
  out StopAt = string,
  out Values = unknown,
> = {
  keys: Keys;
  program: Program;
  stopAt: StopAt;
  values: Values;
};

/** `Unsure` where the type of the configuration leaves one of them open. */
export type ReadSettings<Config> = keyof Settings & AllKeys<Config> extends never
  ? Settings<undefined, undefined, never, unknown>
  : GivenSettings<Config>;

type AllKeys<Config> = Config extends unknown ? keyof Config : never;

type GivenSettings<Config> = [
  Setting<Config, 'keys'>,
  Setting<Config, 'program'>,
  Setting<Config, 'stopAt'>,
  ValuesOf<Config>,
] extends [infer Keys, infer Program, infer StopAt, infer Values]
  ? [
      IsOne<Keys>,
      IsOne<Program>,
      NamesIn<StopAt>,
      IsUnion<StopAt>,
      IsUnion<Setting<Config, 'values'>>,
      string extends keyof Values ? false : true,
    ] extends [true, true, infer Names extends string, false, false, true]
    ? Settings<Keys, Program, Names, Values>
    : Unsure
  : never;

export type Setting<Config, Name> = Config extends unknown
  ? Name extends keyof Config
    ? Config[Name]
    : undefined
  : never;

type ValuesOf<Config> =
  Setting<Config, 'values'> extends infer Values ? (Values extends object ? Values : unknown) : never;

/** Whether a type is one value: no union, no plain `string`, and no template with a hole in it. */
export type IsOne<Value> =
  true extends IsUnion<Value>
    ? false
    : [Value] extends [string]
      ? Record<never, never> extends Record<Value, unknown>
        ? false
        : true
      : [Value] extends [undefined | null]
        ? true
        : false;

type NamesIn<StopAt> = StopAt extends undefined | null | readonly []
  ? never
  : StopAt extends readonly [infer First, ...infer Others]
    ? NamesIn<First> | (IsOne<First> extends true ? NamesIn<Others> : Unsure)
    : IsOne<StopAt> extends true
      ? StopAt
      : Unsure;

export type NamesOf<Keys extends string, Given extends Settings> = Given['keys'] extends 'camel'
  ? CamelCase<Keys>
  : Keys;

/** What a converter gives. Some schemas are also functions, and an optional converter may be absent. */
export type Output<Given, Unconverted> = Given extends { readonly '~standard': infer Standard }
  ? Standard extends { readonly types?: { readonly output: infer Value } | undefined }
    ? Value
    : Given extends StandardSchema<infer Value>
      ? Value
      : unknown
  : Given extends (text: string) => infer Value
    ? Value
    : Unconverted;

/** An inferred type argument is not checked for misspelt keys, so this does it. */
export type Exactly<Given, Known> = Given &
  (string extends keyof Known ? unknown : { [Key in Exclude<keyof Given, keyof Known>]: 'is not known here' });
