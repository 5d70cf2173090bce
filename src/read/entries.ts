// Groups the lines outside the usage into entries, and leaves out the prose between them.

import { append } from '../collections.js';
import type { Description } from '../spec/types.js';
import { splitOnSpaces } from '../text/words.js';
import { type DescribedWords, describedWords } from './described-words.js';
import { type ContentLine, isBareHeading, type Line, namesOptions, type OptionLine, type TextLine } from './lines.js';
import { type OptionNames, readNames } from './names.js';
import type { Source, Span } from './source.js';
import { writtenTags } from './tags.js';

type OptionStart = { kind: 'option'; line: OptionLine } & OptionNames;
type WordStart = { kind: 'word'; line: TextLine; start: number; proseStart: number } & DescribedWords;

/** A line that describes an option or a word of the usage, with the lines that continue it. */
export type Entry = (OptionStart | WordStart) & Span & { description: Description };
export type OptionEntry = Extract<Entry, { kind: 'option' }>;
export type WordEntry = Extract<Entry, { kind: 'word' }>;

/** An entry that later lines may still continue. */
interface OpenEntry {
  first: OptionStart | WordStart;
  heading: string;
  end: number;
  /** The column of its prose, once it has any. A dash line that starts there is wrapped prose. */
  proseColumn: number | undefined;
}

interface Section {
  heading: string;
  depth: number;
  hasIndentedOptions?: boolean;
  /** The depth of the first line under the heading. */
  bodyDepth?: number;
}

/** `words` is every word of the usage that is no option. */
export function readEntries(source: Source, lines: readonly Line[], words: ReadonlySet<string>): Entry[] {
  const entries: OpenEntry[] = [];
  let section: Section = { heading: '', depth: 0 };
  let open: OpenEntry | undefined;
  for (const line of lines) {
    if (line.kind === 'blank') continue;
    if (line.kind === 'usage') {
      section = { heading: '', depth: line.depth };
      open = undefined;
      continue;
    }
    const described = line.kind === 'text' ? describedWords(line, words) : undefined;
    if (open && continues(line, open, described !== undefined)) {
      open.end = line.end;
      open.proseColumn ??= line.depth;
      continue;
    }
    const title = described ? undefined : titleOf(line);
    if (title !== undefined && !isCaption(line, title, section)) section = { heading: title, depth: line.depth };
    else section.bodyDepth ??= line.depth;

    const first = entryStart(line, section, described);
    if (first?.kind === 'option') section.hasIndentedOptions = line.depth > section.depth;
    const proseColumn = first && first.proseStart < line.end ? source.columnAt(first.proseStart) : undefined;
    open = first && { first, heading: section.heading, end: line.end, proseColumn };
    if (open) entries.push(open);
  }
  return entries.map((entry) => ({ ...entry.first, end: entry.end, description: descriptionOf(source, entry) }));
}

export function entriesByWord(entries: readonly WordEntry[]): Map<string, WordEntry[]> {
  const byWord = new Map<string, WordEntry[]>();
  for (const entry of entries) for (const word of entry.words) append(byWord, word, entry);
  return byWord;
}

/** Prose that only happens to start with a word of the usage, as in "FILE may be a directory". */
export function isSentenceOnWord({ kind, line, proseStart }: OptionStart | WordStart): boolean {
  return kind === 'word' && !line.hasGap && proseStart < line.end;
}

function titleOf(line: ContentLine): string | undefined {
  if (line.kind !== 'text') return line.title;
  return isBareHeading(line) ? line.text : undefined;
}

function continues(line: ContentLine, { first, proseColumn }: OpenEntry, describesWord: boolean): boolean {
  if (line.text.slice(0, '[default:'.length).toLowerCase() === '[default:') return true;
  if (line.depth <= first.line.depth) return false;
  const isInProse = proseColumn !== undefined && line.depth >= proseColumn && !isSentenceOnWord(first);
  if (line.kind === 'option') return isInProse && line.title === undefined && !line.names.hasGap;
  if (line.kind === 'heading') return isInProse || !namesOptions(line.title);
  const isSubcommand = first.kind === 'word' && line.hasGap && describesWord;
  return isInProse || !isSubcommand;
}

function isExamples(heading: string): boolean {
  return heading.toLowerCase().replace('usage ', '').startsWith('example') && !namesOptions(heading);
}

/** A deeper line that looks like a heading, in the body of examples or of options, belongs to them. */
function isCaption({ depth }: ContentLine, title: string, section: Section): boolean {
  if (depth <= section.depth || depth < (section.bodyDepth ?? 0) || namesOptions(title)) return false;
  if (isExamples(section.heading)) return true;
  return section.hasIndentedOptions === true && !isExamples(title) && !title.endsWith('arguments');
}

function entryStart(
  line: ContentLine,
  section: Section,
  described: DescribedWords | undefined,
): OpenEntry['first'] | undefined {
  if (line.kind === 'heading' || isExamples(section.heading)) return undefined;
  if (line.kind === 'text')
    return described && { kind: 'word', line, start: line.start, proseStart: line.proseStart, ...described };
  const isProseAfterOptions = section.hasIndentedOptions && line.depth <= section.depth;
  return isProseAfterOptions ? undefined : { kind: 'option', line, ...readNames(line.names) };
}

function descriptionOf(source: Source, { first: { start, proseStart }, heading, end }: OpenEntry): Description {
  const indentation = ' '.repeat(source.columnAt(start));
  const origin = start - indentation.length;
  return {
    heading,
    text: splitOnSpaces(source.plain.slice(proseStart, end)).join(' '),
    source: indentation + source.plain.slice(start, end),
    proseStart: proseStart - origin,
    tags: writtenTags(source, { start: proseStart, end }, origin),
    location: source.locate(start),
  };
}
