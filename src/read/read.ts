import type { Spec, UsageLine } from '../spec/types.js';
import { readElements, withDescribedForms } from './elements.js';
import { type Entry, readEntries } from './entries.js';
import { findHidden } from './hidden.js';
import { readLines } from './lines.js';
import { readOwnedOptions } from './ownership.js';
import { ownOptionsOf, readPatterns } from './patterns.js';
import { layoutOf, printedPattern, printedText } from './printed.js';
import { fillShortcuts } from './shortcuts.js';
import { readSource, type Source } from './source.js';
import { itemsWithin } from './syntax.js';
import { type PatternSyntax, readUsage } from './usage.js';

/** A Spec, with what it was made of. Only the linter needs more than the Spec. */
export interface ReadHelp {
  spec: Spec;
  source: Source;
  syntax: PatternSyntax[];
  entries: Entry[];
}

/** Reads a help text, one pass after another. Throws a `SpecError` if it is faulty. */
export function readHelp(help: string, programName: string | undefined): ReadHelp {
  const source = readSource(help);
  const { program, sections } = readUsage(source, programName);
  const syntax = sections.flatMap(({ patterns }) => patterns);
  const lines = readLines(source, sections);
  const entries = readEntries(source, lines, wordsIn(syntax));
  const optionEntries = entries.filter((entry) => entry.kind === 'option');
  const wordEntries = entries.filter((entry) => entry.kind === 'word');
  const owned = readOwnedOptions(source, optionEntries, syntax);
  const patterns = readPatterns(source, syntax, owned, barePositionals(entries));
  const trees = fillShortcuts(patterns.trees, patterns.options);
  const elements = readElements(source, trees, patterns, wordEntries);
  const hidden = findHidden({ source, sections, lines, entries }, owned, patterns, elements);

  const usage = trees.map((tree, at): UsageLine => {
    const scope = owned.scopeOfPatterns[at];
    return {
      pattern: withDescribedForms(tree, elements, ownOptionsOf(elements.scopes, scope)),
      text: printedPattern(source, syntax[at] ?? { start: 0, end: 0 }, hidden.places[at]),
      location: tree.location,
      ...(hidden.patterns.has(at) && { hidden: true }),
      ...(scope !== undefined && { scope }),
    };
  });
  const words = [...elements.words.values()];
  const spec: Spec = {
    program,
    text: printedText(help, source, hidden),
    layout: layoutOf(lines, entries, elements.words, hidden),
    usage,
    commands: words.filter(({ type }) => type === 'command'),
    positionals: words.filter(({ type }) => type === 'positional'),
    options: [...elements.options.values()],
    scopes: elements.scopes.map((options) => ({ options })),
  };
  return { spec, source, syntax, entries };
}

function wordsIn(syntax: readonly PatternSyntax[]): Set<string> {
  const items = syntax.flatMap((pattern) => itemsWithin(pattern.items));
  return new Set(items.filter(({ kind }) => kind === 'word').map(({ text }) => text));
}

/** Under argparse's heading, a lower-case word is a positional and no command. */
function barePositionals(entries: readonly Entry[]): Set<string> {
  const listed = entries.filter(({ description }) => description.heading.toLowerCase() === 'positional arguments');
  return new Set(
    listed.flatMap((entry) =>
      entry.kind === 'word' && entry.words.length === 1 && entry.aliases.length === 0 ? entry.words : [],
    ),
  );
}
