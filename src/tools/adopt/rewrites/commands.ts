// Most generators write `[command]` in the usage, and list the commands below it.

import { splitOnSpaces } from '../../../text/words.js';
import {
  type Block,
  isByHand,
  type Notify,
  type Page,
  type Pattern,
  type Style,
  type WordEntry,
  without,
  wordsOf,
} from '../page.js';
import { commonStart, isCommandName, itemsOf, leadingCommands, tokensOf } from '../pattern-text.js';

interface Command {
  /** The entry as it will be written: the names alone. */
  readonly entry: WordEntry;
  /** Its words. A default command has none. */
  readonly path: string[];
  /** What it takes. */
  readonly rest: string;
}

const slot = /^[<[]{0,2}(sub-?)?(command|cmd)s?[>\]]{0,2}$/i;
/** These list each command with its arguments. The others list its name alone. */
const stylesThatShowArguments: Style[] = ['commander', 'yargs', 'cac'];

/** Gives each listed command a usage line, and leaves its names in the list. */
export function commandsIntoUsage(page: Page, notify: Notify): Page {
  const listed = wordsOf(page, 'command');
  if (page.style === 'docopt' || listed.length === 0) return page;
  const start = commonStart(page.patterns.map(({ text }) => leadingCommands(text).filter((word) => !slot.test(word))));
  const commands = listed.map((entry) => readCommand(entry, [...splitOnSpaces(page.program), ...start]));
  const host = page.patterns.map((pattern) => hostIn(pattern, commands)).find(Boolean);
  const others = page.patterns.filter((pattern) => pattern !== host?.pattern);
  const named = new Set(others.flatMap(({ text }) => tokensOf(text)));
  const missing = uniqueCommands(commands).filter(({ path }) => !path.every((word) => named.has(word)));
  const blocks = withNamesOnly(page.blocks, commands);
  if (missing.length === 0) return { ...page, blocks };

  const showsArguments = stylesThatShowArguments.includes(page.style) || commands.some(({ rest }) => rest);
  const { before = start, options = [], words = [], marked } = host ?? {};
  if (host && marked) notify(host.pattern, `${marked} was left out, since it could not be told from a command.`);
  const lineOf = ({ entry, path, rest }: Command): Pattern => {
    const own = showsArguments ? [rest] : words.length > 0 ? words : ['[<args>...]'];
    const text = [...before, ...path, ...options, ...own].join(' ');
    // commander shows whether a command has options.
    if (path.length === 0 || (page.style === 'commander' && !rest.includes('[options]')))
      return { origin: entry.origin, text };
    const parts = showsArguments ? 'options' : 'options and arguments';
    return { origin: entry.origin, text, lacks: { command: [...start, ...path].join(' '), parts } };
  };

  // What is left where the usage had only its one line: the default command, or no command if that is allowed.
  const fallback = commands.filter(({ path }) => path.length === 0).map(lineOf);
  // In a person's `[command] [file...]` the files need no command, though its `[args...]` would.
  const operands = isByHand(page) ? words.filter((word) => /file|dir|path/i.test(word)) : [];
  const bare = host?.isOptional ? [{ ...host.pattern, text: [...before, ...options, ...operands].join(' ') }] : [];
  const last = [others, fallback, bare].find((patterns) => patterns.length > 0) ?? [];
  // Commands come first, so that no other line reads one as a value.
  return { ...page, blocks, patterns: [...missing.map(lineOf), ...last] };
}

/** Takes apart a usage line that has a place for a command: a placeholder, or citty's `add|remove`. */
function hostIn(pattern: Pattern, commands: Command[]) {
  const lists = (item: string) =>
    item.includes('|') && commands.some(({ path }) => item.split(/[[\]()|]/).includes(path.join(' ')));
  const isSlot = (item: string) => slot.test(item) || lists(item);
  const isOptions = (item: string) => /^\[(-|.*\b(opt|flags))/i.test(item);
  const items = itemsOf(pattern.text);
  const at = items.findIndex(isSlot);
  if (at < 0) return undefined;
  const after = items.slice(at + 1).filter((item) => !isSlot(item) && item !== '...');
  // A word that only its first sign gives away, as in `[+toolchain]`.
  const marked = items.slice(0, at).find((item) => /^\[[+@]/.test(item));
  const before = items.slice(0, at).filter((item) => item !== marked);
  return {
    pattern,
    isOptional: items[at]?.startsWith('['),
    marked,
    before: before.filter((item) => !isOptions(item)),
    options: [...before, ...after].filter(isOptions),
    words: after.filter((item) => !isOptions(item)),
  };
}

function uniqueCommands(commands: Command[]): Command[] {
  return [...new Map(commands.map((command) => [`${command.path.join(' ')} ${command.rest}`, command])).values()];
}

/** Reads `prog remote add|a [options] <url>`, where `prog remote` is the start that the usage has already. */
function readCommand(entry: WordEntry, start: string[]): Command {
  const all = itemsOf(
    entry.term
      .replace(/, ?| \/ /g, '|')
      .replace(/ \(([a-z][\w|-]*)\)/, '|$1')
      .replace(/^(\S+)\*$/, '$1'),
  );
  const skipped = start.findIndex(
    (_, from) =>
      start.slice(from).every((word, at) => all[at] === word) && (from === 0 || all.length > start.length - from),
  );
  const items = all.slice(skipped < 0 ? 0 : start.length - skipped);
  const end = items.findIndex((item) => !item.split('|').every(isCommandName));
  const words = items.slice(0, end < 0 ? undefined : end);
  const path = words.map((word) => word.replace(/\|.*/, ''));
  const rest = items.slice(words.length).join(' ');
  const [hint, listed] = /[[(]alias(?:es)?: ([^\])]+)[\])]/.exec(entry.prose) ?? [];
  const aliases = [...(words.at(-1)?.split('|').slice(1) ?? []), ...(listed?.split(/,\s*/) ?? [])].filter(
    isCommandName,
  );
  const term = path.length > 0 ? [path.join(' '), ...aliases].join(', ') : rest;
  const described = hint ? without(entry, hint) : entry;
  return { entry: { ...described, term, prose: described.prose.replace(/\[default\]/, '(the default)') }, path, rest };
}

/** A default command has no name to list, so it is described as the argument that it takes. */
function withNamesOnly(blocks: readonly Block[], commands: Command[]): Block[] {
  const byOrigin = new Map(commands.map((command) => [command.entry.origin, command]));
  const hasOnlyDefault = commands.every(({ path }) => path.length === 0);
  return blocks.map((block): Block => {
    if (block.kind === 'heading' && block.text === 'Commands' && hasOnlyDefault) return { ...block, text: 'Arguments' };
    const command = block.kind === 'command' ? byOrigin.get(block.origin) : undefined;
    if (!command || command.path.length > 0) return command?.entry ?? block;
    return { ...command.entry, kind: 'argument', term: itemsOf(command.rest)[0] ?? '(none)' };
  });
}
