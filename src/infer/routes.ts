// The paths of a text → its routes: the command words and the dictionary of each, and whether it needs a handler.

import type { Route } from '../parser/outcome.js';
import type { Args, Dictionary, IndexOf, Line, LineOf, OverviewOf, SlotIndex } from './dictionary.js';
import type { Asking, HelpKey, Merged, Path, Request, Returning, Summary, TooManyPaths } from './read/paths.js';
import type { ScopedPath, Spec } from './read/spec.js';
import type { Slots } from './slots.js';

/** Gives the union of the dictionaries, and that of the routes. `Answered` are the requests that never return. */
export type Routed<Read extends Spec, All extends Slots, Answered extends Request> = (
  [Returning<Read['lines']['paths'], Answered>] extends [never]
    ? never
    : Answered
) extends infer Dropped extends Request
  ? Returning<Read['lines']['paths'], Dropped> extends infer Paths extends ScopedPath
    ? RoutedWith<
        Read['lines'],
        Paths,
        Context<
          IndexOf<All>,
          Dropped,
          KeptKeys<Read['lines']['paths'], Answered | 'version'>,
          Read['count'] extends TooManyPaths ? ScopedPath<Merged<Paths, string>, Paths['scope']> : undefined,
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
  out Shared = ScopedPath | undefined,
  out BuiltIn = string,
> = { index: Index; dropped: Dropped; kept: Kept; shared: Shared; builtInCommand: BuiltIn };

/**
 * A program may still test `--help`, or any key that only such lines have, so all other paths allow those keys. They
 * are the same with a version or without, so that a result always fits the `ArgsOf` of its text.
 */
type KeptKeys<Paths extends Path, Asked extends Request> = Exclude<
  Asking<Paths, Asked>['allowed'],
  Exclude<Returning<Paths, Asked>['allowed'], HelpKey>
>;

/** The path that a dictionary is made from. */
type Widened<Each extends ScopedPath, In extends Context> = Allowing<
  In['shared'] extends ScopedPath ? In['shared'] : Each,
  In['kept']
>;

type Allowing<Each extends ScopedPath, Keys extends string> = Each extends unknown
  ? ScopedPath<Path<'', false, Each['required'], Each['allowed'] | Keys, Each['pins']>, Each['scope']>
  : never;

type RoutedWith<Patterns extends Summary<ScopedPath>, Paths extends ScopedPath, In extends Context> = [
  LineOf<Widened<Paths, In>, In['index']>,
] extends [infer Lines extends Line]
  ? OverviewOf<In['index'], Widened<Paths, In>, Lines> extends infer Overview
    ? [Args<Overview, Lines>, PatternRoutes<Patterns, Overview, In>]
    : never
  : never;

type PatternRoutes<Pattern extends Summary<ScopedPath>, Overview, In extends Context> = Pattern extends unknown
  ? PathRoutes<Pattern['paths'], Pattern, Overview, In>
  : never;

/** A path that never returns has no dictionary, but `run` still knows its command. */
type PathRoutes<Each extends ScopedPath, Pattern extends Summary, Overview, In extends Context> = Each extends unknown
  ? Route<
      [Asking<Each, In['dropped']>] extends [never]
        ? Dictionary<Overview, LineOf<Widened<Each, In>, In['index']>>
        : never,
      CommandOf<Each>,
      NeedsHandler<Each['words'], Pattern, In['builtInCommand']>
    >
  : never;

type CommandOf<Each extends Path> = Each['words'] | (Each['open'] extends true ? `${Each['words']} ${string}` : never);

/** As `checkHandlers` in src/run/handlers.ts. A handler also serves the longer commands of its own line. */
type NeedsHandler<Words extends string, Pattern extends Summary, BuiltIn extends string> = string extends Words
  ? false
  : IsHelpLine<Pattern['keys']> extends true
    ? false
    : `${Words} ` extends StartingWith<Exclude<Pattern['paths']['words'], Words> | BuiltIn>
      ? false
      : true;

/** The commands, each with a space after it, that start with these words. */
export type StartingWith<Words extends string> = Words extends '' ? string : `${Words} ${string}`;

type IsHelpLine<Keys> = [Keys] extends [never] ? false : [Keys] extends [HelpKey] ? true : false;
