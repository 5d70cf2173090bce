// The entry `synopt/runtime`: the library without the grammar, for the modules that `synopt build` writes.

import type { Load } from './infer/api.js';
import type { OfferCompletion } from './infer/completion.js';
import { load as loadBuilt } from './run/built.js';
import { runCompletion } from './run/completion.js';

export type { BuiltModule, HandlersOf, Parser } from './infer/api.js';
export type { Command } from './run/command.js';
export { DocoptExit } from './run/process.js';

// The compiler cannot see that a built module's types are those of its Spec.
export const load = loadBuilt as Load;
export const offerCompletion = runCompletion as OfferCompletion<never>;
