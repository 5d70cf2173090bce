import { type Given, type Tokens, withWords } from '../argv/tokens.js';
import { progressOf } from '../match/furthest.js';
import { partialReading, type Reading } from '../match/match.js';
import { oneOf } from '../text.js';
import { isCommand, nearestLines, requiredCommands, takes } from './nearest.js';
import { type Finding, givenName, quoted, typedName } from './wording.js';
import { strayWord } from './words.js';

/** No line has a place for all the tokens. This finds the first that does not fit, then the one that it clashes with. */
export function conflict(tokens: Tokens): Finding {
  // How far the words get was judged without counting the members of an `||`.
  if (!fits(tokens, [])) return strayWord(tokens, firstMisfit(tokens, []));
  const culprit = firstRival(tokens, []);
  const explain = fits(tokens, [culprit])
    ? clashOfOptions
    : fits(withWords(tokens, 0), [culprit])
      ? clashWithWord
      : placeless;
  return { index: culprit.index, keys: [culprit.option.key], lines: nearestLines(tokens), ...explain(tokens, culprit) };
}

function placeless(tokens: Tokens, { name, option: { key }, value }: Given): Finding {
  const pins = tokens.program.pinned.get(key);
  if (!pins) {
    return {
      code: 'unknown-option',
      message: `${typedName(name, key)} is described in the help, but no usage line takes it.`,
    };
  }
  const message = `${typedName(name, key)} must be ${oneOf([...pins])}`;
  return typeof value === 'boolean'
    ? { code: 'missing-value', message: `${message}.` }
    : { code: 'invalid-value', message: `${message}, not ${quoted(String(value))}.` };
}

function clashOfOptions(tokens: Tokens, culprit: Given): Finding {
  const { key, repeats } = culprit.option;
  const rival = firstRival(tokens, [culprit]);
  const name = givenName(tokens, culprit);
  const rivalName = givenName(tokens, rival);
  if (rival.option.key === key && !(repeats && tokens.program.pinned.has(key) && rivalName !== name)) {
    const most = optionsBefore(tokens, rival).filter((given) => given.option.key === key).length + 1;
    return {
      code: 'repeated',
      message: `${typedName(culprit.name, key)} can be given ${most > 1 ? `at most ${most} times` : 'only once'}.`,
    };
  }
  // Where the two do go together, a third is part of the cause.
  const third = fits(tokens, [rival, culprit]) && firstRival(tokens, [rival, culprit]);
  return {
    code: 'conflict',
    keys: [rival.option.key, key],
    message: `${rivalName} cannot be used with ${name}${third ? ` when ${givenName(tokens, third)} is given` : ''}.`,
  };
}

function clashWithWord(tokens: Tokens, culprit: Given): Finding {
  const { key } = culprit.option;
  const name = givenName(tokens, culprit);
  const at = firstMisfit(tokens, [culprit]);
  const word = tokens.words[at] as string;
  const lines = tokens.program.spec.usage.filter((line) => takes(line, key));
  if (isCommand(tokens, word)) {
    const typed = tokens.words.filter((each, place) => place <= at && isCommand(tokens, each)).join(' ');
    const owners = lines.map((line) => requiredCommands(line).join(' ')).filter((owner) => !typed.startsWith(owner));
    const hint = owners[0] ? ` It belongs to ${oneOf(owners.map(quoted), 3)}.` : '';
    return { code: 'conflict', keys: [key, word], message: `${name} cannot be used with ${quoted(typed)}.${hint}` };
  }
  // Where the option's own line could take the word instead, the two are alternatives.
  const isAlternative = progressOf(tokens).some((each) => each.reached > at && takes(each.line, key));
  return {
    code: isAlternative ? 'conflict' : 'unexpected-argument',
    index: tokens.wordIndexes[at],
    lines,
    message: isAlternative
      ? `${name} cannot be used with the argument ${quoted(word)}.`
      : `Unexpected argument ${quoted(word)}: with ${name}, there is no place for it.`,
  };
}

/** Whether some line has a place for the words and just these options. */
function fits(tokens: Tokens, options: Given[]): Reading | undefined {
  return partialReading({ ...tokens, options });
}

/** Where the first word stands that does not fit with these options. */
function firstMisfit(tokens: Tokens, options: Given[]): number {
  return lastFitting(tokens.words.length, (count) => fits(withWords(tokens, count), options));
}

/** The first option that does not fit with those before it and these later ones. */
function firstRival(tokens: Tokens, later: Given[]): Given {
  const earlier = optionsBefore(tokens, later[0]);
  return earlier[lastFitting(earlier.length, (count) => fits(tokens, [...earlier.slice(0, count), ...later]))] as Given;
}

function optionsBefore(tokens: Tokens, given: Given | undefined): Given[] {
  return tokens.options.slice(0, given && tokens.options.indexOf(given));
}

/** The greatest count for which `holds` is true, given that it holds for none and fails for `bad`. */
function lastFitting(bad: number, holds: (count: number) => unknown): number {
  let good = 0;
  // The fault is mostly at an end, where few probes find it.
  const ends = [bad - 1, 2, 1];
  while (bad - good > 1) {
    const count = ends.pop() ?? (good + bad) >> 1;
    if (count >= bad) continue;
    if (holds(count)) good = count;
    else bad = count;
  }
  return good;
}
