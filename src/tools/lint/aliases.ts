// Names in a command's description that do not stand for that command.

import { append } from '../../collections.js';
import type { WordEntry } from '../../read/entries.js';
import type { ReadHelp } from '../../read/read.js';
import { commandPaths } from '../../spec/commands.js';
import type { Spec } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

export function* ignoredAliases({ entries, spec }: ReadHelp): Iterable<Finding> {
  const listings = entries.filter(
    (entry): entry is WordEntry => entry.kind === 'word' && entry.words.length + entry.aliases.length > 1,
  );
  if (listings.length === 0) return;
  const parents = parentsOf(spec);
  const parentsOfCommand = (command: string) => parents.get(command) ?? [];
  /** By a parent and an alias, the command that had it first. */
  const holders = new Map<string, string>();

  for (const { words, aliases, description } of listings) {
    const [command = '', ...others] = words;
    const own = new Set(parentsOfCommand(command));
    const report = (message: string): Finding => ({ ...description.location, code: 'ignored-alias', message });

    // In `start, cache clear` the two are plainly commands of their own.
    const names = description.source
      .slice(0, description.proseStart)
      .split(/[,|]/)
      .map((name) => name.trim());
    const apart = others.find(
      (other) => names.includes(other) && parents.has(other) && !parentsOfCommand(other).some((each) => own.has(each)),
    );
    if (apart !== undefined && own.size > 0) {
      const [name, alias] = [shortened(command), shortened(apart)];
      yield report(
        `${alias} is no alias of ${name}, since the usage has it elsewhere. Write (${name}|${alias}) in the usage.`,
      );
    }
    for (const alias of aliases) {
      const places = [...own].map((parent) => `${parent} ${alias}`);
      const rival = places.map((place) => holders.get(place)).find((holder) => holder && holder !== command);
      for (const place of places) holders.set(place, rival ?? command);
      if (rival) yield report(`${shortened(alias)} is an alias of ${shortened(rival)} too. Give it to one command.`);
    }
  }
}

/** For each command, the paths that it can follow: `''` at the top, or `'remote'`. */
function parentsOf({ usage }: Spec): Map<string, string[]> {
  const parents = new Map<string, string[]>();
  for (const path of new Set(usage.flatMap(commandPaths))) {
    let parent = '';
    for (const command of path.split(' ')) {
      append(parents, command, parent);
      parent = `${parent} ${command}`.trim();
    }
  }
  return parents;
}
