// Help as a terminal shows it: headings and names in colour, and no line wider than the window.

import { columnsOf, wrap } from '../text/wrap.js';
import { type Block, blocksOf, depthOf } from './blocks.js';

export interface Look {
  /** `Infinity` leaves the lines as they are. */
  width: number;
  hasColour: boolean;
}

/** With less room than this beside the names, a description goes below them. */
const leastRoom = 20;
const stackedColumn = 8;

export function helpForTerminal(help: string, { width, hasColour }: Look): string {
  const isTooWide = (line: string) => columnsOf(line) > width;
  const blocks = blocksOf(help).map((block) => (hasColour ? coloured(block) : block));
  const needsWrapping = help.split('\n').some(isTooWide);
  const lines = blocks.flatMap((block) => {
    if (!needsWrapping || block.kind === 'verbatim') return linesIn(block);
    // Those that would fit move too, or the section would have two layouts.
    if (isCramped(block, width)) return stacked(block, width);
    return linesIn(block).some(isTooWide) ? wrapped(block, width) : linesIn(block);
  });
  return lines.join('\n');
}

function linesIn({ lead, body: [first, ...others] }: Block): string[] {
  return [lead + first, ...others];
}

function isCramped({ kind, lead, body }: Block, width: number): boolean {
  const column = kind === 'entry' ? columnsOf(lead) : depthOf(lead);
  return kind !== 'usage' && body[0] !== '' && column > stackedColumn && width - column < leastRoom;
}

function wrapped(block: Block, width: number): string[] {
  const { kind, lead, body } = block;
  if (body[0] === '') return wrap(lead.trim(), ' '.repeat(depthOf(lead)), ' '.repeat(depthOf(lead) + 2), width);
  const column = columnsOf(lead) + (kind === 'usage' ? hangOf(body[0], width) : 0);
  return wrap(textOf(block), lead, ' '.repeat(column), width);
}

/** A usage line goes on below the word after the program's name, unless that name is long. */
function hangOf(pattern: string, width: number): number {
  const hang = columnsOf(pattern.split(' ', 1).join()) + 1;
  return hang <= width / 4 ? hang : 4;
}

function stacked(block: Block, width: number): string[] {
  const indentation = ' '.repeat(stackedColumn);
  if (block.kind !== 'entry') return wrapped({ ...block, lead: indentation + block.lead.trimStart() }, width);
  return [block.lead.trimEnd(), ...wrap(textOf(block), indentation, indentation, width)];
}

/** A word that was broken at its hyphen is whole again. */
function textOf({ body }: Block): string {
  return body
    .map((line) => line.trim())
    .join('\n')
    .replace(/(?<=\w-)\n/g, '')
    .replaceAll('\n', ' ');
}

function coloured(block: Block): Block {
  const { kind, lead } = block;
  const [first, ...others] = block.body;
  switch (kind) {
    case 'heading':
      return { ...block, body: [bold(first)] };
    case 'usage': {
      const withCommands = first.replace(/#.*|\[[^\]]*\]|<[^>]*>|\S+/g, (word, at) =>
        at === 0 || /^[a-z][\w:-]*$/.test(word) ? cyan(word) : word,
      );
      return { kind, lead: lead.replace(/usage ?[:\uff1a]/i, bold), body: [withCommands, ...others] };
    }
    case 'entry':
      return { ...block, lead: lead.replace(/\S(.*\S)?/, cyan) };
    case 'prose':
    case 'verbatim':
      return block;
  }
}

function bold(text: string): string {
  return `\x1b[1m${text}\x1b[0m`;
}

function cyan(text: string): string {
  return `\x1b[36m${text}\x1b[0m`;
}
