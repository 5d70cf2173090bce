// Parses a command line as the library does, and keeps what it throws away: which place took each word.

import { type Tokens, withFirstWords } from '../../../src/argv/tokens.js';
import { withinBudget } from '../../../src/match/budget.js';
import { type Candidate, readCommandLine, readInScope } from '../../../src/match/command-line.js';
import { type Match, match } from '../../../src/match/match.js';
import { matchBehind } from '../../../src/parser/ok.js';
import type { Outcome } from '../../../src/parser/outcome.js';
import { parse } from '../../../src/parser/parse.js';
import type { Program } from '../../../src/parser/program.js';
import type { Fallbacks } from '../../../src/parser/settings.js';

export interface Trace {
  outcome: Outcome;
  /** All of argv, with what `lastWins` overrides. */
  tokens: Tokens;
  /** Unless the outcome is `ok`, this is how the line could start. */
  match: Match | undefined;
}

export function trace(program: Program, argv: readonly string[], fallbacks: Fallbacks): Trace {
  const outcome = parse(program, argv, fallbacks);
  const accepted = outcome.kind === 'ok' ? matchBehind(outcome) : undefined;
  const { likeliest } = readCommandLine(program, argv);
  const faultAt = outcome.kind === 'error' ? outcome.error.index : undefined;
  const everyUse = { ...program, settings: { ...program.settings, lastWins: false } };
  return {
    outcome,
    tokens: readInScope(everyUse, accepted ? [accepted.line] : linesOfScope(likeliest), argv).tokens,
    match: accepted ?? startOf(likeliest, faultAt),
  };
}

function linesOfScope({ rules, scope, lines }: Candidate): Candidate['lines'] {
  return lines.filter((line) => rules.scopes(line.scope) === scope);
}

/** Places all the words, or else those before the one at fault, on a line that lacks the rest. */
function startOf(candidate: Candidate, faultAt = Infinity): Match | undefined {
  const { lines, tokens } = candidate;
  const soundWords = tokens.wordIndexes.filter((index) => index < faultAt).length;
  const place = (some: Tokens) => match([{ lines, tokens: some }], () => ({ costOfMissing: () => 1 }));
  const found = withinBudget(() => place(tokens) ?? place({ ...withFirstWords(tokens, soundWords), options: [] }));
  return found.kind === 'done' ? found.value : undefined;
}
