// Finds the usage sections of a text, and where each pattern in them starts and ends.

import { firstGap } from './gap.js';
import type { Source, SourceLine, Span } from './source.js';
import { type Item, parseSpan } from './syntax.js';

/** One pattern, from the program's name on. */
export interface PatternSyntax extends Span {
  items: Item[];
}

export interface UsageSection {
  /** The indexes of its first and its last line. */
  first: number;
  last: number;
  /** That of its heading. */
  depth: number;
  patterns: PatternSyntax[];
}

export interface Usage {
  program: string;
  sections: UsageSection[];
}

/** A heading's line, and the offset at which the program's name should follow. */
interface Heading {
  index: number;
  nameStart: number;
}

// U+FF1A is the full-width colon. One raw character like it would double the size of the built file in memory.
const colonHeading = /^usage ?[:\uff1a]/i;
const deepestBrackets = 100;

export function readUsage(source: Source, givenProgram: string | undefined): Usage {
  const opening = openingHeading(source);
  const program = programAt(source, opening, givenProgram);
  const sections = [readSection(source, program, opening)];
  for (let index = (sections[0]?.last ?? 0) + 1; index < source.lines.length; index++) {
    const heading = laterHeading(source, program, index);
    if (!heading) continue;
    const section = readSection(source, program, heading);
    sections.push(section);
    index = section.last;
  }
  return { program, sections };
}

/** A line that starts with "usage:" beats a bare "Usage", and that beats a line that only mentions "usage:". */
function openingHeading(source: Source): Heading {
  for (const form of [/^usage:/i, /^usage$/i, colonHeading, /usage:/i]) {
    for (const [index, line] of source.lines.entries()) {
      const found = form.exec(line.text);
      if (!found) continue;
      const next = source.lines[index + 1];
      const isUnderlined = line.text.toLowerCase() === 'usage' && next !== undefined && /^[-=]+$/.test(next.text);
      return {
        index,
        nameStart: afterPrompt(source, isUnderlined ? next.end : line.start + found.index + found[0].length),
      };
    }
  }
  return source.fail(
    'The help text has no usage section. Add a line such as "Usage: prog <file>". If another parser printed it, try "synopt adopt".',
    0,
  );
}

function laterHeading(source: Source, program: string, index: number): Heading | undefined {
  const line = source.lines[index];
  const found = line && colonHeading.exec(line.text);
  if (!found) return undefined;
  const nameStart = afterPrompt(source, line.start + found[0].length);
  return isNameAt(source, program, nameStart) ? { index, nameStart } : undefined;
}

function programAt(source: Source, { index, nameStart }: Heading, given: string | undefined): string {
  const word = source.plain.slice(nameStart, skip(source, nameStart, /[^ \t\n]*/y));
  if (word === '' || word.endsWith(':')) {
    source.fail("The usage section is empty. Start it with the program's name.", { line: index + 1, column: 1 });
  }
  const program = given?.trim() ?? word;
  if (!isNameAt(source, program, nameStart)) {
    source.fail(`The usage does not start with "${program}", which the setting "program" names.`, nameStart);
  }
  return program;
}

function readSection(source: Source, program: string, heading: Heading): UsageSection {
  const { lines } = source;
  const depth = lines[heading.index]?.depth ?? 0;
  const cutter = new PatternCutter(source, program);
  let last = source.locate(heading.nameStart).line - 1;
  let nameColumn = source.columnAt(heading.nameStart);
  cutter.startPattern(heading.nameStart, lines[last]?.end ?? heading.nameStart);

  for (const [index, line] of linesAfter(lines, last)) {
    const isAdjacent = index === last + 1;
    const nameStart = skip(source, line.start, /(or:[ \t]*)?(\$[ \t]+)?/iy);
    if (isNameAt(source, program, nameStart) && (isAdjacent || source.columnAt(nameStart) === nameColumn)) {
      nameColumn = source.columnAt(nameStart);
      cutter.startPattern(nameStart, line.end);
    } else {
      const isContinuation =
        isAdjacent &&
        line.depth > depth &&
        !laterHeading(source, program, index) &&
        !isPlainlyNoPattern(line.text, cutter.isInBrackets);
      if (!isContinuation) break;
      cutter.continuePattern(line.start - 1, line.end);
    }
    last = index;
  }
  const patterns = cutter.spans.map(({ start, end }) => ({
    start,
    end,
    items: parseSpan('Pattern', source, { start: start + program.length, end }),
  }));
  return { first: heading.index, last, depth, patterns };
}

/** The lines that are not blank, with their indexes. */
function* linesAfter(lines: SourceLine[], after: number): Iterable<[number, SourceLine]> {
  for (let index = after + 1; index < lines.length; index++) {
    const line = lines[index];
    if (line?.text) yield [index, line];
  }
}

/** A heading, or an option with its prose, may follow the usage with no blank line between. */
function isPlainlyNoPattern(line: string, isInBrackets: boolean): boolean {
  if (/^[A-Z][A-Za-z ]*[:\uff1a]($|[ \t]*-)/.test(line)) return true;
  const gap = line[0] === '-' && !isInBrackets ? firstGap(line) : undefined;
  return gap !== undefined && /^[A-Za-z]+ ([A-Z]+ )*[a-z]/.test(line.slice(gap.end));
}

/** Collects the spans of patterns, a line at a time. Outside brackets, `| prog` starts another. */
class PatternCutter {
  readonly spans: Span[] = [];
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly program: string,
  ) {}

  get isInBrackets(): boolean {
    return this.depth > 0;
  }

  startPattern(start: number, lineEnd: number): void {
    this.depth = 0;
    this.spans.push({ start, end: lineEnd });
    this.continuePattern(start + this.program.length, lineEnd);
  }

  continuePattern(from: number, lineEnd: number): void {
    const { source, program } = this;
    // Placeholders and comments are matched so that the brackets and bars in them are not.
    for (const { 0: sign, index } of source.plain
      .slice(from, lineEnd)
      .matchAll(/<[^<>]*>|[ \t]#(?![^ \t]).*|\|\|?|[()[\]]/gs)) {
      const at = from + index;
      if (sign === '(' || sign === '[') this.depth++;
      if (sign === ')' || sign === ']') this.depth--;
      if (this.depth > deepestBrackets) source.fail(`Brackets are nested more than ${deepestBrackets} deep.`, at);
      if (sign !== '|' || this.isInBrackets) continue;
      const nameStart = skip(source, at + 1, /[ \t]*/y);
      if (!isNameAt(source, program, nameStart)) continue;
      this.endAt(at);
      this.spans.push({ start: nameStart, end: lineEnd });
    }
    this.endAt(lineEnd);
  }

  private endAt(end: number): void {
    const current = this.spans.at(-1);
    if (current) current.end = end;
  }
}

function isNameAt({ plain }: Source, program: string, at: number): boolean {
  return plain.startsWith(program, at) && /[ \t\n]/.test(plain.charAt(at + program.length));
}

function afterPrompt(source: Source, from: number): number {
  return skip(source, from, /[ \t\n]*(\$[ \t]+)?/y);
}

/** The offset after what a sticky pattern matches at `from`. */
function skip({ plain }: Source, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.test(plain) ? pattern.lastIndex : from;
}
