// The commands, names and choices that leave a command line able to be finished.

import type { OptionUse } from '../argv/tokens.js';
import { append } from '../collections.js';
import { type Candidate, withLastUses } from '../match/command-line.js';
import { canBeCompleted } from '../match/match.js';
import { progressOf } from '../match/progress.js';
import { proseOf } from '../spec/elements.js';
import { elementAt, type Spellings } from '../spec/scope.js';
import { separated } from '../spec/tags.js';
import { keysOf } from '../spec/tree.js';
import type { Element, OptionSpec, UsageLine } from '../spec/types.js';
import { splitOnSpaces } from '../text/words.js';

export interface Completion {
  value: string;
  description: string;
}

/** A positional or an option that would take the word as its value. */
export interface Taker {
  element: Element;
  /** The start of the word that is not part of the value, such as `--tags=a,`. */
  prefix: string;
  /** The command line before the word, with the lines on which the element takes it. */
  candidate: Candidate;
}

export interface Offer {
  completions: Completion[];
  takers: Taker[];
}

/** No real word holds it, so it stands for any value, and for no command. */
export const probe = '\0';

/** Commands, and the choices of positionals. `after` reads the command line with one more word. */
export function offerWords(candidate: Candidate, current: string, after: (word: string) => Candidate): Offer {
  const offer: Offer = { completions: [], takers: [] };
  for (const { line, reached, expected } of progressOf(candidate)) {
    if (reached < candidate.tokens.words.length) continue;
    for (const element of expected.flatMap((leaf) => elementAt(candidate.scope, leaf) ?? [])) {
      const isValid = (word: string) => isViable({ ...after(word), lines: [line] });
      const taker = { element, prefix: prefixOf(element, '', current), candidate: { ...candidate, lines: [line] } };
      if (element.type === 'positional' && isValid(probe)) offer.takers.push(taker);
      if (element.tags.hidden) continue;
      const words = element.type === 'command' ? [element.key] : (element.tags.choices ?? []);
      const completions = placed(
        words.map((value) => ({ value, description: summaryOf(element) })),
        taker,
      );
      for (const each of fitting(completions, current)) if (isValid(each.value)) offer.completions.push(each);
    }
  }
  return offer;
}

/** `spellings` are all that can be typed here, so a name that a module has taken over is not offered for its parent. */
export function offerNames(candidate: Candidate, spellings: Spellings, current: string): Offer {
  // Each option is tried on its own lines only, or a large text would take options × lines.
  const linesByKey = new Map<string, UsageLine[]>();
  for (const line of candidate.lines) for (const key of keysOf(line.pattern)) append(linesByKey, key, line);
  const completions = [...candidate.scope.elements.values()].flatMap((option) => {
    if (option.type !== 'option' || option.tags.hidden) return [];
    const lines = linesByKey.get(option.key) ?? [];
    const isOwnName = (name: string) => spellings.get(name)?.option === option && !spellings.get(name)?.rival;
    const names = option.names.filter((name) => name.startsWith(current) && isOwnName(name));
    const fits = () =>
      lines.length > 0 &&
      [true, ...(option.pins ?? [])].some((value) => accepts({ ...candidate, lines }, option, value));
    const isValid = names.length > 0 && (asksForText(candidate, option) || fits());
    return isValid ? names.map((value) => ({ value, description: summaryOf(option) })) : [];
  });
  return { completions, takers: [] };
}

/** `name` is the `--name=` that the word starts with, if it does. */
export function offerValues(candidate: Candidate, option: OptionSpec, name: string, current: string): Offer {
  const taker = { element: option, prefix: prefixOf(option, name, current), candidate };
  const choices = (option.tags.choices ?? option.pins ?? []).filter((value) => accepts(candidate, option, value));
  const completions = choices.map((value) => ({ value, description: '' }));
  return { completions: placed(completions, taker), takers: [taker] };
}

/** Makes whole words of values, and leaves out the members that a list holds already. */
export function placed(values: readonly Completion[], { element, prefix }: Taker): Completion[] {
  const members = separated(element.tags, element.type === 'option' ? prefix.replace(/^-[^=]*=/, '') : prefix);
  return values
    .filter(({ value }) => value !== '' && !members.includes(value))
    .map(({ value, description }) => ({ value: prefix + value, description }));
}

/** Those that start as the word does, each once and with its first description. */
export function fitting(completions: readonly Completion[], current: string): Completion[] {
  const found = new Map<string, Completion>();
  for (const each of completions)
    if (each.value.startsWith(current) && !found.get(each.value)?.description) found.set(each.value, each);
  return [...found.values()];
}

/** In a list with a separator, only the last member is completed. */
function prefixOf({ tags: { separator } }: Element, name: string, current: string): string {
  if (separator === undefined || !current.includes(separator, name.length)) return name;
  return current.slice(0, current.lastIndexOf(separator) + separator.length);
}

/** Help and version are valid anywhere. */
function asksForText({ rules: { settings } }: Candidate, { names }: OptionSpec): boolean {
  return (settings.hasHelp && names.includes('--help')) || (settings.hasVersion && names.includes('--version'));
}

function accepts(candidate: Candidate, option: OptionSpec, value: OptionUse['value']): boolean {
  const use = { option, value, name: option.key, index: Infinity };
  const tokens = { ...candidate.tokens, options: [...candidate.tokens.options, use] };
  return isViable(withLastUses({ ...candidate, tokens }));
}

function isViable(candidate: Candidate): boolean {
  return canBeCompleted(candidate, candidate.rules.settings.allowUnknown === true);
}

/** The first sentence of a description, without its tags. */
function summaryOf({ descriptions: [description] }: Element): string {
  const prose = description ? splitOnSpaces(proseOf(description).slice(0, 400)).join(' ') : '';
  return prose.replace(/(?<=[.!?]) [A-Z].*/s, '');
}
