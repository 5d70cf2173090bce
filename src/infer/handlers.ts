// The routes of a help text → the types of `parse` and of the handlers, as in src/run/handlers.ts.

import type { Ok, Route } from '../parser/outcome.js';
import type { Context, LazyCommand } from '../run/handlers.js';
import type { StartingWith } from './routes.js';
import type { Literals, OrElse } from './text.js';

export type OkOf<Each extends Route> = Each extends unknown ? Ok<Each['args'], Each['command']> : never;

/** By command words, what to call. `''` is for a command line with none. */
export type Handlers<Routes extends Route> = string extends Routes['command']
  ? Readonly<Record<string, Handler<Routes, Routes> | LazyCommand>>
  : { readonly [Key in NeededKey<Routes>]: HandlerAt<Key, Routes> } & {
      readonly [Key in Exclude<KeyOf<Routes['command']>, NeededKey<Routes>>]?: HandlerAt<Key, Routes>;
    };

/** The same with any left out, so that a missing one can get a message of its own. */
export type SomeHandlers<Routes extends Route> = string extends Routes['command']
  ? Handlers<Routes>
  : { readonly [Key in KeyOf<Routes['command']>]?: HandlerAt<Key, Routes> };

type HandlerAt<Key extends string, Routes extends Route> =
  | Handler<ServedBy<Key, Routes, Exclude<Extract<NeededKey<Routes>, StartingWith<Key>>, Key>>, Routes>
  | (Key extends '' ? never : LazyCommand);

/** The handler of a line that never returns may take any dictionary. */
type Handler<Served extends Route, All extends Route> = (
  args: OrElse<Served['args'], All['args']>,
  context: Context<Served['command']>,
) => unknown;

/** Leaves out the open end of a command: `go ${string}` is no key. */
export type KeyOf<Command extends string> = Literals<Command>;

export type NeededKey<Each extends Route> = Each extends { needsHandler: true } ? KeyOf<Each['command']> : never;

/** The longest key that a command starts with wins. `Rivals` are the longer keys that are sure to have a handler. */
type ServedBy<Key extends string, Each extends Route, Rivals extends string> = Each extends unknown
  ? Key extends Each['command']
    ? Each
    : `${KeyOf<Each['command']>} ` extends StartingWith<Key>
      ? `${KeyOf<Each['command']>} ` extends StartingWith<Rivals>
        ? never
        : Each
      : never
  : never;

/** What the handlers give. A module's result is known where it is the default export. */
export type ResultOf<Given> = Given extends (...parameters: never) => infer Result
  ? Awaited<Result>
  : Given extends { load(): infer Module }
    ? ModuleResult<Awaited<Module>>
    : never;

type ModuleResult<Module> = Module extends { run(): Promise<infer Result> }
  ? Result
  : Module extends { default: { run(): Promise<infer Result> } }
    ? Result
    : unknown;
