// Finds what `[hidden]` takes out of the printed help.

import { isHelpOrVersion, isWord, keysOf, leavesOf } from '../spec/tree.js';
import type { Branch, Described, Description, OptionSpec } from '../spec/types.js';
import type { Elements } from './elements.js';
import type { Entry } from './entries.js';
import { placesIn, requiresHidden, siblingCuts, type UsageText } from './hidden-places.js';
import type { Line } from './lines.js';
import { type OwnedOptions, titleOf } from './ownership.js';
import { ownOptionsOf, type Patterns } from './patterns.js';
import type { Source, Span } from './source.js';
import type { UsageSection } from './usage.js';

export interface Hidden {
  /** The indexes of the usage lines that require something hidden. */
  patterns: Set<number>;
  /** For each usage line, the hidden places in it. */
  places: Span[][];
  /** The entries, and the headings that are left with nothing under them. */
  lines: Set<Line>;
  /** All that the text loses. */
  cuts: Span[];
}

interface Text {
  source: Source;
  sections: readonly UsageSection[];
  lines: readonly Line[];
  entries: readonly Entry[];
}

export function findHidden(text: Text, owned: OwnedOptions, { trees, spans }: Patterns, elements: Elements): Hidden {
  const hidden: Hidden = { patterns: new Set(), places: [], lines: new Set(), cuts: [] };
  const hiddenOptions = [...elements.options.values(), ...elements.scopes.flat()].filter(({ tags }) => tags.hidden);
  if (hiddenOptions.length === 0 && ![...elements.words.values()].some(({ tags }) => tags.hidden)) return hidden;

  const ownedTitles = new Set(owned.titlesOfPatterns.flat());
  const descriptions = new Set(hiddenOptions.flatMap((option) => ownDescriptions(option, ownedTitles)));
  for (const [at, tree] of trees.entries()) {
    const own = ownOptionsOf(elements.scopes, owned.scopeOfPatterns[at]);
    const optionOf = (key: string) => own.find((option) => option.key === key) ?? elements.options.get(key);
    const words = wordsOn(tree, elements);
    for (const word of words.values())
      if (word?.tags.hidden) for (const each of word.descriptions) descriptions.add(each);
    const line: UsageText = {
      source: text.source,
      spans,
      isHidden: (key) => (optionOf(key) ?? words.get(key))?.tags.hidden === true,
      namesOf: (key) => optionOf(key)?.names ?? [],
    };
    if (requiresHidden(line, tree)) hidden.patterns.add(at);
    hidden.places.push(hidden.patterns.has(at) ? [] : placesIn(line, tree));
  }
  for (const each of descriptionsOnlyOn(hidden.patterns, trees, elements)) descriptions.add(each);
  const titlesWhere = (isHidden: boolean) =>
    new Set(owned.titlesOfPatterns.filter((_, at) => hidden.patterns.has(at) === isHidden).flat());
  const [hiddenTitles, shownTitles] = [titlesWhere(true), titlesWhere(false)];
  const entries = text.entries.filter(
    ({ description }) =>
      descriptions.has(description) ||
      (hiddenTitles.has(titleOf(description)) && !shownTitles.has(titleOf(description))),
  );
  const headings = emptiedHeadings(text.lines, entries);
  hidden.lines = new Set([...entries.map(({ line }) => line), ...headings]);
  hidden.cuts = [
    ...hidden.places.flat(),
    ...patternCuts(text, hidden.patterns),
    ...entries.map((entry) => (entry.start > entry.line.start ? entry : wholeLines(text.source, entry))),
    ...headings.map((heading) => withBlankBefore(text.source, wholeLines(text.source, heading))),
  ];
  return hidden;
}

/** A text without some of its spans, which may overlap. */
export function withoutCuts({ plain }: Source, { start, end }: Span, cuts: readonly Span[]): string {
  let kept = '';
  let from = start;
  for (const cut of cuts.toSorted((a, b) => a.start - b.start)) {
    kept += plain.slice(from, Math.max(from, cut.start));
    from = Math.max(from, cut.end);
  }
  return kept + plain.slice(from, end);
}

/** An option's descriptions under other commands make other versions of it, which need not be hidden. */
function ownDescriptions({ descriptions, section }: OptionSpec, ownedTitles: ReadonlySet<string>): Description[] {
  return descriptions.filter((each) => (ownedTitles.has(titleOf(each)) ? titleOf(each) : undefined) === section);
}

/** The descriptions of the positionals and options that no other usage lines have. Help and version need no line. */
function descriptionsOnlyOn(
  patterns: ReadonlySet<number>,
  trees: Branch[],
  { words, options }: Elements,
): Description[] {
  const keysWhere = (isAmong: boolean) =>
    new Set(trees.filter((_, at) => patterns.has(at) === isAmong).flatMap((tree) => [...keysOf(tree)]));
  const shown = keysWhere(false);
  const gone = [...keysWhere(true)].filter((key) => !shown.has(key) && !isHelpOrVersion(key));
  const elements = gone.flatMap((key) => options.get(key) ?? words.get(key) ?? []);
  return elements.flatMap(({ type, descriptions }) => (type === 'command' ? [] : descriptions));
}

/** By key, the commands and positionals of a line, as they are described there. */
function wordsOn(tree: Branch, { words, places }: Elements): Map<string, Described | undefined> {
  const leaves = leavesOf(tree).filter(isWord);
  return new Map(leaves.map((leaf) => [leaf.key, places.get(leaf)?.described ?? words.get(leaf.key)]));
}

function emptiedHeadings(lines: readonly Line[], entries: readonly Entry[]): (Line & Span)[] {
  const endOf = new Map<Line, number>(entries.map(({ line, end }) => [line, end]));
  const emptied = new Set<Line & Span>();
  let heading: (Line & Span & { depth: number }) | undefined;
  let hiddenUpTo = 0;
  for (const line of lines) {
    if (line.kind === 'usage') heading = undefined;
    if (line.kind === 'blank' || line.kind === 'usage' || line.start < hiddenUpTo) continue;
    hiddenUpTo = endOf.get(line) ?? 0;
    if (heading && hiddenUpTo > 0) emptied.add(heading);
    if (hiddenUpTo > 0) continue;
    if (heading && (line.depth > heading.depth || line.kind === 'option')) emptied.delete(heading);
    heading = line.kind === 'heading' ? line : undefined;
  }
  return [...emptied];
}

function patternCuts({ source, sections }: Text, hidden: ReadonlySet<number>): Span[] {
  let count = 0;
  return sections.flatMap(({ first, patterns }) => {
    const siblings = patterns.map((span) => ({ span, isGone: hidden.has(count++) }));
    if (siblings.some(({ isGone }) => !isGone)) return siblingCuts(source, siblings);
    return wholeLines(source, { start: source.lines[first]?.start ?? 0, end: patterns.at(-1)?.end ?? 0 });
  });
}

function wholeLines({ plain }: Source, { start, end }: Span): Span {
  return { start: plain.lastIndexOf('\n', start) + 1, end: end + 1 };
}

function withBlankBefore({ plain }: Source, { start, end }: Span): Span {
  return { start: plain.endsWith('\n\n', start) ? start - 1 : start, end };
}
