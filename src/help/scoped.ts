// The help on one command, put together from the author's own text.

import { distinct, groupBy } from '../collections.js';
import type { Candidate } from '../match/command-line.js';
import { linesOfCommand } from '../match/progress.js';
import { withVisibleLines } from '../match/visible.js';
import { commandNamed } from '../spec/commands.js';
import { elementAt, type Scope } from '../spec/scope.js';
import { keysOf, leavesOf } from '../spec/tree.js';
import type { Description, Element, UsageLine } from '../spec/types.js';

/** The lines of the command that the words name, with all that they take. The whole text if the words name none. */
export function scopedHelp(candidate: Candidate): string {
  const { spec, scopes } = candidate.rules;
  const nearest = linesOfCommand(withVisibleLines({ ...candidate, lines: spec.usage }));
  if (!nearest[0]?.commands) return spec.text;
  const lines = nearest.map(({ line }) => line);
  const elements = lines.flatMap((line) => elementsOn(line, scopes(line.scope)));
  const commands = distinct(candidate.tokens.words).flatMap((word) => commandNamed(spec, word)?.key ?? []);
  const descriptions = distinct(elements).flatMap((element) => descriptionOf(element, commands) ?? []);
  return usageSection(lines.map(({ text }) => text)) + sectionsOf(descriptions);
}

/** The options that a module takes over from the lines that led to it, less those that it has itself. */
export function inheritedHelp({ rules, scope, lines }: Candidate, below: Candidate): string {
  const heading = `Options of ${rules.spec.program}`;
  const own = below.rules.scopes(undefined).spellings;
  const keys = distinct(lines.flatMap(({ pattern }) => [...keysOf(pattern)])).filter((key) => !own.has(key));
  const options = keys.flatMap((key) => scope.elements.get(key) ?? []).filter(({ type }) => type === 'option');
  const descriptions = options.flatMap((option) => descriptionOf(option, []) ?? []);
  return sectionsOf(descriptions.map((description) => ({ ...description, heading })));
}

export function usageSection(texts: readonly string[], heading = 'Usage:'): string {
  return [heading, ...texts].join('\n').replaceAll('\n', '\n  ');
}

function elementsOn({ pattern }: UsageLine, scope: Scope): Element[] {
  return leavesOf(pattern).flatMap((leaf) =>
    leaf.type === 'shortcut'
      ? leaf.keys.flatMap((key) => scope.elements.get(key) ?? [])
      : (elementAt(scope, leaf) ?? []),
  );
}

/** One under a heading that names a typed command is more to the point than the first, unless its tags differ. */
function descriptionOf({ descriptions, tags }: Element, commands: readonly string[]): Description | undefined {
  const [first] = descriptions;
  if (!first || tags.hidden) return undefined;
  const namesCommand = ({ heading }: Description) =>
    heading
      .toLowerCase()
      .split(' ')
      .some((word) => commands.includes(word));
  const tagsOf = (description: Description) => description.tags.map(({ name, value }) => `${name}:${value}`).join();
  return (
    descriptions.find((each) => namesCommand(each) && (each.tags.length === 0 || tagsOf(each) === tagsOf(first))) ??
    first
  );
}

/** The descriptions under their headings, in the text's order. A blank line opens each section. */
function sectionsOf(descriptions: readonly Description[]): string {
  // Several elements may share one.
  const byLine = new Map(descriptions.map((description) => [description.location.line, description]));
  const inOrder = [...byLine.values()].sort((a, b) => a.location.line - b.location.line);
  const sections = [...groupBy(inOrder, ({ heading }) => heading)];
  return sections
    .map(([heading, own]) => `\n\n${heading && `${heading}:\n`}${own.map(({ source }) => source).join('\n')}`)
    .join('');
}
