// Cuts printed help into blocks by its looks. It may be put together from several texts, so no one Spec knows all of it.
// In its patterns, U+FF1A is the full-width colon and U+2022 the bullet.

import { withoutColour } from '../text/terminal.js';
import { columnsOf } from '../text/wrap.js';

/** A line, with those that its author wrapped from it. */
export interface Block {
  kind: 'heading' | 'usage' | 'entry' | 'prose' | 'verbatim';
  /** What stands before the body: indentation, and then any `Usage:`, bullet, or names with their gap. */
  lead: string;
  /** The rest of the first line, and then the other lines whole. */
  body: [string, ...string[]];
}

type Section = { kind: 'usage'; program: string | undefined } | { kind: 'examples' | 'other' };

export function blocksOf(help: string): Block[] {
  const blocks: Block[] = [];
  const lines = help.split('\n');
  let section: Section = { kind: 'other' };
  for (const [at, line] of lines.entries()) {
    const plain = withoutColour(line).trim();
    const last = blocks.at(-1);
    if (/^usage( ?[:\uff1a]|$)/i.test(plain)) section = { kind: 'usage', program: undefined };
    const usage = section.kind === 'usage' ? usageBlock(line, section) : undefined;
    if (usage) blocks.push(usage);
    else if (plain === '') blocks.push(blockOf('verbatim', line));
    else if (last && continues(last, line)) last.body.push(line);
    else if (isHeading(line, lines[at + 1] ?? '')) {
      section = { kind: /^(usage )?example/i.test(plain) ? 'examples' : 'other' };
      blocks.push(blockOf('heading', line));
    } else {
      if (section.kind === 'usage') section = { kind: 'other' };
      // A command that is broken into lines could not be copied.
      const isCommand = (section.kind === 'examples' && depthOf(line) > 0) || plain.startsWith('$ ');
      blocks.push(isCommand ? blockOf('verbatim', line) : textBlock(line));
    }
  }
  return blocks;
}

export function depthOf(line: string): number {
  return columnsOf(/^\s*/.exec(withoutColour(line))?.[0] ?? '');
}

function blockOf(kind: Block['kind'], line: string, lead = /^\s*/.exec(line)?.[0] ?? ''): Block {
  return { kind, lead, body: [line.slice(lead.length)] };
}

/** The heading of the usage, or a line that starts with the program's name. The first of those tells the name. */
function usageBlock(line: string, section: Extract<Section, { kind: 'usage' }>): Block | undefined {
  const lead = /^\s*(\S*(usage|\bor) ?[:\uff1a]\S*(\s+|$)|usage ?[:\uff1a]|usage$)?(\$ )?/i.exec(line)?.[0] ?? '';
  const [word = ''] = withoutColour(line.slice(lead.length)).trim().split(' ');
  if (word === '') return lead.trim() === '' ? undefined : blockOf('heading', line);
  section.program ??= word;
  return word === section.program ? blockOf('usage', line, lead) : undefined;
}

function isHeading(line: string, next: string): boolean {
  const plain = withoutColour(line).trim();
  if (/^[^-\s]\S*( \S+){0,5} ?[:\uff1a]$/.test(plain)) return depthOf(line) === 0 || depthOf(next) > depthOf(line);
  return /^[A-Z][A-Za-z]*( [A-Za-z]+){0,3}$/.test(plain) && depthOf(line) === 0 && depthOf(next) > 0;
}

function textBlock(line: string): Block {
  const [bullet] = /^\s*([-*\u2022]|\d+[.)]) +/.exec(line) ?? [];
  if (bullet && !/^\s*- {2}/.test(line)) return blockOf('prose', line, bullet);
  const isOption = /^--?[^-\s]/.test(withoutColour(line).trim());
  // Two spaces between the names of an option are not yet the gap.
  const [lead] =
    (isOption ? /^\s*\S.*?(?: {2}|\t)\s*(?=[^-\s])/ : /^\s*\S+(?: \S+){0,3}(?: {2}|\t)\s*/).exec(line) ?? [];
  const endsSentence = lead !== undefined && /[^.][.!?] {2}$/.test(lead);
  if (lead !== undefined && !endsSentence) return blockOf('entry', line, lead);
  const hasOnlyNames = isOption && !/ [a-z]+ [a-z]/i.test(withoutColour(line));
  return hasOnlyNames ? blockOf('entry', line, line) : blockOf('prose', line);
}

function continues({ kind, lead, body }: Block, line: string): boolean {
  const depth = depthOf(line);
  if (kind === 'usage') return depth > depthOf(lead) && !body.some((each) => each.includes('#')) && !isOwnBlock(line);
  if (kind === 'heading' || kind === 'verbatim' || body[0] === '') return false;
  const indent = depth - columnsOf(lead);
  // GNU's help indents the further lines of a description by two.
  if (kind === 'entry') return (indent === 0 || indent === 2) && !isOwnBlock(line);
  const isProse = textBlock(line).kind === 'prose' && !isOwnBlock(line);
  return indent === 0 && isProse && !isBreakMeant(body.at(-1) ?? '', withoutColour(line).trim());
}

/** The line before had room for another word or ends in a link, or this one starts as `Bugs: …` or `$ …` does. */
function isBreakMeant(before: string, line: string): boolean {
  const hadRoom = columnsOf(`${before} ${line.split(' ', 1)}`) < 60;
  return hadRoom || /:\/\/\S+$/.test(before) || /^(\$|[^\s:]+( [^\s:]+){0,2}:)( |$)/.test(line);
}

/** An item of a list, or a row of a table. */
function isOwnBlock(line: string): boolean {
  const { lead, body } = textBlock(line);
  return lead.trim() !== '' && body[0] !== '';
}
