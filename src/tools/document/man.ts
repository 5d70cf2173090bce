import { checkSettings } from '../../parser/validate.js';
import type { Spec } from '../../spec/types.js';
import { splitOnSpaces } from '../../text/words.js';
import { textRule } from '../reading.js';
import type { Block, Span } from './blocks.js';
import { outlineOf } from './outline.js';

export interface ManSettings {
  /** The section of the manual. Default: `'1'`. */
  section?: string;
  /** As `'2026-01-31'`. Default: today. */
  date?: string;
}

const rules = {
  section: textRule('a section such as "1" or "8"', /^[1-9][a-z]*$/),
  date: textRule('a date such as "2026-01-31"', /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/),
};

/** A man page, in roff with the man macros. */
export function man(parser: { readonly spec: Spec }, settings: ManSettings = {}): string {
  checkSettings(settings, rules);
  const { program, summary, usage, description, sections } = outlineOf(parser);
  const name = program.slice(program.lastIndexOf('/') + 1).replaceAll(' ', '-') || program;
  const date = settings.date ?? new Date().toISOString().slice(0, 10);
  const [first] = description;
  const isSummary = first?.kind === 'paragraph' && first.spans.join('').replace(/\.$/, '') === summary;
  const body = [
    { heading: 'Description', blocks: description.length === 1 && isSummary ? [] : description },
    ...sections,
  ];
  const lines = [
    `.TH ${escaped(name.toUpperCase().replace(/[^\w.+-]/gu, '_'))} ${settings.section ?? '1'} ${date}`,
    // An option that is hyphenated or padded cannot be copied.
    '.nh',
    '.ad l',
    '.SH NAME',
    // `whatis` and `apropos` list only a page whose name has a description.
    ...filled([`${name} - ${summary || `manual page for ${program}`}`]),
    '.SH SYNOPSIS',
    ...unfilled(usage.map(styled)),
    ...body.flatMap(({ heading, blocks }) =>
      blocks.length > 0 ? [`.SH "${escaped(heading.toUpperCase())}"`, ...roffOf(blocks, '.PP')] : [],
    ),
  ];
  return `${lines.join('\n')}\n`;
}

/** `between` starts a paragraph at the present depth: `.PP` in a section, `.IP` in an item. */
function roffOf(blocks: Block[], between: '.PP' | '.IP'): string[] {
  return blocks.flatMap((block, at) => {
    const start = at > 0 ? [between] : [];
    if (block.kind === 'paragraph') return [...start, ...filled(block.spans)];
    if (block.kind === 'verbatim') return [...start, ...unfilled(block.lines.map(escaped))];
    const items = block.items.flatMap((item) => ['.TP', textLine(styled(item.term)), ...roffOf(item.blocks, '.IP')]);
    return between === '.PP' ? items : ['.RS', ...items, '.RE'];
  });
}

function filled(spans: Span[]): string[] {
  const text = spans.map((span) => (typeof span === 'string' ? escaped(span) : `\\fB${escaped(span.code)}\\fR`));
  const lines: string[] = [];
  for (const word of splitOnSpaces(text.join(''))) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < 76) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(textLine);
}

function unfilled(lines: string[]): string[] {
  return ['.nf', ...lines.map(textLine), '.fi'];
}

/** A line that starts with a dot would be a request. */
function textLine(text: string): string {
  return text[0] === '.' ? `\\&${text}` : text;
}

/** What is typed as it stands is bold, and a placeholder is italic. */
function styled(text: string): string {
  const parts = text.split(/(<[^<>]*>|[^\s<[\](){}|=,.](?:[^\s<[\](){}|=,.]|\.(?!\.))*)/);
  const isPlaceholder = (part: string) => /^(<|[A-Z][A-Z\d_-]*$|options$)/.test(part);
  return parts
    .map((part, at) => (at % 2 === 0 ? escaped(part) : `\\f${isPlaceholder(part) ? 'I' : 'B'}${escaped(part)}\\fR`))
    .join('');
}

const escapes: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** Keeps each character as typed: a formatter would curl quotes, and may read the file in any encoding. */
function escaped(text: string): string {
  // Not every formatter can set an accent that follows its letter.
  return text
    .normalize()
    .replace(
      /[\\'"`^~-]|[^ -~]/gu,
      (character) =>
        escapes[character] ?? `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`,
    );
}
