// Loaded as a module, yargs 17 wraps its help by cutting it after each 80 characters, even within a word.

import type { SourceLine } from './lines.js';

const width = 80;

/** Joins the lines of a text that was cut so. Any other text comes back as it is. */
export function withWholeWords(lines: SourceLine[]): SourceLine[] {
  const firstBlank = lines.findIndex(({ text }) => !text);
  const wrapped = lines.filter((line, at) => at > firstBlank && isWrapped(line, lines[at + 1]));
  const cuts = cutsIn(lines.slice(0, firstBlank));
  // Wrapping between words seldom fills several lines in a row. A cut at a space leaves a line one short.
  const isCut = wrapped.length + cuts.size > 2 && wrapped.every((line) => endOf(line) >= width - 1);
  const headCuts = isCut || cuts.size > 1 ? cuts : new Map<SourceLine, string>();
  const bodyCuts = wrapped.map((line): [SourceLine, string] => [line, endOf(line) === width ? '' : ' ']);
  return joined(lines, new Map([...headCuts, ...(isCut ? bodyCuts : [])]));
}

function endOf({ indent, text }: SourceLine): number {
  return indent + text.length;
}

/** Whether the next line goes on with a description, and holds neither an option nor only hints. */
function isWrapped({ indent, text }: SourceLine, next: SourceLine | undefined): boolean {
  if (indent === 0 && next?.indent === 0) return text.length === width && /^[a-z]/.test(next.text);
  if (!next || next.indent <= 8 || /\[(default|choices):/.test(text) || text.startsWith('[')) return false;
  return !/^(\[[a-z]+[\]:]|--?\w.*\s\s)/.test(next.text);
}

/** The usage is cut as one string, with its own line breaks counted. Gives what each cut took away. */
function cutsIn(paragraph: SourceLine[]): Map<SourceLine, string> {
  const cuts = new Map<SourceLine, string>();
  let length = 0;
  for (const line of paragraph.slice(0, -1)) {
    length += endOf(line) + 1;
    if (length > width + 1) return new Map();
    if (length < width) continue;
    cuts.set(line, length === width ? ' ' : '');
    length = 0;
  }
  return cuts;
}

function joined(lines: SourceLine[], cuts: Map<SourceLine, string>): SourceLine[] {
  const whole: SourceLine[] = [];
  for (const [at, line] of lines.entries()) {
    const [previous, last] = [lines[at - 1], whole.at(-1)];
    const lost = previous && cuts.get(previous);
    if (!previous || !last || lost === undefined) whole.push(line);
    else {
      // A piece that starts with a space stands one column further in.
      const column = last.indent + (/^.*?\S {2,}/.exec(last.text)?.[0].length ?? -last.indent);
      whole[whole.length - 1] = { ...last, text: last.text + (line.indent === column + 1 ? ' ' : lost) + line.text };
    }
  }
  return whole;
}
