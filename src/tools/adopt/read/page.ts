import { SpecError } from '../../../spec/error.js';
import { type Block, isEntry, type Notify, type Page, type Style } from '../page.js';
import { readBlocks } from './blocks.js';
import { withWholeWords } from './cut-words.js';
import type { SourceLine } from './lines.js';
import { findUsage } from './usage.js';

export function readPage(source: SourceLine[], style: Style, given: string | undefined, notify: Notify): Page {
  const lines = style === 'yargs' ? withWholeWords(source) : source;
  const usage = findUsage(lines, style, given);
  if (usage) {
    const blocks: Block[] = [
      ...readBlocks(usage.before, style),
      { kind: 'usage', origin: usage.origin },
      ...readBlocks(usage.after, style, usage.indent),
    ];
    return { style, program: usage.program, patterns: usage.patterns, blocks };
  }

  const blocks = readBlocks(
    lines.filter(({ text }) => !/^usage:?$/i.test(text)),
    style,
  );
  const first = blocks.find(isEntry);
  if (!first) throw new SpecError('This is no help text: it has no usage, and describes no option or command.');
  const program = given ?? nameAmong(blocks) ?? 'program';
  const hasCommands = blocks.some(({ kind }) => kind === 'command');
  notify(first, `The text has no usage line, so one was made up for "${program}". Check its name and its arguments.`);
  const at = blocks.findIndex((block) => block === first || block.kind === 'heading');
  return {
    style,
    program,
    patterns: [{ origin: first.origin, text: hasCommands ? '[options] <command>' : '[options] [<args>...]' }],
    blocks: blocks.toSpliced(at, 0, { kind: 'usage', origin: first.origin }),
  };
}

/** The name that starts an example, that yargs puts before each command, or that comes before a version. */
function nameAmong(blocks: readonly Block[]): string | undefined {
  const names = blocks.map((block, at) => {
    if (block.kind === 'command') return /^([\w.-]+) [a-z]/.exec(block.term)?.[1];
    if (block.kind === 'example') return /^ +(?:\$ )?([a-z][\w.-]*)(?: |$)/.exec(block.text)?.[1];
    return block.kind === 'prose' && at < 2
      ? /^@?([a-z][\w.-]*)(?:[ /@]v?\d|\/cli@| - |: )/.exec(block.text)?.[1]
      : undefined;
  });
  return names.find(Boolean);
}
