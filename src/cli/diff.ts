import { compile } from '../index.js';
import { type DiffSettings, diff } from '../tools/diff/diff.js';
import { readHelpFile, refuseSharedInput, withPlaces } from './help-file.js';

/** `synopt diff`. It gives the exit status. */
export async function diffFiles(oldPath: string, newPath: string, settings: DiffSettings): Promise<number> {
  refuseSharedInput([oldPath, newPath]);
  const [before, after] = [await readHelpFile(oldPath), await readHelpFile(newPath)];
  // A fault must name the file that has it.
  for (const file of [before, after]) withPlaces(file, () => compile(file.help, { program: settings.program }));
  const { breaks, deprecations, additions, cutShort } = diff(before.help, after.help, settings);

  const lines = [
    ...[...breaks, ...deprecations].map(({ kind, text, message }) => `${kind}: ${text}\n  ${message}`),
    ...additions.map(({ text }) => `added: ${text}`),
    ...cutShort.map(
      (usage) => `cut short: ${usage}\n  This line has too many forms to try them all, so a break may be missing.`,
    ),
    `Found ${counted(breaks.length, 'break')} and ${counted(additions.length, 'addition')}.`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return breaks.length > 0 ? 1 : 0;
}

function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}
