// Reads argv for a whole usage. What a name means can depend on the line, so there may be several sets of tokens.

import { type ArgvSettings, tokenize } from '../argv/tokenize.js';
import type { Tokens } from '../argv/tokens.js';
import { best, distinct, groupBy } from '../collections.js';
import { isAction, namesCommand } from '../spec/commands.js';
import { repeatedKeys } from '../spec/repeats.js';
import { inheriting, isOwnOption, type Scope, type Scopes, type Spellings } from '../spec/scope.js';
import { keysOf } from '../spec/tree.js';
import type { OptionSpec, Spec, UsageLine } from '../spec/types.js';
import type { MatchInput } from './match.js';
import { progressOf, progressOn } from './progress.js';

/** All that it takes to read a command line. */
export interface Rules {
  spec: Spec;
  scopes: Scopes;
  settings: ArgvSettings;
}

/** A command line as one scope reads it, with the lines to try it on. */
export interface Candidate extends MatchInput {
  rules: Rules;
  scope: Scope;
}

export interface CommandLine {
  /** What may match, in the order of the usage. */
  candidates: Candidate[];
  /** The tokens of the command that was typed, with every line that may be meant. Help and errors go by this. */
  likeliest: Candidate;
}

/** `inherited` holds the options of the programs that loaded this one as a module. */
export function readCommandLine(rules: Rules, argv: readonly string[], inherited?: Spellings): CommandLine {
  const commandLine = readWithAllOptions(rules, argv, inherited);
  if (rules.settings.allowUnknown !== 'words') return commandLine;
  const passingOn = commandLine.candidates.flatMap((candidate) => passingOnOptions(candidate, argv));
  return { ...commandLine, candidates: [...commandLine.candidates, ...passingOn] };
}

/** A command that wraps another program passes on the options that other commands own, as it does unknown ones. */
function passingOnOptions({ rules, scope, lines, tokens }: Candidate, argv: readonly string[]): Candidate[] {
  if (!tokens.fault && tokens.options.every(({ option }) => option.section === undefined)) return [];
  const words = distinct(argv);
  return lines
    .filter((line) => mayBeTyped(line, words))
    .map((line) => {
      const keys = keysOf(line.pattern);
      const isForeign = (option: OptionSpec) =>
        option.section !== undefined && isOwnOption(scope, option) && !keys.has(option.key);
      const spellings = new Map([...scope.spellings].filter(([, { option }]) => !isForeign(option)));
      return readWith(rules, [line], argv, { ...scope, spellings });
    });
}

function readWithAllOptions(rules: Rules, argv: readonly string[], inherited?: Spellings): CommandLine {
  const { usage, scopes } = rules.spec;
  if (scopes.length === 0) return onlyCandidate(readInScope(rules, usage, argv, inherited));

  const words = distinct(argv);
  const lines = usage.filter((line) => mayBeTyped(line, words));
  const byScope = readInEachScope(rules, lines, argv, inherited);
  const [likeliest = readInScope(rules, [], argv, inherited)] = best([...byScope.values()], likelihood);
  const readsOtherwise = new Set(
    [...byScope.values()].flatMap((each) => (areAlike(each.tokens, likeliest.tokens) ? [] : each.lines)),
  );
  return {
    candidates: lines.flatMap((line) => {
      const candidate = byScope.get(line.scope);
      return candidate ? { ...candidate, lines: [line] } : [];
    }),
    likeliest: { ...likeliest, lines: usage.filter((line) => !readsOtherwise.has(line)) },
  };
}

export function onlyCandidate(candidate: Candidate): CommandLine {
  return { candidates: [candidate], likeliest: candidate };
}

export function readInEachScope(
  rules: Rules,
  lines: readonly UsageLine[],
  argv: readonly string[],
  inherited?: Spellings,
): Map<number | undefined, Candidate> {
  const groups = [...groupBy(lines, ({ scope }) => scope)];
  return new Map(groups.map(([index, own]) => [index, readInScope(rules, own, argv, inherited)]));
}

/** The lines must share their scope. */
export function readInScope(
  rules: Rules,
  lines: readonly UsageLine[],
  argv: readonly string[],
  inherited?: Spellings,
): Candidate {
  const own = rules.scopes(lines[0]?.scope);
  return readWith(rules, lines, argv, inherited ? inheriting(own, inherited) : own);
}

function readWith(rules: Rules, lines: readonly UsageLine[], argv: readonly string[], scope: Scope): Candidate {
  const { spec, settings } = rules;
  const { optionsFirst, strict } = settings;
  let tokens = tokenize(argv, scope.spellings, settings, optionsFirst === true ? 0 : undefined);
  if (strict || optionsFirst === 'after-commands') {
    const commandCount = leadingCommands(spec.usage, tokens);
    if (optionsFirst === 'after-commands') tokens = tokenize(argv, scope.spellings, settings, commandCount);
    if (strict) tokens = { ...tokens, commandCount };
  }
  return withLastUses({ rules, scope, lines, tokens });
}

/** Under `lastWins`: of an option that the lines of the typed command take once, the last use alone. */
export function withLastUses(candidate: Candidate): Candidate {
  const { rules, scope, lines, tokens } = candidate;
  if (!rules.settings.lastWins) return candidate;
  const last = new Map(tokens.options.map((use) => [use.option, use]));
  if (last.size === tokens.options.length) return candidate;

  const repeated = repeatedKeys(lines.filter((line) => mayBeTyped(line, tokens.words)).map(({ pattern }) => pattern));
  const keepsAll = (option: OptionSpec) =>
    isOwnOption(scope, option) ? option.repeatable || repeated.has(option.key) : option.repeats;
  const options = tokens.options.filter((use) => last.get(use.option) === use || keepsAll(use.option));
  return { ...candidate, tokens: { ...tokens, options } };
}

/** How many of the first words some line takes as commands. */
function leadingCommands(lines: readonly UsageLine[], tokens: Tokens): number {
  const onlyCommands = { ...tokens, commandCount: Infinity };
  const possible = lines.filter((line) => mayBeTyped(line, tokens.words));
  const reached = possible.reduce((most, line) => Math.max(most, progressOn(line, onlyCommands).reached), 0);
  return Math.min(reached, tokens.separator ?? Infinity);
}

/** A quick test that spares most lines of a large usage. */
function mayBeTyped({ pattern }: UsageLine, words: readonly string[]): boolean {
  const first = pattern.children.find((node) => node.type !== 'option' && node.type !== 'shortcut');
  return !first || !isAction(first) || words.some((word) => namesCommand(word, first));
}

/** Commands count for most, then that all the words fit, then that all the options can be read. */
function likelihood(candidate: Candidate): number {
  const { words, fault } = candidate.tokens;
  const points = progressOf(candidate).map(
    ({ commands, reached }) => 4 * commands + (reached === words.length ? 2 : 0),
  );
  return points.reduce((a, b) => Math.max(a, b), 0) + (fault ? 0 : 1);
}

function areAlike(a: Tokens, b: Tokens): boolean {
  const outline = ({ wordIndexes, options, fault }: Tokens) =>
    `${wordIndexes} ${options.map(({ option }) => option.key + option.repeats)} ${fault?.kind}`;
  return a === b || outline(a) === outline(b);
}
