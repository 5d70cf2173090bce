// A help text and its settings → the dictionary of each path through the usage.

import type { LooseArgs, Route, Value } from '../parser/outcome.js';
import type { Merged, Path, Pin, Summary, TooManyPaths } from './paths.js';
import type { HelpKey, ReadSpec, Spec } from './read.js';
import type { IsOne, Output, ReadSettings, Setting, Settings } from './settings.js';
import type { Slot, SlotsOf } from './slots.js';
import type { Cached } from './text.js';

/** The dictionary that a help text gives under some settings. */
export type ArgsOf<Help extends string, Config = unknown> = RoutesOf<Help, Config>['args'];

export type RoutesOf<Help extends string, Config> = [IsOne<Help>, ReadSettings<Config>] extends [
  true,
  infer Given extends Settings,
]
  ? ReadSpec<Help, Given['program']> extends infer Read extends Spec
    ? SlotsOf<Read, Given> extends infer Slots extends Slot
      ? Routes<Read, ByName<Slots>, Setting<Config, 'help'>>
      : LooseRoute<Config>
    : LooseRoute<Config>
  : LooseRoute<Config>;

type LooseRoute<Config> = Route<Loose<ConvertedValue<Setting<Config, 'values'>>>, string, false>;

type ConvertedValue<Values> = Values extends object ? Output<Values[keyof Values], never> : never;

type Loose<Converted> = [Converted] extends [never]
  ? LooseArgs
  : Record<string, Value | Converted | (Converted | boolean | Converted[])[]>;

type ByName<Slots extends Slot> = Cached<{ [Each in Slots as Each['names']]: Each }>;

/** Large unions slow an editor down. So past a limit, all the paths share one dictionary. */
type Routes<Read extends Spec, Slots, Help> = LineRoutes<
  Read['lines'],
  Slots,
  Read['count'] extends TooManyPaths ? Merged<Read['lines']['paths'], string> : undefined,
  Help
>;

type LineRoutes<Line extends Summary, Slots, Shared, Help> = Line extends unknown
  ? PathRoutes<Line['paths'], Line, Slots, Shared, Help>
  : never;

type PathRoutes<Each extends Path, Line extends Summary, Slots, Shared, Help> = Each extends unknown
  ? Route<
      Dictionary<Slots, Shared extends Path ? Shared : Each>,
      CommandOf<Each>,
      NeedsHandler<Each['words'], Line, Help>
    >
  : never;

type CommandOf<Each extends Path> = Each['words'] | (Each['open'] extends true ? `${Each['words']} ${string}` : never);

/** As `checkHandlers` in src/run/handlers.ts. A handler also serves the longer commands of its own line. */
type NeedsHandler<Words extends string, Line extends Summary, Help> = string extends Words
  ? false
  : IsHelpLine<Line['keys']> extends true
    ? false
    : `${Words} ` extends StartingWith<
          Exclude<Line['paths']['words'], Words> | ([Help] extends [false] ? never : 'help')
        >
      ? false
      : true;

/** The commands, each with a space after it, that start with these words. */
export type StartingWith<Words extends string> = Words extends '' ? string : `${Words} ${string}`;

type IsHelpLine<Keys> = [Keys] extends [never] ? false : [Keys] extends [HelpKey] ? true : false;

/** Through a condition, so that a hover shows the object and not this name. */
type Dictionary<Slots, On extends Path> =
  On extends Path<string, boolean, infer RequiredKeys, infer Allowed, infer Pinned extends Pin>
    ? { [Name in keyof Slots]: ValueOn<Slots[Name], RequiredKeys, Allowed, Pinned> }
    : never;

/** The environment and `defaults` fill only keys that a path can set, so they add nothing here. */
type ValueOn<Of, RequiredKeys, Allowed, Pinned extends Pin> = Of extends Slot
  ? Of['key'] extends Allowed
    ? Of[Of['key'] extends RequiredKeys ? 'present' : 'present' | 'absent']
    : Of['key'] extends Pinned['key']
      ?
          | PinnedValue<Of, Extract<Pinned, { key: Of['key'] }>['values']>
          | (Of['key'] extends RequiredKeys ? never : Of['absent'])
      : Of['absent']
  : never;

type PinnedValue<Of extends Slot, Pins> = Of['present'] extends Of['unpinned'] ? Of['present'] : Pins | Of['unpinned'];
