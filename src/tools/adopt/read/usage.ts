// Finds the usage, under a heading or none, and takes its patterns out of the text.

import { splitOnSpaces } from '../../../text/words.js';
import type { Origin, Pattern, Style } from '../page.js';
import { depthChange, tokensOf } from '../pattern-text.js';
import type { SourceLine } from './lines.js';

export interface Usage {
  readonly program: string;
  readonly patterns: Pattern[];
  /** The place of its heading, or of its first pattern if it has none. */
  readonly origin: Origin;
  /** The indentation of its heading, which the other headings are likely to share. */
  readonly indent: number;
  readonly before: SourceLine[];
  readonly after: SourceLine[];
}

const headings = [
  /^[#*_{ ]{0,4}usage[*_}]{0,2} ?[:：][*_]{0,2}/i,
  /^(#+ )?(usage$|synopsis:?$)/i,
  /^(USAGE|Usage) (?!of |[a-z]+ [a-z]+ [a-z]+)/,
  /^syntax:/i,
  /^(?!-).{1,80}(?<!example )\busage:(?!( [a-z]+){2} |\s*-)/i,
];
const prompt = /^(or:? +)?([$>%❯] +)?/i;
/** What starts the program is no part of its name. */
const launched = /^(?:python[\d.]* -m|npx|(?:node|python[\d.]*)(?= \S+\.(?:[cm]?js|py)\b)) ([\w@./-]+)/;
/** A name, perhaps commands, and then a bracket. */
const headless = /^(\$ )?[\w@./-]+( [a-z][\w:-]*){0,3} (\[|<[^@>]+>)/;

export function findUsage(lines: SourceLine[], style: Style, program: string | undefined): Usage | undefined {
  for (const heading of headings) {
    const at = lines.findIndex(({ text }) => heading.test(text));
    const line = lines[at];
    if (!line) continue;
    const rest = line.text.replace(heading, '').trimStart();
    const lead = line.text.slice(0, line.text.search(/[#*_{ ]{0,4}(usage|synopsis|syntax)/i));
    const before = [...lines.slice(0, at), ...(lead ? [{ ...line, text: lead }] : [])];
    const body = [{ ...line, text: rest }, ...lines.slice(at + 1)];
    const usage = readPatterns(body, line.indent, style, program);
    if (usage) return { ...usage, origin: line.origin, before };
  }
  const firstEntry = lines.findIndex(
    ({ text, indent }) => /^--?\w/.test(text) || (indent === 0 && /^[\w ]+:$/.test(text)),
  );
  const isPath = (text: string) =>
    text === program || (style === 'yargs' && /^[a-z][\w.-]*( [a-z][\w:-]*){0,2}$/.test(text));
  const at = lines
    .slice(0, firstEntry < 0 ? undefined : firstEntry)
    .findIndex(({ text }) => headless.test(text) || isPath(text));
  const line = lines[at];
  const usage = line && readPatterns(lines.slice(at), line.indent, style, program);
  return usage && { ...usage, origin: line.origin, before: lines.slice(0, at) };
}

function readPatterns(body: SourceLine[], depth: number, style: Style, given: string | undefined) {
  const lines = body.map((line) => ({ ...line, text: withoutBackticks(line.text, style) }));
  const start = lines.findIndex(({ text }) => /[^-=]/.test(text));
  const name = nameIn(lines.slice(start), given);
  if (start < 0 || !name) return undefined;

  const rows: SourceLine[] = [];
  const prose: SourceLine[] = [];
  let end = start;
  for (let at = start, isOpen = false; at < lines.length; at++) {
    const line = lines[at];
    if (!line?.text) {
      isOpen = false;
      continue;
    }
    const last = rows.at(-1);
    const command = commandIn(line.text.replace(/^usage: */i, ''), name);
    const isInside = line.indent > depth || at === start;
    if (
      command !== undefined &&
      (isInside || isOpen || /^usage:/i.test(line.text)) &&
      !(last && isSentence(command, style))
    ) {
      rows.push({ ...line, text: command });
      prose.push(...lines.slice(end, at).filter(({ text }) => text));
    } else if (
      last &&
      isOpen &&
      (isInside ? isUnclosed(last.text) || continues(line.text, style) : closes(last.text, line.text))
    ) {
      rows[rows.length - 1] = { ...last, text: `${last.text}\n${line.text}` };
    } else if (isInside && !isBoundary(line.text)) {
      isOpen = false;
      continue;
    } else break;
    [end, isOpen] = [at + 1, true];
  }
  if (rows.length === 0) return undefined;
  const program = given ?? launched.exec(name + rows[0]?.text)?.[1] ?? name;
  const commands = (row: SourceLine) => row.text.split(` or ${name}`);
  const patterns = rows.flatMap((row) => commands(row).map((text) => patternOf(row, name + text, program, style)));
  return { program, patterns, indent: depth, after: [...prose, ...body.slice(end)] };
}

/** citty puts them round any part of its usage, and people round a whole line. */
function withoutBackticks(text: string, style: Style): string {
  return style === 'citty' || /^`[^`]*`$/.test(text) ? text.replaceAll('`', '') : text;
}

/** The first word of the first command line, which may come after a sentence or a pipe. */
function nameIn(lines: SourceLine[], given: string | undefined): string | undefined {
  const near = lines.slice(0, 4).map(({ text }) => text);
  const [first = ''] = near;
  const [known] = splitOnSpaces(given ?? '');
  if (isBoundary(first)) return undefined;
  if (known && near.some((text) => commandIn(text, known) !== undefined)) return known;
  const line = /^[A-Z][a-z]+ [a-z]+ /.test(first) ? (near.find((text) => text.startsWith('$ ')) ?? first) : first;
  return /^[^\s[<(|-][^\s|]*/.exec(line.replace(prompt, '').replace(/^(cat|echo) [^|]*\| */, ''))?.[0];
}

/** What follows the program's name, if the line runs the program. `cat <file> | name` does. */
function commandIn(text: string, name: string): string | undefined {
  const line = text.replace(prompt, '');
  const command = [
    line,
    ...line
      .split(/ \| +/)
      .slice(1)
      .map((_, at, parts) => parts.slice(at).join(' | ')),
  ].find((each) => each.startsWith(name) && /^($|[\s|])/.test(each.slice(name.length)));
  return command?.slice(name.length).replace(/^\|\S+/, '');
}

function isSentence(command: string, style: Style): boolean {
  return style !== 'docopt' && /^( [a-z]+,?){4} [^<[]*$/i.test(command);
}

/** A heading, or the description of an option. */
function isBoundary(text: string): boolean {
  return /^[A-Z][A-Za-z ]*:($| +-)|^-\w, --|^-\S.{0,80}? {2}[A-Za-z]+ [a-z]/.test(text);
}

function isUnclosed(pattern: string): boolean {
  return tokensOf(pattern.slice(-1000)).reduce((depth, token) => depth + depthChange(token), 0) > 0;
}

/** yargs wraps a long usage to the margin, where only a bracket shows that the line goes on. */
function closes(pattern: string, text: string): boolean {
  return isUnclosed(pattern) && /^[^[(]*[\])]/.test(text);
}

function continues(text: string, style: Style): boolean {
  if (isBoundary(text)) return false;
  return (
    style === 'docopt' ||
    /^([[<{|#-]|\((?![a-z]+ [a-z]+ )|\.\.\.|[A-Z_\d]{2,}\b(?! [a-z]+ ))/.test(text) ||
    /^[a-z_]+( \[.*| \.\.\.|( [a-z_]+)?)$/.test(text)
  );
}

function patternOf({ origin }: SourceLine, command: string, program: string, style: Style): Pattern {
  // Outside docopt, words after a gap describe the line.
  const remark =
    style === 'docopt' ? /\s#\s(.*)/ : /\s#\s(.*)|(?<=\S) {2,}(?:- )?(\(?[A-Za-z][a-z']* (?:[^<[|]*$|[a-z']+ .*))/;
  const lines = command.split('\n');
  const comment = lines.flatMap((line) => remark.exec(line)?.slice(1).filter(Boolean) ?? []).join(' ');
  const words = splitOnSpaces(lines.map((line) => line.replace(remark, '').replace(/\\$/, '')).join(' '));
  return { origin, text: afterProgram(words, splitOnSpaces(program)).join(' '), comment };
}

/** The text may call the program otherwise than the setting does: by its file, by its last words, or with an alias. */
function afterProgram(words: string[], program: string[]): string[] {
  const last = words.slice(0, program.length + 2).findIndex((word) => word.split('|')[0] === program.at(-1));
  const shared = program.findIndex((word, at) => word !== words[at]);
  return words.slice(shared < 0 ? program.length : last < 0 ? Math.max(1, shared) : last + 1);
}
