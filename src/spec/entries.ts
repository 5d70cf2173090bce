import { splitOnSpaces } from '../text.js';
import { type OptionNames, readNames } from './names.js';
import type { Source } from './source.js';
import type { ContentLine, HelpSyntax, OptionLine, TextLine } from './syntax.js';
import type { Description } from './types.js';

/** A line that describes an option or a word of the usage, with the lines that continue it. */
export type Entry = (OptionLine | TextLine) &
  Partial<OptionNames> & {
    word?: string;
    heading: string;
    /** The column of its prose, if it has any yet. A dash line that starts there is wrapped prose. */
    column?: number;
  };

interface Section {
  heading: string;
  depth: number;
  hasIndentedOptions?: boolean;
  /** The depth of the first line under the heading. */
  bodyDepth?: number;
}

/** Groups the lines outside the usage into entries, and drops the prose between them. */
export function readEntries(source: Source, { lines, words }: HelpSyntax): Entry[] {
  const entries: Entry[] = [];
  let section: Section = { heading: '', depth: 0 };
  let open: Entry | undefined;
  for (const line of lines) {
    if (line.kind === 'blank') continue;
    const word = line.kind === 'text' && words.has(line.term as string) ? describedWord(line, words) : undefined;
    if (line.kind === 'usage') {
      section = { heading: '', depth: line.depth };
      open = undefined;
    } else if (open && (startsWithDefault(line) || (line.depth > open.depth && continues(line, open, word)))) {
      open.end = line.end;
      open.column ||= line.depth;
    } else {
      const heading = line.title ?? (line.kind === 'text' && !word && bareHeading(line));
      if (heading && !(line.depth > section.depth && isCaption(line, section, heading)))
        section = { heading, depth: line.depth };
      else section.bodyDepth ??= line.depth;
      open = isExamples(section.heading) ? undefined : startEntry(source, line, section, word);
      if (open) entries.push(open);
    }
  }
  return entries;
}

export function descriptionOf(source: Source, entry: Entry): Description {
  return {
    heading: entry.heading,
    text: splitOnSpaces(source.plain.slice(entry.textAt, entry.end)).join(' '),
    source: ' '.repeat(source.columnAt(entry.at)) + source.plain.slice(entry.at, entry.end),
    location: source.locate(entry.at),
  };
}

function startsWithDefault(line: ContentLine): boolean {
  return line.text.toLowerCase().startsWith('[default:');
}

/** Whether a deeper line belongs to the entry above it. */
function continues(line: ContentLine, open: Entry, word: string | undefined): boolean {
  const inProse = line.depth >= (open.column as number);
  if (line.kind === 'option') return inProse && !line.title && !line.gap;
  return inProse || (line.title ? !namesOptions(line.title) : !(open.word && line.gap && word));
}

/** A few words, the first with a capital, are a heading even without a colon. A sentence is spared the pattern. */
export function bareHeading({ text }: TextLine): string | false {
  return !text.endsWith('.') && /^[A-Z][A-Za-z]*( [A-Za-z]+){0,3}$/.test(text) && text;
}

function isExamples(heading: string): boolean {
  return heading.toLowerCase().replace('usage ', '').startsWith('example') && !namesOptions(heading);
}

function namesOptions(heading: string): boolean {
  return heading.toLowerCase().endsWith('options');
}

/** A deeper line that looks like a heading, in the body of examples or of options, belongs to them. */
function isCaption(line: ContentLine, section: Section, title: string): boolean | undefined {
  return (
    line.depth >= (section.bodyDepth ?? 0) &&
    !namesOptions(title) &&
    (isExamples(section.heading) || (section.hasIndentedOptions && !isExamples(title) && !title.endsWith('arguments')))
  );
}

function startEntry(source: Source, line: ContentLine, section: Section, word: string | undefined): Entry | undefined {
  if (line.kind === 'heading') return undefined;
  if (line.kind === 'text' ? !word : line.depth <= section.depth && section.hasIndentedOptions) return undefined;
  const entry: Entry = { word, heading: section.heading, ...line, ...(line.kind === 'option' && readNames(line)) };
  if (entry.names) section.hasIndentedOptions = line.depth > section.depth;
  // Only a gap shows that a word's line is an entry and not a sentence, so only then can it hide dash lines.
  if (entry.textAt < line.end) entry.column = word && !line.gap ? Infinity : source.columnAt(entry.textAt);
  return entry;
}

/** In `ship new  Launch one.` it is the last command that is described. */
function describedWord(line: TextLine, words: Set<string>): string | undefined {
  const commands = splitOnSpaces(line.text.slice(0, line.textAt - line.at)).filter(
    (word) => words.has(word) && /^[a-z]/.test(word),
  );
  return commands[0] === line.term ? commands.at(-1) : (line.term as string);
}
