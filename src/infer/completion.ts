// `offerCompletion`, with the keys that a help text gives it.

import type { Command } from '../run/command.js';
import type { CompletionConfig } from '../run/completion.js';
import type { Completer } from '../run/own-values.js';
import type { Parser } from './api.js';
import type { ArgsOf, OptionsOf } from './infer.js';

type Completable = Pick<Parser, 'spec' | 'complete'> | Pick<Command, 'helpPages' | 'complete'>;

/** Of a command, the compiler knows only the options. Other keys may be those of its modules. */
type ArgsIn<Program> = Program extends string
  ? ArgsOf<Program>
  : Program extends Parser<infer Args, infer _Commands, infer _Options>
    ? Args
    : OptionsIn<Program> & Record<string, unknown>;

type OptionsIn<Program> = Program extends string
  ? OptionsOf<Program, unknown>
  : Program extends Parser<infer _Args, infer _Commands, infer Options>
    ? Options
    : Program extends Command<infer _Result, infer Options>
      ? Options
      : Record<string, unknown>;

type KeysWithValues<Args> = keyof { [Key in keyof Args as Args[Key] extends boolean ? never : Key]: Key };

// The keys are chosen apart, since TypeScript 5.4 gives no types to the parameters of a function under `as`.
type CompletersOf<Args> = { readonly [Key in KeysWithValues<Args>]?: Completer<Partial<Args>> };

/**
 * Gives a program its own Tab completion. On `--completion <shell>` it prints the script, and on that script's
 * requests it answers; both end the process. On any other command line it does nothing.
 * `Text` is `never` where there is no grammar to read a help text.
 */
export type OfferCompletion<Text extends string = string> = <Program extends Text | Completable>(
  program: Program,
  config?: CompletionConfig<CompletersOf<ArgsIn<Program>>, OptionsIn<Program>>,
) => Promise<void>;
