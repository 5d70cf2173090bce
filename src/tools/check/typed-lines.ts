// Tells what a reader would type from the output and the prose around it.

import { type Block, exampleBlocks } from './blocks.js';
import { readShellLine, type ShellLine } from './shell-line.js';

export interface TypedLine extends ShellLine {
  line: number;
  /** As written, on one line and without its prompt. */
  text: string;
  /** The line that follows it, perhaps after an empty one. */
  output: string;
  /** Whether it reads like prose or a list of files, so that a refusal says nothing. */
  isDoubtful: boolean;
}

/** `$`, perhaps after `(venv)`, `ann@host:~/work` or a folder, and the arrows of some themes. */
const usualPrompt =
  /^\s*(\([\w.-]+\) )?(\[?[\w.-]+@[\w.-]+([: ][^$#%\n]{0,80})?[$#%]|([~/][^\s$]* ?(\([\w./-]+\) ?)?|[\w.-]+:\S+ \w+|\w+-[\d.]+)?\$|PS( [A-Z]:[^>]*)?>|[❯➜λ›])[ \t]+/;
/** Output may start so too, so these are prompts only where a block starts with one. */
const rarePrompt = /^\s*[%>] +/;
const usageHeading = /^\s*usage\s*([:：]|$)/i;
/** In `tool init    Start a project`, all up to the gap. */
const beforeDescription = /^(?:[^'"]|'[^']*'|"[^"]*")*?\S(?=( {2,}|\t+)(\p{Lu}\p{Ll}|\p{L}+ \p{L}+( |$)|[-–—] |\())/u;
const sentence = /^[^'"#]* \p{L}+[.:!?]$/u;
/** `tool is a…`, `tool - does this`, or `bin/tool.js` alone, as in a list of files. */
const remark = /^\S+ ([-–—] \p{L}+( |$)|(\w+ )?(is|are|was|has|the|and|in|for|of|with) [^'"-]*$)|^\w[\w/-]*\.\w+$/u;
const treeBranch = /^\s*[├└]─/;
/** A quote that is open for longer than this is taken for an apostrophe. */
const longestCommand = 100;

/** `name` is a word that any line of interest holds. */
export function typedLines(block: Block, name: string): TypedLine[] {
  const prompt = promptOf(block.lines);
  // A copy of a help text has patterns and prose, and command lines only among its examples.
  const isHelp = !prompt && block.lines.some((line) => usageHeading.test(line));
  const parts = isHelp ? exampleBlocks(block.lines, block.line) : [block];
  return parts.flatMap((part) => [...readBlock(part, prompt, name)]);
}

function promptOf(lines: string[]): RegExp | undefined {
  if (lines.some((line) => usualPrompt.test(line))) return usualPrompt;
  return rarePrompt.test(lines.find((line) => !/^\s*(#|$)/.test(line)) ?? '') ? rarePrompt : undefined;
}

function* readBlock({ kind, lines, line }: Block, prompt: RegExp | undefined, name: string): Iterable<TypedLine> {
  let isSession = false;
  for (let at = 0; at < lines.length; at++) {
    const written = lines[at] ?? '';
    const hasPrompt = prompt?.test(written) ?? false;
    // Once there has been a prompt, a line without one is output.
    isSession ||= hasPrompt;
    if (isSession && !hasPrompt) continue;

    let first = (prompt ? written.replace(prompt, '') : written).trim();
    if (kind === 'plain') {
      first = beforeDescription.exec(first)?.[0] ?? first;
      if (!hasPrompt && (sentence.test(first) || !(first.includes(name) || /^(export|unset) |\\$/.test(first))))
        continue;
    }
    const isDoubtful = kind === 'plain' && !hasPrompt && (remark.test(first) || treeBranch.test(lines[at + 1] ?? ''));
    const { read, text, count } = readCommand(first, lines, at, prompt);
    const start = at;
    at += count - 1;
    for (const delimiter of read.delimiters) {
      do at++;
      while (at < lines.length && lines[at]?.replace(/^\s*> /, '').trim() !== delimiter);
    }
    yield { ...read, line: line + start, text, isDoubtful, output: lines[at + 1]?.trim() || (lines[at + 2] ?? '') };
  }
}

/** Reads the command that starts at `lines[at]`, over as many lines as it takes. */
function readCommand(first: string, lines: string[], at: number, prompt: RegExp | undefined) {
  const alone = { read: readShellLine(first), text: first, count: 1 };
  if (!alone.read.unclosed && !/[\\|&]$/.test(first)) return alone;

  const following = lines.slice(at + 1, at + longestCommand);
  const nextPrompt = following.findIndex((line) => prompt === usualPrompt && prompt.test(line));
  const rest = (nextPrompt < 0 ? following : following.slice(0, nextPrompt)).map((line) =>
    // A shell shows `>` before each further line.
    (prompt ? line.replace(/^ ?> /, ' ') : line).trimEnd(),
  );
  const code = [first, ...rest].join('\n');
  const read = readShellLine(code);
  const taken = code.slice(0, read.end).split('\n');
  const text = taken.map((line) => line.replace(/\\$/, '').trim()).join(' ');
  return read.unclosed ? alone : { read, text, count: taken.length };
}
