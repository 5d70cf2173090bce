// A help text as a document, in the author's order. The man page and the Markdown are both written from it.

import { groupBy } from '../../collections.js';
import { everyElementOf } from '../../spec/elements.js';
import type { Element, LayoutItem, Spec } from '../../spec/types.js';
import { withoutColour } from '../../text/terminal.js';
import { specOf } from '../spec-of.js';
import { type Block, blocksOf, code, depthOf, type Item, plainLine } from './blocks.js';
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

const defaultHeadings: Record<Element['type'], string> = {
  command: 'Commands',
  positional: 'Arguments',
  option: 'Options',
};

export function outlineOf(parser: { readonly spec: Spec }): Outline {
  const spec = specOf(parser);
  const [lead, ...sections] = sectionsOf(spec);
  const description = lead?.blocks ?? [];
  addVariables(spec, sections);
  return {
    program: plainLine(withoutColour(spec.program)),
    summary: summaryOf(description, spec.program),
    usage: spec.usage.flatMap(({ text, hidden }) => (hidden ? [] : text.split('\n').map(plainLine))),
    description,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}

/** The first has no heading. A heading that comes twice makes one section. */
function sectionsOf({ layout }: Spec): Section[] {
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
  for (const [index, item] of layout.entries()) {
    if (item.kind === 'entry') {
      if (item.title !== undefined) open(item.title);
      else if (section.heading === '') open(defaultHeadings[item.of]);
      flush();
      addItem(section, itemOf(item.description, item.of));
    } else if (item.kind === 'heading' && opensSection(item, layout[index + 1], prose.at(-1) ?? '')) open(item.title);
    else if (item.kind === 'usage') open('');
    else prose.push(textOf(item));
  }
  flush();
  return [...sections.values()];
}

/** A short line with a colon, or one above an indented part, that does not end a sentence begun above it. */
function opensSection(
  { text, title }: { text: string; title: string },
  next: LayoutItem | undefined,
  above: string,
): boolean {
  if (depthOf(text) > 1 || /^\S.*[a-z,]$/.test(above)) return false;
  const hasColon = text.trim() !== title.trim();
  return hasColon ? /^\S+( \S+){0,5}$/.test(title) : next !== undefined && depthOf(textOf(next)) > depthOf(text);
}

function textOf(item: LayoutItem): string {
  if (item.kind === 'entry') return item.description.source;
  return item.kind === 'prose' || item.kind === 'heading' ? item.text : '';
}

function addItem({ blocks }: Section, item: Item): void {
  const last = blocks.at(-1);
  if (last?.kind === 'list') last.items.push(item);
  else blocks.push({ kind: 'list', items: [item] });
}

function addVariables(spec: Spec, sections: Section[]): void {
  const own = sections.find(({ heading }) => /^environment( variables)?$/i.test(heading));
  const section = own ?? { heading: 'Environment', blocks: [] };
  if (!own) sections.push(section);
  const readers = variableReaders(spec);
  const byKey = groupBy(readers, ({ key }) => key);
  for (const { key, tags, descriptions } of readers) {
    // Commands may each have their own variable for one option.
    const heading = byKey.get(key)?.length === 1 ? '' : descriptions[0]?.heading;
    const spans = ['Used where ', code(key), plainLine(`${heading ? ` (${heading})` : ''} is not given.`)];
    addItem(section, { term: plainLine(tags.env ?? ''), blocks: [{ kind: 'paragraph', spans }] });
  }
}

/** The elements that have a variable, and whose description is printed. That of a hidden command's option is not. */
function variableReaders(spec: Spec): Element[] {
  const printed = new Set(spec.layout.flatMap((item) => (item.kind === 'entry' ? item.description.location.line : [])));
  const readers = everyElementOf(spec).filter(
    ({ tags, descriptions: [first] }) =>
      tags.env !== undefined && !tags.hidden && first && printed.has(first.location.line),
  );
  return [...new Map(readers.map((element) => [`${element.key} ${element.tags.env}`, element])).values()];
}

function summaryOf([first]: Block[], program: string): string {
  const text = first?.kind === 'paragraph' ? first.spans.join('') : '';
  const unnamed = text.startsWith(program) ? text.slice(program.length).replace(/^(:| [-–—]+) /, '') : text;
  return (unnamed.length === text.length - program.length ? text : unnamed).replace(/\.( [A-Z].*)?$/, '');
}
