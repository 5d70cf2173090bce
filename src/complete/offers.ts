// The commands, names and choices that leave a command line able to be finished.

import type { OptionUse } from '../argv/tokens.js';
import { append } from '../collections.js';
import { type Candidate, withLastUses } from '../match/command-line.js';
import { canBeCompleted } from '../match/match.js';
import { progressOf } from '../match/progress.js';
import { proseOf } from '../spec/elements.js';
import type { Spellings } from '../spec/scope.js';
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
}

export interface Offer {
  completions: Completion[];
  takers: Taker[];
}

/** Commands, and the choices of positionals. `after` reads the command line with one more word. */
export function offerWords(candidate: Candidate, current: string, after: (word: string) => Candidate): Offer {
  const offer: Offer = { completions: [], takers: [] };
  for (const { line, reached, expected } of progressOf(candidate)) {
    if (reached < candidate.tokens.words.length) continue;
    for (const element of expected.flatMap(({ key }) => candidate.scope.elements.get(key) ?? [])) {
      const isValid = (word: string) => isViable({ ...after(word), lines: [line] });
      const prefix = prefixOf(element, '', current);
      if (element.type === 'positional' && isValid('x')) offer.takers.push({ element, prefix });
      if (element.tags.hidden) continue;
      const words =
        element.type === 'command' ? [element.key] : (element.tags.choices ?? []).map((choice) => prefix + choice);
      for (const value of words)
        if (value.startsWith(current) && isValid(value))
          offer.completions.push({ value, description: summaryOf(element) });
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
  const prefix = prefixOf(option, name, current);
  const choices = (option.tags.choices ?? option.pins ?? []).filter((value) => accepts(candidate, option, value));
  return {
    completions: choices.map((choice) => ({ value: prefix + choice, description: '' })),
    takers: [{ element: option, prefix }],
  };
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
