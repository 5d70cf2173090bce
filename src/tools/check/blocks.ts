// The parts of a help text and of a Markdown page that may hold command lines.

import { linesOf } from '../../text/words.js';

export interface Block {
  /** `shell` is all code or a session. `plain` may have prose among its command lines. */
  kind: 'shell' | 'plain';
  lines: string[];
  /** The number of its first line. */
  line: number;
}

const shellLanguage = /^(sh|bash|zsh|ksh|fish|shell|shell-?script|cli|console|terminal|(sh|bash|shell)-?session)$/;
const plainLanguage = /^(|text|txt|plain|plaintext|none)$/;
const examplesHeading = /^\s*(?:\w+ ){0,2}examples?(?: \w+){0,2}\s*[:：]|^\s*(?:usage )?examples?\s*$/i;
const otherHeading = /^\s*([A-Za-z][\w -]*[:：]|[A-Z][A-Z ]+)\s*$/;
const sectionHeading = /^\s*(\w+ )?(usage|options|commands|arguments|flags|see also)\s*[:：]/i;
const fenceOpening = /^([\s>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})[\s{.]*([\w-]*)/;
const listItem = /^ *([-*+]|\d+[.)]) {1,4}(?=\S)/;
const skipMark = /^[\s>]*<!--\s*synopt check: skip\s*-->\s*$/;

/** The sections that are headed `Examples`. `line` is the number of the first of `lines`. */
export function exampleBlocks(lines: string[], line = 1): Block[] {
  const blocks: Block[] = [];
  let open: { block: Block; depth: number; hasCaptions?: boolean } | undefined;
  for (const [at, text] of lines.entries()) {
    const heading = examplesHeading.exec(text)?.[0];
    if (heading !== undefined) {
      open = { block: { kind: 'plain', lines: [text.slice(heading.length)], line: line + at }, depth: depthOf(text) };
      blocks.push(open.block);
    } else if (open) {
      const isOutdented = depthOf(text) <= open.depth;
      // Where a heading comes before the first example, such headings are captions.
      if (text.trim() !== '') open.hasCaptions ??= open.block.lines[0]?.trim() === '' && isOutdented && isHeading(text);
      if (isOutdented && (sectionHeading.test(text) || (isHeading(text) && !open.hasCaptions))) open = undefined;
      else open.block.lines.push(text.replace(/^\s*[-*•] +/, '').replace(/^\s*`([^`]+)`.*/, '$1'));
    }
  }
  return blocks;
}

/** "To build the site:" leads to another example, and "See also:" to another section. */
function isHeading(line: string): boolean {
  return otherHeading.test(line) && line.trim().split(' ').length <= 2;
}

/** The fenced and the indented code blocks, but for those in another language or under the mark that skips them. */
export function codeBlocks(page: string): Block[] {
  const lines = linesOf(page);
  const blocks: Block[] = [];
  /** Where the text of each open list item starts. Code is indented from there. */
  let margins: number[] = [];
  let isSkipped = false;
  for (let at = 0; at < lines.length; ) {
    const text = unquoted(lines[at]);
    const fence = fenceOpening.exec(lines[at] ?? '');
    const isAfterBreak = /^(\s*$|#|<!--)/.test(unquoted(lines[at - 1]));
    if (text.trim() === '') {
      at++;
      continue;
    }
    if (isAfterBreak || listItem.test(text)) margins = margins.filter((margin) => margin <= depthOf(text));
    const codeDepth = (margins.at(-1) ?? 0) + 4;

    let end = at + 1;
    if (fence) {
      const [, prefix = '', marks = '', language = ''] = fence;
      const quotes = new RegExp(`^(?: *> ?){0,${prefix.split('>').length - 1}}`);
      const inside = (line: string) => line.replace(quotes, '');
      const closing = new RegExp(`^\\s*${marks[0]}{${marks.length},}\\s*$`);
      end = firstFrom(lines, at + 1, (line) => closing.test(inside(line))) + 1;
      const kind = kindOf(language.toLowerCase());
      if (kind && !isSkipped) blocks.push({ kind, lines: lines.slice(at + 1, end - 1).map(inside), line: at + 2 });
    } else if (isAfterBreak && depthOf(text) >= codeDepth) {
      end = firstFrom(lines, at, (line) => unquoted(line).trim() !== '' && depthOf(unquoted(line)) < codeDepth);
      if (!isSkipped) blocks.push({ kind: 'plain', lines: lines.slice(at, end).map(unquoted), line: at + 1 });
    } else if (/^\s*<!--/.test(text)) end = firstFrom(lines, at, (line) => line.includes('-->')) + 1;
    const item = listItem.exec(text);
    if (item) margins.push(item[0].length);
    isSkipped = skipMark.test(text);
    at = end;
  }
  return blocks;
}

function kindOf(language: string): Block['kind'] | undefined {
  if (shellLanguage.test(language)) return 'shell';
  return plainLanguage.test(language) ? 'plain' : undefined;
}

function firstFrom(lines: string[], start: number, isWanted: (line: string) => boolean): number {
  let at = start;
  while (at < lines.length && !isWanted(lines[at] ?? '')) at++;
  return at;
}

/** Without the marks of a block quote, and with tabs at its start as spaces. */
function unquoted(line = ''): string {
  return line.replace(/^( {0,3}> ?)+/, '').replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
}

function depthOf(line: string): number {
  return line.length - line.trimStart().length;
}
