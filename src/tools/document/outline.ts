// A help text as a document, in the author's order. The man page and the Markdown are both written from it.

import { wrongType } from '../../parser/settings.js';
import { bareHeading, type Entry, readEntries } from '../../spec/entries.js';
import { readSyntax } from '../../spec/read.js';
import { sourceOf } from '../../spec/source.js';
import type { ContentLine, Line } from '../../spec/syntax.js';
import type { Spec } from '../../spec/types.js';
import { withoutColour } from '../../text.js';
import { type Block, blocksOf, code, type Item, plainLine } from './blocks.js';
import { itemOf } from './items.js';

export interface Section {
  heading: string;
  blocks: Block[];
}

export interface Outline {
  program: string;
  /** The first sentence of the description, or `''`. */
  summary: string;
  usage: string[];
  /** What stands under no heading, before any option. */
  description: Block[];
  sections: Section[];
}

export function outlineOf(parser: { readonly spec: Spec }): Outline {
  if (!parser?.spec?.usage) throw wrongType('The first argument', 'what compile() returns', parser);
  const { spec } = parser;
  const [lead, ...sections] = sectionsOf(spec);
  const description = lead?.blocks ?? [];
  addVariables(spec, sections);
  return {
    program: plainLine(withoutColour(spec.program)),
    summary: summaryOf(description, spec.program),
    usage: spec.usage.flatMap(({ text }) => text.split('\n').map(plainLine)),
    description,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}

/** The first has no heading. A heading that comes twice makes one section. */
function sectionsOf(spec: Spec): Section[] {
  const source = sourceOf(spec.text);
  const syntax = readSyntax(source, spec.program);
  const entries = readEntries(source, syntax).filter((entry) => !isSentence(entry));
  const entryAt = new Map(entries.map((entry) => [entry.at, entry]));
  const positionals = new Set(spec.positionals.map(({ key }) => key));
  const sections = new Map<string, Section>();
  let section: Section = { heading: '', blocks: [] };
  let prose: string[] = [];
  const flush = () => {
    const isExample = /^(usage )?examples?\b/i.test(section.heading);
    for (const block of blocksOf(prose, isExample)) section.blocks.push(block);
    prose = [];
  };
  const open = (heading: string) => {
    flush();
    section = sections.get(heading.toLowerCase()) ?? { heading: plainLine(heading), blocks: [] };
    sections.set(heading.toLowerCase(), section);
  };

  open('');
  let end = -1;
  for (const [index, line] of syntax.lines.entries()) {
    if (line.kind === 'blank') prose.push('');
    else if (line.kind === 'usage') open('');
    else if (line.at >= end) {
      const entry = entryAt.get(line.kind === 'option' ? line.parts[0].at : line.at);
      const isCommand = entry?.word !== undefined && !positionals.has(entry.word);
      const heading = headingOf(line, entry, syntax.lines[index + 1], prose.at(-1) ?? '');
      if (heading !== undefined) open(heading);
      else if (entry && section.heading === '') open(entry.names ? 'Options' : isCommand ? 'Commands' : 'Arguments');
      if (entry) {
        flush();
        addItem(section, itemOf(entry, source, isCommand));
        end = entry.end;
      } else if (heading === undefined) prose.push(' '.repeat(line.depth) + source.plain.slice(line.at, line.end));
    }
  }
  flush();
  return [...sections.values()];
}

/** Prose that only happens to start with a word of the usage, as in "FILE may be a directory". */
function isSentence({ kind, gap, at, text, textAt }: Entry): boolean {
  return kind === 'text' && !gap && textAt < at + text.length;
}

/** A short line with a colon, or one above an indented part, that does not end a sentence begun above it. */
function headingOf(line: ContentLine, entry: Entry | undefined, next: Line | undefined, above: string) {
  if (entry) return line.kind === 'option' ? line.title : undefined;
  if (line.depth > 1 || /^\S.*[a-z,]$/.test(above)) return undefined;
  if (line.kind === 'heading') return /^\S+( \S+){0,5}$/.test(line.title) ? line.title : undefined;
  const isAboveIndented = next !== undefined && next.kind !== 'blank' && next.depth > line.depth;
  const isTitle = line.kind === 'text' && bareHeading(line);
  return isTitle && isAboveIndented ? line.text : undefined;
}

function addItem({ blocks }: Section, item: Item): void {
  const last = blocks.at(-1);
  if (last?.kind === 'list') last.items.push(item);
  else blocks.push({ kind: 'list', items: [item] });
}

function addVariables({ positionals, options }: Spec, sections: Section[]): void {
  const readers = [...positionals, ...options].filter(({ tags }) => tags.env !== undefined);
  const own = sections.find(({ heading }) => /^environment( variables)?$/i.test(heading));
  const section = own ?? { heading: 'Environment', blocks: [] };
  if (!own) sections.push(section);
  for (const { key, tags } of readers) {
    const spans = ['Used where ', code(key), ' is not given.'];
    addItem(section, { term: plainLine(tags.env ?? ''), blocks: [{ kind: 'paragraph', spans }] });
  }
}

function summaryOf([first]: Block[], program: string): string {
  const text = first?.kind === 'paragraph' ? first.spans.join('') : '';
  const unnamed = text.startsWith(program) ? text.slice(program.length).replace(/^(:| [-–—]+) /, '') : text;
  return (unnamed.length === text.length - program.length ? text : unnamed).replace(/\.( [A-Z].*)?$/, '');
}
