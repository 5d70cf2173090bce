// The settings that change a result.

import type { StandardSchema } from '../parser/settings.js';
import type { Unsure } from './failure.js';
import type { Request } from './read/paths.js';
import type { IsLiteral, IsUnion } from './text.js';

export type Settings<
  out Keys = 'camel' | undefined,
  out Program = string | undefined,
  out StopAt = string,
  out Values = unknown,
  out Requests = Request,
> = {
  keys: Keys;
  program: Program;
  stopAt: StopAt;
  values: Values;
  answered: Requests;
};

/** `Unsure` where the type of the configuration leaves one of them open. */
export type ReadSettings<Config> = [OpenSetting<Config>] extends [never]
  ? Settings<
      Setting<Config, 'keys'> extends 'camel' ? 'camel' : undefined,
      Setting<Config, 'program'> extends string ? Setting<Config, 'program'> : undefined,
      NamesIn<Setting<Config, 'stopAt'>>,
      ValuesOf<Config>,
      Answered<Config>
    >
  : Unsure<`the setting ${OpenSetting<Config>} has no exact type; write it in the call, or add 'as const'`>;

type OpenSetting<Config> =
  IsExact<Setting<Config, 'keys'>> extends false
    ? 'keys'
    : IsExact<Setting<Config, 'program'>> extends false
      ? 'program'
      : true extends IsUnion<Setting<Config, 'stopAt'>> | HasOpenName<Setting<Config, 'stopAt'>>
        ? 'stopAt'
        : true extends IsUnion<Setting<Config, 'values'>> | (string extends keyof ValuesOf<Config> ? true : false)
          ? 'values'
          : never;

export type Setting<Config, Name> = Config extends unknown
  ? Name extends keyof Config
    ? Config[Name]
    : undefined
  : never;

export type ValuesOf<Config> =
  Setting<Config, 'values'> extends infer Values ? (Values extends object ? Values : unknown) : never;

/** Whether a type is one value: no union, no plain `string`, and no template with a hole in it. */
type IsExact<Value> =
  true extends IsUnion<Value>
    ? false
    : [Value] extends [string]
      ? IsLiteral<Value>
      : [Value] extends [undefined | null]
        ? true
        : false;

type HasOpenName<StopAt> = StopAt extends readonly []
  ? false
  : StopAt extends readonly [infer First, ...infer Others]
    ? IsExact<First> extends true
      ? HasOpenName<Others>
      : true
    : IsExact<StopAt> extends true
      ? false
      : true;

export type NamesIn<StopAt> = Extract<StopAt extends readonly (infer Name)[] ? Name : StopAt, string>;

/** The requests that the settings are sure to answer. A version of type `string` or `any` is taken to be there. */
export type Answered<Config> =
  | (false extends Setting<Config, 'help'> ? never : 'help')
  | ([Setting<Config, 'version'>] extends [string | number]
      ? Setting<Config, 'version'> extends ''
        ? never
        : 'version'
      : never);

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
