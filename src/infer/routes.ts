// The paths of a text → its routes: the command words and the dictionary of each, and whether it needs a handler.

import type { Route } from '../parser/outcome.js';
import type { Args, Dictionary, IndexOf, LineOf, OverviewOf, SlotIndex } from './dictionary.js';
import type { Asking, HelpKey, Merged, Path, Request, Returning, Summary, TooManyPaths } from './paths.js';
import type { Spec } from './read.js';
import type { Slot } from './slots.js';

/** Gives the union of the dictionaries, and that of the routes. `Answered` are the requests that never return. */
export type Routed<Read extends Spec, Slots extends Slot, Answered extends Request> = (
  [Returning<Read['lines']['paths'], Answered>] extends [never]
    ? never
    : Answered
) extends infer Dropped extends Request
  ? Returning<Read['lines']['paths'], Dropped> extends infer Paths extends Path
    ? RoutedWith<
        Read['lines'],
        Paths,
        Context<
          IndexOf<Slots>,
          Dropped,
          KeptKeys<Asking<Read['lines']['paths'], Dropped>, Paths>,
          Read['count'] extends TooManyPaths ? Merged<Paths, string> : undefined,
          Answered & 'help'
        >
      >
    : never
  : never;

/** Large unions slow an editor down, so past a limit all paths have the dictionary of one `Shared` path. */
type Context<
  out Index = SlotIndex,
  out Dropped = Request,
  out Kept = string,
  out Shared = Path | undefined,
  out BuiltIn = string,
> = {
  index: Index;
  dropped: Dropped;
  kept: Kept;
  shared: Shared;
  builtInCommand: BuiltIn;
};

/** A program may still test `--help`, or any key that only such lines have, so all other paths allow those keys. */
type KeptKeys<Dropped extends Path, Others extends Path> = Exclude<
  Dropped['allowed'],
  Exclude<Others['allowed'], HelpKey>
>;

type Widened<Each extends Path, In extends Context> = (
  In['shared'] extends Path
    ? In['shared']
    : Each
) extends infer Own extends Path
  ? Own extends unknown
    ? Path<'', false, Own['required'], Own['allowed'] | In['kept'], Own['pins']>
    : never
  : never;

type RoutedWith<Lines extends Summary, Paths extends Path, In extends Context> =
  OverviewOf<In['index']['byName'], Widened<Paths, In>> extends infer Overview
    ? [Args<Overview, LineOf<Widened<Paths, In>, In['index']>>, LineRoutes<Lines, Overview, In>]
    : never;

type LineRoutes<Line extends Summary, Overview, In extends Context> = Line extends unknown
  ? PathRoutes<Line['paths'], Line, Overview, In>
  : never;

/** A path that never returns has no dictionary, but `run` still knows its command. */
type PathRoutes<Each extends Path, Line extends Summary, Overview, In extends Context> = Each extends unknown
  ? Route<
      [Asking<Each, In['dropped']>] extends [never]
        ? Dictionary<Overview, LineOf<Widened<Each, In>, In['index']>>
        : never,
      CommandOf<Each>,
      NeedsHandler<Each['words'], Line, In['builtInCommand']>
    >
  : never;

type CommandOf<Each extends Path> = Each['words'] | (Each['open'] extends true ? `${Each['words']} ${string}` : never);

/** As `checkHandlers` in src/run/handlers.ts. A handler also serves the longer commands of its own line. */
type NeedsHandler<Words extends string, Line extends Summary, BuiltIn extends string> = string extends Words
  ? false
  : IsHelpLine<Line['keys']> extends true
    ? false
    : `${Words} ` extends StartingWith<Exclude<Line['paths']['words'], Words> | BuiltIn>
      ? false
      : true;

/** The commands, each with a space after it, that start with these words. */
export type StartingWith<Words extends string> = Words extends '' ? string : `${Words} ${string}`;

type IsHelpLine<Keys> = [Keys] extends [never] ? false : [Keys] extends [HelpKey] ? true : false;
