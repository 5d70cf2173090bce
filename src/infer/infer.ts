// A help text and its settings → all that the public signatures need to know of them.

import type { Route, Value } from '../parser/outcome.js';
import type { Fault, Unsure } from './failure.js';
import type { OptionSpec } from './read/options.js';
import type { ReadSpec } from './read/read.js';
import type { Spec } from './read/spec.js';
import type { CommonTemplate } from './read/variants.js';
import type { Routed } from './routes.js';
import type { Output, ReadSettings, Setting, Settings } from './settings.js';
import type { Slot, Slots, SlotsOf } from './slots.js';
import type { HasAtMost, IsUnion, OrElse } from './text.js';

/** What settings may call the elements: all of them, those that take a value, and options as they are typed. */
export type KnownNames<out All = string, out Valued = string, out Options = string> = {
  all: All;
  valued: Valued;
  options: Options;
};

export type Inferred<out Args = unknown, out Routes = Route, out Names = KnownNames, out Options = unknown> = {
  args: Args;
  routes: Routes;
  names: Names;
  options: Options;
};

export type InferredOf<Help extends string, Config> = OrLoose<Infer<Help, Config>, Config>;

/** The dictionary that a help text gives under some settings. */
export type ArgsOf<Help extends string, Config = unknown> = InferredOf<Help, Config>['args'];
export type RoutesOf<Help extends string, Config> = InferredOf<Help, Config>['routes'];
export type NamesOf<Help extends string, Config> = InferredOf<Help, Config>['names'];
/** What a function in `defaults` is given. */
export type OptionsOf<Help extends string, Config> = InferredOf<Help, Config>['options'];

/** The message of a faulty text, or `never`. */
export type FaultOf<Help extends string, Config> = Infer<Help, Config> extends Fault<infer Message> ? Message : never;

type Infer<Help extends string, Config> =
  ReadSettings<Config> extends infer Given extends Settings
    ? string extends Help
      ? Unsure<"the help text is a string, not a literal; put a template in the call or add 'as const', or use `synopt types`">
      : true extends IsUnion<Help>
        ? InferVariants<Help, Given>
        : InferOne<Help, Given>
    : ReadSettings<Config>;

type InferOne<Help extends string, Given extends Settings> = Help extends unknown
  ? ReadSpec<Help, Given['program']> extends infer Read extends Spec
    ? SlotsOf<Read, Given> extends infer All extends Slots
      ? Routed<Read, All, Given['answered']> extends [infer Args, infer Routes]
        ? Inferred<Args, Routes, NamesIn<All, Read['options']>, OptionValues<All['options'] | All['versions']['slot']>>
        : never
      : SlotsOf<Read, Given>
    : ReadSpec<Help, Given['program']>
  : never;

type NamesIn<All extends Slots, Options extends OptionSpec> = KnownNames<
  All['options' | 'words']['keys' | 'names'],
  Extract<All['options' | 'words'] | All['versions']['slot'], { takesValue: true }>['keys' | 'names'],
  Options['spellings']['name'] | All['options']['key']
>;

/** No line has matched yet, so any option may be absent. The condition makes a hover show the object. */
type OptionValues<Options extends Slot> = [Options] extends [unknown]
  ? { [Each in Options as Each['names']]: Each['present' | 'absent'] }
  : never;

/**
 * A boolean in a template makes two texts of it. A few are read one by one, and must have the same keys. More are read
 * as one template.
 */
type InferVariants<Help extends string, Given extends Settings> =
  HasAtMost<Help, '....'> extends true
    ? Agreed<OrElse<Exclude<InferOne<Help, Given>, Fault>, InferOne<Help, Given>>>
    : CommonTemplate<Help> extends infer Template extends string
      ? InferOne<Template, Given>
      : ManyTexts;

type Agreed<Variants> = [Variants] extends [Inferred]
  ? IsUnion<KeysOfEach<Variants>> extends false
    ? Variants
    : ManyTexts
  : Exclude<Variants, Inferred>;

type KeysOfEach<Variant> = Variant extends Inferred ? [Variant['names']['all']] : never;

type ManyTexts = Unsure<'the help text is one of several; give each run-time value in it the type string'>;

export type OrLoose<Result, Config> = Result extends Inferred
  ? Result
  : LooseOf<Result extends Unsure ? Result['unsure'] : 'the help text is faulty', Setting<Config, 'values'>>;

type LooseOf<Why, Values> =
  LooseBecause<Why, Values extends object ? Output<Values[keyof Values], never> : never> extends infer Args
    ? Inferred<Args, Route<Args, string, false>, KnownNames, Args>
    : never;

type LooseBecause<Why, Converted> = [Converted] extends [never] ? Loose<Why> : LooseConverted<Why, Converted>;

// The reason is there only to be seen in a hover.
type Loose<_Why> = { [key: string]: Value };
type LooseConverted<_Why, Converted> = { [key: string]: Value | Converted | (Converted | boolean | Converted[])[] };
