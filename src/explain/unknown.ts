// A name that no option has, and what may have been meant.

import { hasLongDash } from '../argv/names.js';
import type { Fault } from '../argv/tokens.js';
import type { Candidate } from '../match/command-line.js';
import { linesOfCommand } from '../match/progress.js';
import { isAction, namesCommand } from '../spec/commands.js';
import { isShort } from '../spec/option-names.js';
import { hasPlaceFor } from '../spec/tree.js';
import type { Leaf } from '../spec/types.js';
import { nearest } from '../text/spelling.js';
import { shortened } from '../text/terminal.js';
import type { Mistake } from './mistake.js';
import { nearestLines, negationsAmong, suggestibleSpellings } from './nearest.js';
import { expectedAt } from './words.js';

type Unknown = Fault & { kind: 'unknown' };

export function unknownOption(typed: Candidate, fault: Unknown): Mistake {
  const { name, index, stack } = fault;
  if (name === '--version' && typed.rules.settings.hasVersion)
    return { code: 'unexpected-value', index, message: '--version takes no value.' };
  const candidate = withoutValueAfter(typed, index);
  const wordsBefore = candidate.tokens.wordIndexes.filter((each) => each < index).length;
  const expected = expectedAt(candidate, wordsBefore);
  const options = optionsLike(candidate, fault);
  const suggestions = options.length > 0 ? options : commandLike(candidate, name, expected);
  // The rest of a stack, or of a word with a space in it, may be a secret. A sign or a digit means nothing without it.
  const showsStack = stack !== name && (suggestions.length > 0 || /^-[ -@]/.test(name));
  const shown = showsStack ? `${name} in ${stack}` : name.replace(/ .*/s, ' …');
  return {
    code: 'unknown-option',
    index,
    suggestions,
    lines: nearestLines(candidate),
    message: `Unknown option ${shortened(shown)}.${hintFor(fault, suggestions.length > 0 ? [] : expected)}`,
  };
}

/** In `--sotr name list`, the word after the option is its value, if the command shows only without that word. */
function withoutValueAfter(candidate: Candidate, index: number): Candidate {
  const { words, wordIndexes, separator, commandCount } = candidate.tokens;
  const at = wordIndexes.indexOf(index + 1);
  if (at < 0 || at < commandCount || separator !== undefined) return candidate;
  const tokens = { ...candidate.tokens, words: words.toSpliced(at, 1), wordIndexes: wordIndexes.toSpliced(at, 1) };
  const shorter = { ...candidate, tokens };
  const commandsOf = (each: Candidate) => linesOfCommand(each)[0]?.commands ?? 0;
  return commandsOf(shorter) > commandsOf(candidate) ? shorter : candidate;
}

function hintFor({ stack }: Unknown, expected: Leaf[]): string {
  if (hasLongDash(stack)) return ' It holds a long dash, as pasted text often does.';
  const looksLikeName = /^(-\p{L}[\p{L}\d_-]*|--\p{L}[\p{L}\d_.:-]*)$/u.test(stack);
  const couldBeValue = !looksLikeName && expected.some(({ type }) => type === 'positional');
  return couldBeValue ? " To pass it as a value, put '--' before it." : '';
}

function optionsLike(candidate: Candidate, { name, stack, isTurnedOff }: Unknown): string[] {
  const negations = isTurnedOff ? negationsAmong(candidate, [name]) : [];
  if (negations.length > 0) return negations;
  const known = suggestibleSpellings(candidate);
  // A letter may be in the wrong case, or the start of a long name.
  if (isShort(stack)) {
    const lines = nearestLines(candidate);
    return known
      .filter((each) => each.name.toLowerCase() === stack.toLowerCase() || each.name.startsWith(`-${stack}`))
      .filter(({ option }) => lines.some((line) => hasPlaceFor(line, option.key)))
      .map((each) => each.name)
      .slice(0, 3);
  }
  const { hasHelp, hasVersion } = candidate.rules.settings;
  const names = known.map((each) => each.name);
  if (hasHelp) names.push('--help');
  if (hasVersion) names.push('--version');
  // A stack may be a long name that lacks a dash.
  return nearest(stack, stack === name ? names : names.filter((each) => !isShort(each)));
}

/** `--list`, where the command `list` could stand. */
function commandLike({ tokens }: Candidate, name: string, expected: Leaf[]): string[] {
  const word = name.slice(2);
  return !tokens.words.includes(word) && expected.some((leaf) => isAction(leaf) && namesCommand(word, leaf))
    ? [word]
    : [];
}
