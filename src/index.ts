import { compile as compileText, docopt as docoptText, offerCompletion as offerCompletionOfText } from './compile.js';
import type { Compile, Docopt } from './infer/api.js';
import type { OfferCompletion } from './infer/completion.js';
import { DocoptExit } from './run/process.js';
import { SpecError } from './spec/error.js';

export type { HandlersOf, Parser, ParserOf } from './infer/api.js';
export type { ArgsOf } from './infer/infer.js';
export type { Completion, ErrorCode, LooseArgs, Outcome, UsageError } from './parser/outcome.js';
export type { Config, DocoptConfig } from './parser/settings.js';
export type { Command } from './run/command.js';
export type { Pattern, Spec } from './spec/types.js';
export { DocoptExit, SpecError, SpecError as DocoptLanguageError };

// The compiler cannot see that src/infer works out the very keys that a parse gives.
export const compile = compileText as Compile;
export const docopt = docoptText as Docopt;
export const offerCompletion = offerCompletionOfText as OfferCompletion;

/** For `import docopt from 'docopt'`, which gives that package's exports as one object. */
export default { docopt, DocoptExit, DocoptLanguageError: SpecError };
