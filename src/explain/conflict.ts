// No line has a place for all that was typed. This finds the first thing that does not fit, then what it clashes with.

import { type OptionUse, withFirstWords } from '../argv/tokens.js';
import type { Candidate } from '../match/command-line.js';
import { canBeCompleted } from '../match/match.js';
import { progressOf } from '../match/progress.js';
import { commandNamed, requiredCommands } from '../spec/commands.js';
import { hasPlaceFor } from '../spec/tree.js';
import type { UsageLine } from '../spec/types.js';
import { oneOf, quoted } from '../text/prose.js';
import type { Mistake } from './mistake.js';
import { nearestLines } from './nearest.js';
import { typedName, useName } from './wording.js';
import { strayWord } from './words.js';

export function conflict(candidate: Candidate): Mistake {
  // How far the words get was judged without counting the members of an `||`.
  if (!fits(candidate, [])) return strayWord(candidate, firstMisfit(candidate, []));
  const culprit = firstRival(candidate, []);
  if (!culprit) return { code: 'conflict', message: 'This command line matches no usage line.' };
  return {
    index: culprit.index,
    keys: [culprit.option.key],
    lines: nearestLines(candidate),
    ...clashOf(candidate, culprit),
  };
}

function clashOf(candidate: Candidate, culprit: OptionUse): Mistake {
  const rival = fits(candidate, [culprit]) ? firstRival(candidate, [culprit]) : undefined;
  if (rival) return clashOfOptions(candidate, culprit, rival);
  return fits(upToWord(candidate, 0), [culprit]) ? clashWithWord(candidate, culprit) : placeless(candidate, culprit);
}

function placeless({ rules, lines }: Candidate, { name, option: { key, pins }, value }: OptionUse): Mistake {
  const subject = typedName(name, key);
  const takesIt = (line: UsageLine) => hasPlaceFor(line, key);
  // Only a hidden line takes it, or that of another command, which reads the command line otherwise.
  if (!lines.some(takesIt) && rules.spec.usage.some(takesIt))
    return { code: 'unknown-option', message: `Unknown option ${name}.` };
  if (!pins)
    return { code: 'unknown-option', message: `${subject} is described in the help, but no usage line takes it.` };
  const message = `${subject} must be ${oneOf(pins)}`;
  return typeof value === 'boolean'
    ? { code: 'missing-value', message: `${message}.` }
    : { code: 'invalid-value', message: `${message}, not ${quoted(String(value))}.` };
}

function clashOfOptions(candidate: Candidate, culprit: OptionUse, rival: OptionUse): Mistake {
  const { key, repeats, pins } = culprit.option;
  const areOtherPins = repeats && pins !== undefined && useName(rival) !== useName(culprit);
  if (rival.option.key === key && !areOtherPins) {
    const most = usesBefore(candidate, rival).filter(({ option }) => option.key === key).length + 1;
    return {
      code: 'repeated',
      message: `${typedName(culprit.name, key)} can be given ${most > 1 ? `at most ${most} times` : 'only once'}.`,
    };
  }
  // Where the two do go together, a third is part of the cause.
  const third = fits(candidate, [rival, culprit]) ? firstRival(candidate, [rival, culprit]) : undefined;
  const condition = third ? ` when ${useName(third)} is given` : '';
  return {
    code: 'conflict',
    keys: [rival.option.key, key],
    message: `${useName(rival)} cannot be used with ${useName(culprit)}${condition}.`,
  };
}

function clashWithWord(candidate: Candidate, culprit: OptionUse): Mistake {
  const { tokens, rules } = candidate;
  const { key } = culprit.option;
  const name = useName(culprit);
  const at = firstMisfit(candidate, [culprit]);
  const word = tokens.words[at] ?? '';
  const lines = rules.spec.usage.filter((line) => !line.hidden && hasPlaceFor(line, key));
  const command = commandNamed(rules.spec, word);
  if (command) {
    const typed = tokens.words
      .slice(0, at + 1)
      .flatMap((each) => commandNamed(rules.spec, each)?.key ?? [])
      .join(' ');
    const owners = lines.map((line) => requiredCommands(line).join(' ')).filter((owner) => !typed.startsWith(owner));
    const hint = owners.length > 0 ? ` It belongs to ${oneOf(owners.map(quoted), 3)}.` : '';
    return {
      code: 'conflict',
      keys: [key, command.key],
      message: `${name} cannot be used with ${quoted(typed)}.${hint}`,
    };
  }
  const about = { index: tokens.wordIndexes[at], lines };
  // Where the option's own line could take the word instead, the two are alternatives.
  return progressOf(candidate).some(({ line, reached }) => reached > at && hasPlaceFor(line, key))
    ? { ...about, code: 'conflict', message: `${name} cannot be used with the argument ${quoted(word)}.` }
    : {
        ...about,
        code: 'unexpected-argument',
        message: `Unexpected argument ${quoted(word)}: with ${name}, there is no place for it.`,
      };
}

/** Whether some line has a place for the words and just these options. */
function fits({ lines, tokens, rules }: Candidate, options: OptionUse[]): boolean {
  return canBeCompleted({ lines, tokens: { ...tokens, options } }, rules.settings.allowUnknown === true);
}

function upToWord(candidate: Candidate, count: number): Candidate {
  return { ...candidate, tokens: withFirstWords(candidate.tokens, count) };
}

/** Where the first word stands that does not fit with these options. */
function firstMisfit(candidate: Candidate, options: OptionUse[]): number {
  return lastFitting(candidate.tokens.words.length, (count) => fits(upToWord(candidate, count), options));
}

/** The first option that does not fit with those before it and these later ones. */
function firstRival(candidate: Candidate, later: OptionUse[]): OptionUse | undefined {
  const earlier = usesBefore(candidate, later[0]);
  return earlier[lastFitting(earlier.length, (count) => fits(candidate, [...earlier.slice(0, count), ...later]))];
}

function usesBefore({ tokens: { options } }: Candidate, use: OptionUse | undefined): OptionUse[] {
  return use ? options.slice(0, options.indexOf(use)) : options;
}

/** The greatest count that fits, by bisection, given that none fits and `tooMany` do not. */
function lastFitting(tooMany: number, fitsFirst: (count: number) => boolean): number {
  let [good, bad] = [0, tooMany];
  // The fault is mostly at an end, where few probes find it.
  const ends = [1, 2, tooMany - 1];
  while (bad - good > 1) {
    const count = ends.shift() ?? Math.floor((good + bad) / 2);
    if (count >= bad) continue;
    if (fitsFirst(count)) good = count;
    else bad = count;
  }
  return good;
}
