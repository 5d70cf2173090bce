// The help as it is printed: as a whole, by usage line, and in pieces.

import type { LayoutItem, WordSpec } from '../spec/types.js';
import { withoutColour } from '../text/terminal.js';
import { type Entry, isSentenceOnWord } from './entries.js';
import { type Hidden, withoutCuts } from './hidden.js';
import { isBareHeading, type Line } from './lines.js';
import { printedLines, type Source, type Span } from './source.js';

export function printedText(help: string, source: Source, { cuts }: Hidden): string {
  let lines = printedLines(help);
  if (cuts.length > 0) {
    // Cuts are offsets into the plain text, so a line that lost nothing gets its colours back by its words.
    const coloured = new Map(lines.map((line) => [withoutColour(line).trimEnd(), line]));
    const kept = withoutCuts(source, { start: 0, end: source.plain.length }, cuts).split('\n');
    lines = kept.map((line) => (line && coloured.get(line)) ?? line.trimEnd());
  }
  return lines.slice(lines.findIndex(Boolean)).join('\n').trimEnd();
}

/** Wrapped lines are indented relative to the program's name. */
export function printedPattern(source: Source, pattern: Span, hiddenPlaces: readonly Span[] = []): string {
  const text = withoutCuts(source, pattern, hiddenPlaces).trimEnd();
  if (!text.includes('\n')) return text;
  const margin = source.columnAt(pattern.start);
  return text.replace(
    /\n([ \t]*)/g,
    (_, indentation: string) => `\n${' '.repeat(Math.max(2, indentation.length - margin))}`,
  );
}

export function layoutOf(
  lines: readonly Line[],
  entries: readonly Entry[],
  words: ReadonlyMap<string, WordSpec>,
  hidden: Hidden,
): LayoutItem[] {
  const entryAt = new Map<Line, Entry>(
    entries.filter((entry) => !isSentenceOnWord(entry)).map((entry) => [entry.line, entry]),
  );
  const layout: LayoutItem[] = [];
  let entryEnd = 0;
  for (const line of lines) {
    if (line.kind === 'blank' || line.kind === 'usage') {
      if (line.kind === 'usage' || layout.at(-1)?.kind !== 'blank') layout.push({ kind: line.kind });
      continue;
    }
    if (line.start < entryEnd) continue;
    const entry = entryAt.get(line);
    entryEnd = entry?.end ?? entryEnd;
    if (hidden.lines.has(line)) continue;
    const text = ' '.repeat(line.depth) + line.text;
    if (entry) layout.push(entryItem(entry, words));
    else if (line.kind === 'heading') layout.push({ kind: 'heading', text, title: line.title });
    else
      layout.push(
        line.kind === 'text' && isBareHeading(line)
          ? { kind: 'heading', text, title: line.text }
          : { kind: 'prose', text },
      );
  }
  return layout;
}

function entryItem(entry: Entry, words: ReadonlyMap<string, WordSpec>): LayoutItem {
  const { description } = entry;
  if (entry.kind === 'word')
    return { kind: 'entry', of: words.get(entry.words[0] ?? '')?.type ?? 'command', description };
  const { title } = entry.line;
  return { kind: 'entry', of: 'option', description, ...(title !== undefined && { title }) };
}
