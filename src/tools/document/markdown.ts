import type { Spec } from '../../spec/types.js';
import { splitAtAddresses } from './addresses.js';
import type { Block, Item, Span } from './blocks.js';
import { outlineOf } from './outline.js';

/** A reference page, in CommonMark. */
export function markdown(parser: { readonly spec: Spec }): string {
  const { program, usage, description, sections } = outlineOf(parser);
  const parts = [
    `# ${prose(program)}`,
    ...description.map(written),
    '## Usage',
    fenced(usage),
    ...sections.flatMap(({ heading, blocks }) => [`## ${prose(heading)}`, ...blocks.map(written)]),
  ];
  return `${parts.join('\n\n')}\n`;
}

function written(block: Block): string {
  if (block.kind === 'verbatim') return fenced(block.lines);
  if (block.kind === 'list') return block.items.map(listItem).join('\n\n');
  return block.spans
    .map(inline)
    .join('')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

function listItem({ term, blocks }: Item): string {
  const parts = [inline({ code: term }), ...blocks.map(written)];
  return `- ${parts.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

function inline(span: Span): string {
  if (typeof span === 'string') return prose(span);
  const ticks = ticksAround(span.code, 1);
  const padding = /^`|`$/.test(span.code) ? ' ' : '';
  return ticks + padding + span.code + padding + ticks;
}

function fenced(lines: string[]): string {
  const text = lines.join('\n');
  const fence = ticksAround(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

/** More backticks than any run of them in the text. */
function ticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** An address is made a link: GitHub would link a bare one, with any backslashes that are in it. */
function prose(text: string): string {
  return splitAtAddresses(text)
    .map((piece, at, all) => {
      if (at % 2 === 1) return link(piece);
      // A `!` before a link would make an image of it.
      return at + 1 < all.length ? escaped(piece).replace(/!$/, '\\!') : escaped(piece);
    })
    .join('');
}

function link(address: string): string {
  const hasScheme = !/^www\./i.test(address);
  // Some renderers would take `&copy;` for a character, even between angle brackets.
  if (hasScheme && !/&#?\w+;/.test(address)) return `<${address}>`;
  return `[${escaped(address)}](<${hasScheme ? '' : 'http://'}${address.replaceAll('&', '&amp;')}>)`;
}

function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>|~#$&]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&');
}
