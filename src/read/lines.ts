// Tells what each line outside the usage looks like. Which lines belong together is for entries.ts.

import { firstGap } from './gap.js';
import type { Source, SourceLine } from './source.js';
import { type NamesSyntax, parseSpan } from './syntax.js';
import type { UsageSection } from './usage.js';

export interface OptionLine extends SourceLine {
  kind: 'option';
  names: NamesSyntax;
  /** A heading before the option, as in `Options: -v`. */
  title?: string;
}

interface HeadingLine extends SourceLine {
  kind: 'heading';
  title: string;
}

/** Prose, a heading with no colon, or the description of an argument or a command. */
export interface TextLine extends SourceLine {
  kind: 'text';
  /** The first word, without brackets or dots. */
  term: string | undefined;
  hasGap: boolean;
  /** The offset after the gap, or else after the first word. */
  proseStart: number;
}

export type ContentLine = OptionLine | HeadingLine | TextLine;
export type Line = ContentLine | { kind: 'blank' } | { kind: 'usage'; depth: number };

/** A usage section makes one line. */
export function readLines(source: Source, sections: readonly UsageSection[]): Line[] {
  const lines: Line[] = [];
  const addLines = (from: number, to?: number) => {
    for (const line of source.lines.slice(from, to)) lines.push(readLine(source, line));
  };
  let next = 0;
  for (const { first, last, depth } of sections) {
    addLines(next, first);
    lines.push({ kind: 'usage', depth });
    next = last + 1;
  }
  addLines(next);
  return lines;
}

function readLine(source: Source, line: SourceLine): Line {
  if (line.text === '') return { kind: 'blank' };
  return optionLine(source, line, 0) ?? headingLine(source, line) ?? textLine(line);
}

function optionLine(source: Source, line: SourceLine, from: number): OptionLine | undefined {
  const names = line.text[from] === '-' && parseSpan('Names', source, { start: line.start + from, end: line.end });
  return names ? { kind: 'option', names, ...line } : undefined;
}

function headingLine(source: Source, line: SourceLine): HeadingLine | OptionLine | undefined {
  const [heading, written] = /^([^:\uff1a]+)[:\uff1a][ \t]*/.exec(line.text) ?? [];
  if (heading === undefined || written === undefined || firstGap(written)) return undefined;
  const title = written.trimEnd();
  if (heading === line.text) return { kind: 'heading', title, ...line };
  const option = namesOptions(title) ? optionLine(source, line, heading.length) : undefined;
  return option && { ...option, title };
}

/** A word or a placeholder, then any dots, closing brackets or colon, as in `[FILE]...` or `<a b>:`. */
const termPattern = /^\[?((?:<[^<>]*>|<(?![^<>]*>)|[^ \t()[\]|<.:]|\.(?!\.\.)|:(?=[^ \t]))+)(?: ?\.\.\.|[\]:])*/;

function textLine(line: SourceLine): TextLine {
  const { text, start } = line;
  const [written = '', word] = termPattern.exec(text) ?? [];
  const term = /^[ \t]?$/.test(text.charAt(written.length)) ? word : undefined;
  const termEnd = term === undefined ? 0 : written.length;
  const gap = firstGap(text, termEnd);
  return { kind: 'text', term, hasGap: gap !== undefined, proseStart: start + (gap?.end ?? termEnd), ...line };
}

export function namesOptions(title: string): boolean {
  return title.toLowerCase().endsWith('options');
}

/** A few words, the first with a capital, are a heading even without a colon. */
export function isBareHeading({ text }: TextLine): boolean {
  return /^[A-Z][A-Za-z]*( [A-Za-z]+){0,3}$/.test(text);
}
