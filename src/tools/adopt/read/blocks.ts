// Cuts the lines outside the usage into headings, entries and prose.

import { splitList } from '../../../text/words.js';
import type { Block, Entry, Style } from '../page.js';
import { isCommandName, itemsOf } from '../pattern-text.js';
import { joinDescription } from './description.js';
import type { SourceLine } from './lines.js';
import { optionStart, readTerm, splitOptionLine } from './option-line.js';

interface Section {
  /** What its lines are, apart from those that describe options. */
  readonly holds: 'argument' | 'command' | 'example' | 'prose';
  readonly indent: number;
}

/** An entry whose further lines are still to come. */
interface Draft {
  readonly kind: Entry['kind'];
  readonly first: SourceLine;
  term: string;
  /** Where its description starts, once it has one. */
  column: number | undefined;
  readonly description: SourceLine[];
}

export function readBlocks(lines: readonly SourceLine[], style: Style, margin = 0): Block[] {
  const blocks: Block[] = [];
  let section: Section = { holds: 'prose', indent: margin };
  for (let at = 0; at < lines.length; ) {
    const line = lines[at++];
    if (!line) break;
    const { origin, indent, text } = line;
    if (section.holds === 'command' && showsExample(line, lines[at], blocks.at(-1)))
      section = { ...section, holds: 'example' };
    const draft = startEntry(line, section, blocks.at(-1));
    if (section.holds === 'command' && nameList.test(text) && !lines[at]?.text.includes('  ')) {
      blocks.push(...commandsIn(line));
    } else if (draft) {
      at = readRest(draft, lines, at, style);
      blocks.push(entryOf(draft));
    } else if (isHeading(line, lines[at]?.text ? lines[at] : lines[at + 1], section)) {
      section = { holds: contentsOf(text), indent };
      blocks.push({ kind: 'heading', origin, text: text.replace(/ ?:$/, '') });
      if (/^(-{3,}|={3,})$/.test(lines[at]?.text ?? '')) at++;
    } else {
      if (text && indent <= section.indent && section.holds !== 'example') section = { ...section, holds: 'prose' };
      const kind = text && section.holds === 'example' ? 'example' : 'prose';
      blocks.push({ kind, origin, text: text && ' '.repeat(Math.max(0, indent - section.indent)) + text });
    }
  }
  return blocks;
}

/** Three names or more, with commas and no description. */
const nameList = /^[a-z][\w:-]*(, [a-z][\w:-]*){2,},?$/;

function commandsIn({ origin, text }: SourceLine): Block[] {
  return splitList(text).map((term) => ({ kind: 'command', origin: { ...origin }, term, prose: '', tags: {} }));
}

/** Some "commands" are whole command lines, with a sentence below each. The first of a list tells. */
function showsExample(line: SourceLine, next: SourceLine | undefined, previous: Block | undefined): boolean {
  const isFirst = previous?.kind !== 'command' && /^[a-z$]/.test(line.text);
  return isFirst && !line.text.includes('  ') && next?.indent === line.indent && /^[A-Z][a-z]+ [a-z]+ /.test(next.text);
}

function isHeading({ text, indent }: SourceLine, next: SourceLine | undefined, section: Section): boolean {
  if (!next || !/^\p{L}/u.test(text) || text.length > 80 || text.includes('  ')) return false;
  const opensOptions = optionStart.test(next.text);
  const isKnown = /^(\w+ )?(options|flags|(sub)?commands|arguments|examples?):?$/i.test(text);
  if (indent > section.indent)
    return isKnown
      ? next.indent > indent
      : opensOptions && text.endsWith(':') && (section.holds !== 'example' || next.text.includes('  '));
  if (text.endsWith(':') || isKnown || (opensOptions && /^[A-Z ]+$/.test(text))) return true;
  const isTitle = /^\p{Lu}[\p{L}&/-]*( [\p{L}&/-]+){0,4}$/u.test(text);
  return isTitle && next.indent > indent && (opensOptions || text === text.toUpperCase() || next.origin.line > 2);
}

function contentsOf(heading: string): Section['holds'] {
  if (/(options|flags):?$/i.test(heading)) return 'prose';
  if (/\bexamples?\b/i.test(heading)) return 'example';
  if (/\b(sub-?)?commands\b|^(topics|command|actions):?$/i.test(heading) && !/--help|help topics/i.test(heading))
    return 'command';
  return /^(\w+ )?(arguments?|args|positionals?|parameters|operands):?$/i.test(heading) ? 'argument' : 'prose';
}

const bullet = /^[-*•] (?=[a-z])/;
const gapped = /^(.{1,200}?):?(?: \.{3,} | {2,}(?:- )?| - |: )(.*)/;
/** Where colour alone sets a command off from its description, the capital letter is all that is left. */
const ungapped = /^([a-z][^A-Z,.]{0,200}) ([A-Z][a-z]+ [a-z].*)/;

function startEntry(first: SourceLine, { holds, indent }: Section, previous: Block | undefined): Draft | undefined {
  const { text } = first;
  const draft = (kind: Entry['kind'], term: string, prose: string): Draft => {
    const column = prose
      ? first.indent + Math.max(term.length, text.lastIndexOf(prose.slice(0, 12), text.length - prose.length))
      : undefined;
    return { kind, first, term, column, description: prose ? [{ ...first, indent: column ?? 0, text: prose }] : [] };
  };
  if (holds === 'example' || !text) return undefined;
  if (optionStart.test(text)) {
    const { term, prose } = splitOptionLine(text);
    // A wrapped sentence may happen to start with an option.
    const isWrapped =
      previous?.kind === 'prose' && previous.text.search(/\S/) === first.indent - indent && !text.includes('  ');
    return isWrapped ? undefined : draft('option', term, prose);
  }
  const [, dashes, about] = /^(--?(?: <[^<>]+>)?)(?: \.{3,} | {2,})(.+)/.exec(text) ?? [];
  if (dashes && about) return draft('argument', dashes, about);
  if (holds === 'prose' || /^(\.\.\.|…)/.test(text)) return undefined;
  const row = text.replace(bullet, '');
  const [, term = row, prose = ''] = gapped.exec(row) ?? (holds === 'command' ? ungapped.exec(row) : null) ?? [];
  const items = itemsOf(term.replace(/^\$ /, ''));
  const plainWords = items.filter(isCommandName).length;
  const isTerm =
    holds === 'command'
      ? !/^[A-Z][a-z]|[a-z]\.$/.test(term) && plainWords <= (prose ? 5 : 3)
      : items.length <= 3 && plainWords <= 1 && !/^[A-Z][a-z]+ /.test(term);
  return isTerm && (prose || first.indent > indent) ? draft(holds, items.join(' '), prose.trim()) : undefined;
}

/** A further piece of a term, and what follows it after a gap. yargs leaves no gap before hints that fill the line. */
const continuedTerm = /^(.*?)(?:(?: {2,}| ?(?=\[(?:string|number|boolean|array|count)\]))(.*))?$/;

/** Gives the draft the lines that continue it, and returns the index of the first that does not. */
function readRest(draft: Draft, lines: readonly SourceLine[], start: number, style: Style): number {
  let end = start;
  for (let at = start; at < lines.length; at++) {
    const line = lines[at];
    if (!line?.text) continue;
    const isAdjacent = at === end;
    if (isAdjacent && continuesTerm(draft, line, style)) {
      const [, piece = '', prose = ''] = continuedTerm.exec(line.text) ?? [];
      // yargs cuts a name that is wider than its column.
      draft.term += draft.kind === 'option' && !optionStart.test(piece) ? piece : ` ${piece}`;
      if (prose) draft.column ??= line.indent + line.text.length - prose.length;
      if (prose) draft.description.push({ ...line, indent: draft.column ?? 0, text: prose });
    } else if (continuesDescription(draft, line, isAdjacent, style)) {
      draft.column ??= line.indent;
      draft.description.push(...lines.slice(Math.max(end, at - 1), at + 1));
    } else break;
    end = at + 1;
  }
  return end;
}

function continuesTerm({ kind, term, first, column }: Draft, { text, indent }: SourceLine, style: Style): boolean {
  if (kind === 'option' && optionStart.test(text))
    return term.endsWith(',') && (column === undefined || style === 'yargs');
  if (style !== 'yargs' || indent !== first.indent || column === undefined) return false;
  if (kind === 'option') return first.indent + term.length + 2 >= column && /^[\w-]+(,? {2}|$| ?\[)/.test(text);
  return (
    kind === 'command' && text.split(' ')[0] !== term.split(' ')[0] && !/^\[(default|aliases|deprecated)/.test(text)
  );
}

function continuesDescription(
  { kind, first, column }: Draft,
  line: SourceLine,
  isAdjacent: boolean,
  style: Style,
): boolean {
  const { text, indent } = line;
  const hasGap = /^.{0,60}?[^\s.] {2}/.test(text);
  if (optionStart.test(text))
    return indent >= (column ?? first.indent + 7) && indent > first.indent + 4 && (!hasGap || style === 'yargs');
  if (/^\[default:/i.test(text)) return true;
  // yargs sets its hints flush right, so a long one can start anywhere.
  if (style === 'yargs' && isAdjacent && indent > 0 && (kind === 'option' || text.startsWith('['))) return true;
  // Some set a description below its names, and no further in.
  if (kind === 'option' && isAdjacent && indent === first.indent)
    return (column ?? indent) === indent && !hasGap && !text.endsWith(':');
  if (indent <= first.indent) return false;
  if (kind !== 'option' && indent < (column ?? first.indent + 4) && (hasGap || style === 'argparse')) return false;
  return isAdjacent || (indent >= Math.min(column ?? 0, first.indent + 6) && !/^[A-Z][\w ]*options:$/i.test(text));
}

function entryOf({ kind, first, term, column, description }: Draft): Entry {
  const shared = { origin: first.origin, prose: joinDescription(description, column ?? 0), tags: {} };
  return kind === 'option' ? { kind, ...readTerm(term), ...shared } : { kind, term, ...shared };
}
