// A help text in any style, cut into the parts that the rewrites work on. Each `line` is one of the original text.

import type { ValueTypeName } from '../../spec/tags.js';

/** Who wrote a text: a generator, a person (`hand`), or a person who meant it for docopt or synopt (`docopt`). */
export type Style =
  | 'argparse'
  | 'cac'
  | 'citty'
  | 'clap'
  | 'click'
  | 'cobra'
  | 'commander'
  | 'docopt'
  | 'hand'
  | 'meow'
  | 'oclif'
  | 'optionator'
  | 'sade'
  | 'yargs';

export interface Page {
  readonly style: Style;
  /** The name that starts each pattern. */
  readonly program: string;
  readonly patterns: readonly Pattern[];
  readonly blocks: readonly Block[];
}

/** Which of the texts a part comes from, counted from 0, and its line there. */
export interface Origin {
  readonly input: number;
  readonly line: number;
}

export interface Pattern {
  readonly origin: Origin;
  /** What follows the program's name. */
  readonly text: string;
  readonly comment?: string;
  /** What a line cannot know, when it was made from a list of commands. */
  readonly lacks?: { readonly command: string; readonly parts: 'options' | 'options and arguments' };
}

export type Block = Entry | Line | { readonly kind: 'usage'; readonly origin: Origin };
export type Entry = OptionEntry | WordEntry;

export interface Line {
  readonly kind: 'heading' | 'prose' | 'example';
  readonly origin: Origin;
  /** A heading has no colon. Other lines keep their indentation. */
  readonly text: string;
}

interface EntryBase {
  readonly origin: Origin;
  /** The description. It holds only the line breaks that its author meant. */
  readonly prose: string;
  readonly tags: Tags;
}

export interface OptionEntry extends EntryBase {
  readonly kind: 'option';
  readonly names: readonly string[];
  /** What follows the names, with the space or `=` before it. It is empty where no value is shown. */
  readonly value: string;
  /** The names and values as written, where the names differ in their values: `-u, -U NUM, --unified[=NUM]`. */
  readonly verbatim?: string;
  /** The names after the slash of `--shout / --quiet`, which switch the flag off. */
  readonly opposites?: readonly string[];
  /** Whether the text says that it takes no value, and does not just show none. */
  readonly isFlag?: boolean;
  readonly isRequired?: boolean;
}

export interface WordEntry extends EntryBase {
  readonly kind: 'argument' | 'command';
  readonly term: string;
}

export interface Tags {
  readonly type?: ValueTypeName;
  readonly range?: string;
  readonly choices?: readonly string[];
  readonly separator?: string;
  readonly default?: string;
  readonly env?: string;
  readonly repeatable?: boolean;
  readonly deprecated?: boolean;
}

/** Tells the author of a guess, or of something that the text does not say. */
export type Notify = (about: { readonly origin: Origin }, message: string) => void;

export type Rewrite = (page: Page, notify: Notify) => Page;

/** Whether a person chose the words of the usage, so that no generator's rules hold for them. */
export function isByHand({ style }: Page): boolean {
  return style === 'hand' || style === 'meow';
}

export function isEntry(block: Block): block is Entry {
  return block.kind === 'option' || block.kind === 'argument' || block.kind === 'command';
}

export function optionsOf({ blocks }: Page): OptionEntry[] {
  return blocks.filter((block) => block.kind === 'option');
}

export function wordsOf({ blocks }: Page, kind: WordEntry['kind']): WordEntry[] {
  return blocks.filter((block): block is WordEntry => block.kind === kind);
}

/** The words in the list of commands, aliases included. */
export function commandNamesOf(page: Page): Set<string> {
  return new Set(wordsOf(page, 'command').flatMap(({ term }) => term.split(/[\s,|]+/)));
}

export function optionsByName(page: Page): Map<string, OptionEntry> {
  const spellings = (name: string) => [name.replace('[no-]', ''), name.replace('[no-]', 'no-')];
  return new Map(optionsOf(page).flatMap((option) => option.names.flatMap(spellings).map((name) => [name, option])));
}

/** What notes call an entry. For an option that is its first long name. */
export function nameOf(entry: Entry): string {
  if (entry.kind !== 'option') return entry.term;
  return (entry.names.find((name) => name.startsWith('--')) ?? entry.names[0] ?? '').replace('[no-]', '');
}

export function isHelpOrVersion(option: OptionEntry): boolean {
  return !option.value && ['--help', '-h', '--version'].includes(nameOf(option));
}

export function mapOptions(page: Page, change: (option: OptionEntry) => OptionEntry): Page {
  return { ...page, blocks: page.blocks.map((block) => (block.kind === 'option' ? change(block) : block)) };
}

/** Changes the descriptions of options and arguments, which are the entries that can have a value. */
export function mapValued(page: Page, change: (entry: Entry) => Entry): Page {
  const blocks = page.blocks.map((block) => (isEntry(block) && block.kind !== 'command' ? change(block) : block));
  return { ...page, blocks };
}

export function mapPatterns(page: Page, change: (text: string, pattern: Pattern) => string): Page {
  const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();
  return { ...page, patterns: page.patterns.map((each) => ({ ...each, text: tidy(change(each.text, each)) })) };
}

export function withPattern(page: Page, old: Pattern, pattern: Pattern): Page {
  return { ...page, patterns: page.patterns.map((each) => (each === old ? pattern : each)) };
}

/** Describes options that only the usage has shown, in a list at the end. */
export function withMoreOptions(page: Page, options: OptionEntry[]): Page {
  const [first] = options;
  if (!first) return page;
  const text = optionsOf(page).length > 0 ? 'Other options' : 'Options';
  return { ...page, blocks: [...page.blocks, { kind: 'heading', origin: first.origin, text }, ...options] };
}

export function withTags<Each extends Entry>(entry: Each, tags: Tags): Each {
  return { ...entry, tags: { ...entry.tags, ...tags } };
}

/** Takes a piece out of a description, with the space before it. */
export function without<Each extends Entry>(entry: Each, piece: string): Each {
  const at = entry.prose.lastIndexOf(piece);
  return { ...entry, prose: (entry.prose.slice(0, at).trimEnd() + entry.prose.slice(at + piece.length)).trim() };
}
