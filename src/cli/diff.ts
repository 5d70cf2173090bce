import { compile } from '../index.js';
import { everyElementOf } from '../spec/elements.js';
import { printable } from '../text/terminal.js';
import { diffWithout } from '../tools/diff/diff.js';
import type { Reading } from '../tools/reading.js';
import { type HelpFile, readHelpFile, refuseSharedInput, withPlaces } from './help-file.js';

/** `synopt diff`. It gives the exit status. */
export async function diffFiles(oldPath: string, newPath: string, settings: Reading): Promise<number> {
  refuseSharedInput([oldPath, newPath]);
  const [before, after] = [await readHelpFile(oldPath), await readHelpFile(newPath)];
  const [oldDefaults, newDefaults] = [defaultsWithHoles(before, settings), defaultsWithHoles(after, settings)];
  const unknown = new Set(
    [...oldDefaults.keys(), ...newDefaults.keys()].filter((key) => oldDefaults.get(key) !== newDefaults.get(key)),
  );
  const { breaks, deprecations, additions, cutShort } = diffWithout(unknown, before.help, after.help, settings);

  const lines = [
    ...[...breaks, ...deprecations].map(({ kind, text, message }) => `${kind}: ${text}\n  ${message}`),
    ...additions.map(({ text }) => `added: ${text}`),
    ...[...unknown].map(
      (key) => `not compared: the default of ${printable(key)}\n  It is only known when the program runs.`,
    ),
    ...cutShort.map(
      (usage) => `cut short: ${usage}\n  This line has too many forms to try them all, so a break may be missing.`,
    ),
    `Found ${counted(breaks.length, 'break')} and ${counted(additions.length, 'addition')}.`,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return breaks.length > 0 ? 1 : 0;
}

/** By key, each default that has a `${…}`, as it is written. A fault in the text is reported with its file. */
function defaultsWithHoles(file: HelpFile, { program }: Reading): Map<string, string> {
  const { spec } = withPlaces(file, () => compile(file.help, { program }));
  return new Map(
    (file.firstHole ? everyElementOf(spec) : []).flatMap(({ key, tags, descriptions }) => {
      const written = tags.default ?? /Default: (.*)\./.exec(descriptions.map(({ text }) => text).join('\n'))?.[1];
      return written && /\$\{/.test(written) ? [[key, written]] : [];
    }),
  );
}

function counted(count: number, noun: string): string {
  return `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;
}
