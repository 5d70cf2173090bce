import type { Tokens } from '../argv/tokens.js';
import type { NotOk } from '../parser/outcome.js';
import { elementsOf, keysOf } from '../spec/tree.js';
import type { Description, Element, UsageLine } from '../spec/types.js';
import { linesOfCommand } from './nearest.js';
import { errorOutcome } from './wording.js';
import { reachOf, strayWord } from './words.js';

/** The lines of the command that the words name, with what they can take, in the author's own text. */
export function scopedHelp(tokens: Tokens): string {
  const nearest = linesOfCommand(tokens);
  if (!nearest[0]?.commands) return tokens.program.spec.text;
  const keys = new Set(nearest.flatMap((each) => [...keysOf(each.line.pattern)]));
  const elements = elementsOf(tokens.program.spec).filter((each) => keys.has(each.key));
  return usageSection(nearest.map((each) => each.line.text)) + sectionsFor(elements, tokens.words);
}

/** Answers `prog help ship`. */
export function helpCommand(tokens: Tokens): NotOk {
  const topic = { ...tokens, words: tokens.words.slice(1), wordIndexes: tokens.wordIndexes.slice(1), separator: -1 };
  return topic.words.length && reachOf(topic) === 0
    ? errorOutcome(topic, strayWord(topic, 0))
    : { kind: 'help', text: scopedHelp(topic) };
}

export function usageSection(texts: readonly UsageLine['text'][], heading = 'Usage:'): string {
  return [heading, ...texts].join('\n').replaceAll('\n', '\n  ');
}

/** The descriptions of some elements under their headings, in the text's order. A blank line opens each section. */
export function sectionsFor(elements: readonly Element[], commands: readonly string[]): string {
  const isOwn = (description: Description) =>
    description.heading
      .toLowerCase()
      .split(' ')
      .some((word) => commands.includes(word));
  const chosen = elements.flatMap((each) => each.descriptions.find(isOwn) ?? each.descriptions[0] ?? []);
  const sections = new Map<string, string>();
  for (const { heading, source } of chosen.sort((a, b) => a.location.line - b.location.line))
    sections.set(heading, `${sections.get(heading) ?? (heading ? `\n\n${heading}:` : '\n')}\n${source}`);
  return [...sections.values()].join('');
}
