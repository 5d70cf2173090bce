import { SpecError } from '../../spec/error.js';
import { hasForeignHabits } from '../adopt/habits.js';
import type { Style } from '../adopt/page.js';
import { generatorOf } from '../adopt/read/generator.js';
import { checkInput, cleaned, sourceLines } from '../adopt/read/lines.js';
import { readPage } from '../adopt/read/page.js';
import type { Finding } from './finding.js';

/** A text that another parser printed is better rewritten as a whole, so its first finding says how. */
export function withPointerToAdopt(findings: Finding[], help: string, program: string | undefined): Finding[] {
  const lines = cleaned(help);
  const style = generatorOf(lines.join('\n'));
  // The language reads these as they are.
  if (!style || style === 'argparse' || style === 'clap') return findings;
  const pointer = `This text is in the style of ${style}, which "synopt adopt" rewrites.`;
  const [first, ...rest] = findings;
  if (first?.message.includes('synopt adopt')) return findings;
  if (first) return [{ ...first, message: `${first.message} ${pointer}` }, ...rest];
  if (!isMisread(lines, style, program)) return [];
  return [{ line: 1, column: 1, code: 'foreign-style', message: `${pointer} As it stands, part of it is misread.` }];
}

function isMisread(lines: string[], style: Style, program: string | undefined): boolean {
  // Only its hints tell which options have a value.
  if (style === 'yargs') return true;
  try {
    checkInput(lines.join('\n'));
    return hasForeignHabits(
      readPage(sourceLines(lines, 0), style, program, () => {}),
      lines.join('\n'),
    );
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}
