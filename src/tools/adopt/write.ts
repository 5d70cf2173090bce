// Lays a page out as a help text.

import { type Block, type Entry, isEntry, type Origin, type Page, type Pattern, type Tags } from './page.js';
import { itemsOf } from './pattern-text.js';

export interface Written {
  readonly text: string;
  /** By line of the text, from 0, the part of the page that it shows. */
  readonly sources: readonly (Block | Pattern)[];
}

const width = 80;
/** A term that would push the descriptions past this column gets a line of its own. */
const lastColumn = 36;

export function write(page: Page): Written {
  const lines: string[] = [];
  const sources: (Block | Pattern)[] = [];
  const add = (source: Block | Pattern, texts: string[]) => {
    for (const text of texts) {
      if (text === '' && !lines.at(-1)) continue;
      lines.push(text);
      sources.push(source);
    }
  };
  for (const section of sectionsOf(page.blocks)) {
    const terms = termsOf(section.filter(isEntry));
    const widths = [...terms.values()].map((term) => term.length + 2).filter((each) => each <= lastColumn);
    const column = widths.reduce((most, each) => Math.max(most, each), 0) || 10;
    const margin = marginOf(section);
    for (const block of section) {
      if (isEntry(block)) add(block, entryLines(block, terms.get(block) ?? '', column));
      else if (block.kind === 'heading') add(block, ['', `${block.text}:`]);
      else if (block.kind !== 'usage') add(block, [block.text.replace(margin, '').replace(/^\$ /, '  $&')]);
      else {
        add(block, ['', 'Usage:']);
        for (const pattern of page.patterns) add(pattern, patternLines(page.program, pattern));
        add(block, ['']);
      }
    }
  }
  return { text: `${lines.join('\n').trimEnd()}\n`, sources };
}

export function originOf({ sources }: Written, line: number): Origin {
  return sources[line - 1]?.origin ?? { input: 0, line: 1 };
}

function sectionsOf(blocks: readonly Block[]): Block[][] {
  const sections: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading' || block.kind === 'usage') sections.push([]);
    sections.at(-1)?.push(block);
  }
  return sections;
}

/** The indentation to take off a section's prose, so that it continues neither an entry nor the usage. */
function marginOf(section: Block[]): RegExp {
  const indents = section.flatMap((block) => ('text' in block && block.text[0] === ' ' ? block.text.search(/\S/) : []));
  const least = indents.reduce((a, b) => Math.min(a, b), width);
  const isFlush = section.some((block) => block.kind === 'prose' && /^\S/.test(block.text));
  const kept = section[0]?.kind === 'heading' || isFlush ? 2 : 0;
  return new RegExp(`^ {0,${Math.max(0, least - kept)}}`);
}

/** Long names line up under those that follow a short one. */
function termsOf(entries: Entry[]): Map<Entry, string> {
  const plain = (entry: Entry) =>
    entry.kind === 'option' ? (entry.verbatim ?? entry.names.join(', ') + entry.value) : entry.term;
  const isPadded =
    entries.some((entry) => /^-\w, --/.test(plain(entry))) &&
    !entries.some((entry) => /^--\S+, -\w/.test(plain(entry)));
  return new Map(
    entries.map((entry) => [entry, (isPadded && /^--\S/.test(plain(entry)) ? '      ' : '  ') + plain(entry)]),
  );
}

function entryLines({ prose, tags }: Entry, term: string, column: number): string[] {
  const paragraphs = prose.split('\n');
  const lines = paragraphs.flatMap((paragraph, at) => {
    const indent = /^ */.exec(paragraph)?.[0] ?? '';
    // A row of a table keeps its gap, but a line with a gap must not start with an option.
    const text = paragraph.replace(at === 0 || /\s-/.test(paragraph) ? / {2,}/g : /(?<=\.) {2,}/g, ' ');
    const words = [
      ...(text.match(/\S+(?: +(?= ))?/g) ?? []),
      ...(at === paragraphs.length - 1 ? tagWords(tags, width - column) : []),
    ];
    const hanging = /^[-*•]$/.test(words[0] ?? '') ? '  ' : '';
    return wrap(words, width - column - indent.length, hanging).map(
      (line) => line && ' '.repeat(column) + indent + line,
    );
  });
  const [first = '', ...rest] = lines;
  if (!first) return [term, ...rest];
  return term.length + 2 > column ? [term, ...lines] : [term + first.slice(term.length), ...rest];
}

/** A tag stays on one line, unless it is a list of choices that is too long for any. */
function tagWords(
  { type, range, choices, separator, env, repeatable, deprecated, ...tags }: Tags,
  room: number,
): string[] {
  const quoted = choices?.map((choice) => (/^[^\s,|"']+$/.test(choice) ? choice : `"${choice}"`));
  const listed =
    quoted?.map((choice, at) => `${at === 0 ? '[choices: ' : ''}${choice}${at < quoted.length - 1 ? ',' : ']'}`) ?? [];
  return [
    type && `[type: ${type}]`,
    range && `[range: ${range}]`,
    ...(listed.join(' ').length > room ? listed : [listed.join(' ')]),
    separator && `[separator: ${separator}]`,
    tags.default !== undefined && `[default: ${tags.default}]`,
    env && `[env: ${env}]`,
    repeatable && '[repeatable]',
    deprecated && '[deprecated]',
  ].flatMap((word) => word || []);
}

function patternLines(program: string, { text, comment }: Pattern): string[] {
  const items = itemsOf(text);
  const hanging = ' '.repeat(Math.min(program.length + 1, 20));
  const lines = wrap([program, ...items], width - 2, hanging).map((line) => `  ${line}`);
  return comment ? lines.with(-1, `${lines.at(-1)}  # ${comment}`) : lines;
}

function wrap(words: string[], room: number, hanging: string): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    if (line && line.length + 1 + word.length > room && (hanging + word).length < line.length + 1 + word.length) {
      lines.push(line.trimEnd());
      line = hanging + word;
    } else line += line ? ` ${word}` : word;
  }
  return [...lines, line.trimEnd()];
}
