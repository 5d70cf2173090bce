import { printable } from '../../text/terminal.js';

/** Prose, or something to be typed. */
export type Span = string | { code: string };

export interface Item {
  term: string;
  blocks: Block[];
}

export type Block =
  { kind: 'paragraph'; spans: Span[] } | { kind: 'verbatim'; lines: string[] } | { kind: 'list'; items: Item[] };

/** Two spaces that set columns apart, and not sentences. */
const gap = /(?<=[^ .!?]) {2,}|(?<=[.!?]) {3,}|(?<=\.\.\.) {2}/;
const bullet = /^\s*([-*•$]|\d+[.)]) /;

/** Sorts lines of prose by whether their layout means something. */
export function blocksOf(lines: string[], isExample: boolean): Block[] {
  const runs: string[][] = [];
  let run: string[] = [];
  for (const line of lines.map(plainLine)) {
    // What is indented under a lead-in such as "For example:" is a run of its own.
    const isLedIn =
      run.at(-1)?.endsWith(':') && depthOf(line) > depthOf(run[0] ?? '') && !gap.test(run[0]?.trim() ?? '');
    if (line === '' || (isLedIn && !isExample)) run = [];
    if (line !== '' && run.push(line) === 1) runs.push(run);
  }
  const blocks: Block[] = [];
  for (const [at, each] of runs.entries()) {
    const above = runs[at - 1];
    const isDisplayed = above?.at(-1)?.endsWith(':') === true && depthOf(each[0] ?? '') > depthOf(above[0] ?? '');
    blocks.push(isExample && each.some(isShownAsTyped) ? verbatim(each) : blockOf(each, isDisplayed));
  }
  return blocks;
}

export function code(text: string): Span {
  return { code: plainLine(text) };
}

/** A line with its tabs turned into spaces and its control characters made visible. */
export function plainLine(line: string): string {
  let expanded = '';
  for (const [at, part] of line.split('\t').entries()) {
    expanded += (at === 0 ? '' : ' '.repeat(Math.max(2, 8 - (expanded.length % 8)))) + part;
  }
  return printable(expanded).trimEnd();
}

function isShownAsTyped(line: string): boolean {
  return line[0] === ' ' || !/[.:]$/.test(line);
}

function blockOf(lines: string[], isDisplayed: boolean): Block {
  const depth = depthOf(lines[0] ?? '');
  const isRow = (line: string) => gap.test(line.trim());
  if (lines.every((line) => depthOf(line) > depth || isRow(line)) && isRow(lines[0] ?? '')) return table(lines, depth);
  const isLaidOut = lines.some((line) => isRow(line) || bullet.test(line));
  return isDisplayed || isLaidOut ? verbatim(lines) : paragraph(lines);
}

/** Terms with their descriptions, such as a list of commands or of exit statuses. */
function table(lines: string[], depth: number): Block {
  const rows: { term: string; texts: string[] }[] = [];
  for (const line of lines) {
    const text = line.trim();
    const at = text.search(gap);
    if (at < 0 || depthOf(line) > depth + 4) rows.at(-1)?.texts.push(text);
    else rows.push({ term: text.slice(0, at), texts: [text.slice(at)] });
  }
  return { kind: 'list', items: rows.map(({ term, texts }) => ({ term, blocks: [paragraph(texts)] })) };
}

function paragraph(lines: string[]): Block {
  return { kind: 'paragraph', spans: [lines.join(' ').replace(/\s+/g, ' ').trim()] };
}

function verbatim(lines: string[]): Block {
  const margin = lines.reduce((least, line) => Math.min(least, depthOf(line)), Infinity);
  return { kind: 'verbatim', lines: lines.map((line) => line.slice(margin)) };
}

export function depthOf(line: string): number {
  return line.length - line.trimStart().length;
}
