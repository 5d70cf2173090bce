// A section such as "Build options:" belongs to the lines of its command. Where several sections describe one name,
// each line takes the description in its own.

import { append, distinct, groupBy } from '../collections.js';
import type { Description, OptionSpec } from '../spec/types.js';
import { isUpperCase } from '../text/words.js';
import type { OptionEntry } from './entries.js';
import { describeOptions } from './options.js';
import type { Source } from './source.js';
import { type Item, itemsWithin } from './syntax.js';
import type { PatternSyntax } from './usage.js';

export interface OwnedOptions {
  /** As they are on a line with no description of its own. */
  options: OptionSpec[];
  /** By a title such as "build options", in lower case, the keys of the options under it. */
  sections: Map<string, string[]>;
  /** For each pattern, the titles of the sections that belong to it. */
  titlesOfPatterns: string[][];
  scopes: OptionSpec[][];
  /** For each pattern, where its own options stand in `scopes`. */
  scopeOfPatterns: (number | undefined)[];
}

/** A section's hold on a line. `rank` is how many of the line's commands its title names. */
interface Claim {
  title: string;
  rank: number;
}

export function readOwnedOptions(
  source: Source,
  entries: readonly OptionEntry[],
  patterns: readonly PatternSyntax[],
): OwnedOptions {
  const merged = describeOptions(source, entries);
  const sections = sectionsOf(merged);
  const claims = patterns.map(({ items }) => (sections.size > 0 ? claimsOn(items, sections) : []));
  const titlesOfPatterns = claims.map((each) => each.map(({ title }) => title));
  const owned = new Set(titlesOfPatterns.flat());
  if (owned.size === 0) return { options: merged, sections, titlesOfPatterns, scopes: [], scopeOfPatterns: [] };

  const entryOf = new Map(entries.map((entry) => [entry.description, entry]));
  const versions = merged.map((option) => {
    const own = option.descriptions.flatMap((description) => entryOf.get(description) ?? []);
    return versionsOf(source, option, own, owned);
  });
  const options = merged.map((option, at) => generalVersion(option, versions[at] ?? []));
  return { options, sections, titlesOfPatterns, ...scopesFor(claims, contestedAmong(versions)) };
}

/** The title of the section that some brackets hold, as `[push options]` does. */
export function titleIn(items: readonly Item[]): string | undefined {
  const isTitle = items.length > 1 && items.at(-1)?.text.toLowerCase() === 'options';
  return isTitle ? items.map(({ text }) => text.toLowerCase()).join(' ') : undefined;
}

export function titleOf({ heading }: Description): string {
  return heading.toLowerCase();
}

function sectionsOf(options: readonly OptionSpec[]): Map<string, string[]> {
  const sections = new Map<string, string[]>();
  for (const { key, descriptions } of options) {
    for (const title of distinct(descriptions.map(titleOf)))
      if (title.endsWith(' options')) append(sections, title, key);
  }
  return sections;
}

/** The strongest claim comes first. */
function claimsOn(items: readonly Item[], sections: ReadonlyMap<string, unknown>): Claim[] {
  const byCommands = leadingCommands(items).map((path) => ({
    title: `${path.join(' ').toLowerCase()} options`,
    rank: path.length,
  }));
  const byShortcuts = itemsWithin(items).flatMap(
    (item) => (item.kind === 'group' && item.isOptional && titleIn(item.items)) || [],
  );
  const claims = [...byCommands.sort((a, b) => b.rank - a.rank), ...byShortcuts.map((title) => ({ title, rank: 0 }))];
  return claims.filter(({ title }) => sections.has(title));
}

const mostPaths = 100;

/** `remote (add|new) <url>` starts with `remote`, `remote add` and `remote new`. */
function leadingCommands(items: readonly Item[]): string[][] {
  const found: string[][] = [];
  let paths: string[][] = [[]];
  for (const words of items.map(commandsIn)) {
    if (words.length === 0) continue;
    paths = paths.flatMap((path) => words.map((word) => [...path, word]));
    if (found.length + paths.length > mostPaths) break;
    found.push(...paths);
  }
  return found;
}

/** Those of `go`, `[go]` or `(go|stop)`. */
function commandsIn(item: Item): string[] {
  if (item.kind === 'option') return [];
  if (item.kind === 'word')
    return /^[^-<]/.test(item.text) && item.text !== 'options' && !isUpperCase(item.text) ? [item.text] : [];
  const members = item.kind === 'group' ? [item.items] : item.members;
  return members.flatMap((member) => (member.length === 1 ? member.flatMap(commandsIn) : []));
}

/** The option as each section describes it. All the sections that belong to no line count as one. */
function versionsOf(
  source: Source,
  option: OptionSpec,
  entries: OptionEntry[],
  owned: ReadonlySet<string>,
): OptionSpec[] {
  const certain = entries.filter(({ isSentence }) => !isSentence);
  const bySection = groupBy(certain.length > 0 ? certain : entries, ({ description }) =>
    owned.has(titleOf(description)) ? titleOf(description) : undefined,
  );
  return [...bySection].map(([section, own]) => {
    const described = bySection.size > 1 ? describeOptions(source, own) : [];
    const version = described.find(({ keys }) => keys.some((key) => option.keys.includes(key))) ?? option;
    return { ...version, key: option.key, keys: option.keys, ...(section !== undefined && { section }) };
  });
}

/** The one that belongs to no line, else the first. It lists the descriptions of the others after its own. */
function generalVersion(option: OptionSpec, versions: OptionSpec[]): OptionSpec {
  const general = versions.find(({ section }) => section === undefined) ?? versions[0] ?? option;
  return { ...general, descriptions: distinct([...general.descriptions, ...option.descriptions]) };
}

/** By section, the options that share their key or a name with another. Only these need a scope. */
function contestedAmong(versions: OptionSpec[][]): Map<string | undefined, OptionSpec[]> {
  const claimants = groupBy(
    versions.flat().flatMap(({ key, names }) => distinct([key, ...names])),
    (name) => name,
  );
  const isShared = (name: string) => (claimants.get(name)?.length ?? 0) > 1;
  const contested = versions.flat().filter(({ key, names }) => isShared(key) || names.some(isShared));
  return groupBy(contested, ({ section }) => section);
}

function scopesFor(
  claimsOnPatterns: Claim[][],
  contested: ReadonlyMap<string | undefined, OptionSpec[]>,
): Pick<OwnedOptions, 'scopes' | 'scopeOfPatterns'> {
  const scopes: OptionSpec[][] = [];
  const known = new Map<string, number>();
  const scopeOfPatterns = claimsOnPatterns.map((all) => {
    const claims = all.filter(({ title }) => contested.has(title));
    if (claims.length === 0) return undefined;
    const id = JSON.stringify(claims);
    if (!known.has(id)) known.set(id, scopes.push(ownOptions(claims, contested)) - 1);
    return known.get(id);
  });
  return { scopes, scopeOfPatterns };
}

/** A section with a stronger claim takes a name away from the others. Between equals, it is ambiguous. */
function ownOptions(claims: Claim[], contested: ReadonlyMap<string | undefined, OptionSpec[]>): OptionSpec[] {
  const options = new Map<string, OptionSpec>();
  const rankOfName = new Map<string, number>();
  for (const { title, rank } of claims) {
    for (const option of contested.get(title) ?? []) {
      if (options.has(option.key)) continue;
      const names = option.names.filter((name) => (rankOfName.get(name) ?? rank) === rank);
      for (const name of names) rankOfName.set(name, rank);
      options.set(option.key, { ...option, names });
    }
  }
  return [...options.values()];
}
