import type { CompletionConfig } from '../run/completion.js';
import type { Command, Parser } from './api.js';

/**
 * Gives a program its own Tab completion. On `--completion <shell>` it prints the script, and on that script's
 * requests it answers; both end the process. On any other command line it does nothing.
 */
export type OfferCompletion = (
  program: string | Pick<Parser, 'spec' | 'complete'> | Pick<Command, 'helpPages' | 'complete'>,
  config?: CompletionConfig,
) => Promise<void>;
