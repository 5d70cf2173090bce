import { commandNamed } from '../spec/commands.js';
import { parser } from './parser.js';

/**
 * Whether a script may be waiting to run the output, as it does that of `synopt shell`. The output must then never be
 * prose, and never be empty, since `eval` of nothing succeeds.
 */
export function isEvaluated(argv: readonly string[]): boolean {
  const outcome = parser.parse(argv);
  if (outcome.kind === 'ok') return outcome.command === 'shell';
  // Only a person types `synopt shell --help`, with no file.
  if (outcome.kind === 'help' && argv.length <= 2) return false;
  const isMisspelt = outcome.kind === 'error' && outcome.error.suggestions.includes('shell');
  return isMisspelt || mayNameShell(argv);
}

/** The command line may be faulty, so this goes by its words alone. */
export function isSourced(argv: readonly string[]): boolean {
  return argv.find((word) => word === '--sourced' || word === '--') === '--sourced';
}

/** In a faulty command line, a word after an option may be the command, or just as well the option's value. */
function mayNameShell(argv: readonly string[]): boolean {
  for (const [at, word] of argv.entries()) {
    if (word === 'shell') return true;
    const mayBeValue = /^-[^=]+$/.test(argv[at - 1] ?? '');
    if (word === '--' || (commandNamed(parser.spec, word) && !mayBeValue)) return false;
  }
  return false;
}
