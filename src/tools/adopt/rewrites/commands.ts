// Most generators write `[command]` in the usage, and list the commands below it.

import { splitOnSpaces } from '../../../text.js';
import {
  type Block,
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
export function commandsIntoUsage(given: Page, notify: Notify): Page {
  if (given.style === 'docopt') return given;
  const page = given.style === 'argparse' ? withSubparsers(given) : given;
  const start = commonStart(page.patterns.map(({ text }) => leadingCommands(text).filter((word) => !slot.test(word))));
  const commands = wordsOf(page, 'command').map((entry) =>
    readCommand(entry, [...splitOnSpaces(page.program), ...start]),
  );
  const isSlot = (item: string) =>
    slot.test(item) ||
    (item.includes('|') &&
      commands.some(({ path }) =>
        item
          .replace(/[[\]()]/g, '')
          .split('|')
          .includes(path.join(' ')),
      ));
  const host = page.patterns.find(({ text }) => itemsOf(text).some(isSlot));
  const named = new Set(page.patterns.flatMap((pattern) => (pattern === host ? [] : tokensOf(pattern.text))));
  const missing = uniqueCommands(commands).filter(
    ({ path }) => path.length > 0 && !path.every((word) => named.has(word)),
  );
  if (commands.length === 0) return page;

  const items = itemsOf(host?.text ?? '');
  const at = items.findIndex(isSlot);
  const before = host ? items.slice(0, at) : start;
  const after = items.slice(at + 1).filter((item) => !isSlot(item));
  const showsArguments = stylesThatShowArguments.includes(page.style) || commands.some(({ rest }) => rest);
  const tail = after.filter((item) => /^\[(-|opt|flags)/i.test(item));
  const lines = missing.map(({ entry, path, rest }): Pattern => {
    const own = showsArguments ? [rest, ...tail] : tail.length < after.length ? after : [...tail, '[<args>...]'];
    return {
      origin: entry.origin,
      text: [
        ...before.filter((item) => !showsArguments || !/^[<[][a-z]/.test(item) || /^\[(opt|flags)/.test(item)),
        ...path,
        ...own,
      ].join(' '),
    };
  });
  const [first] = lines;
  if (
    first &&
    (!showsArguments || missing.some(({ rest }) => rest.includes('[options]')) || page.style !== 'commander')
  ) {
    const unknown = showsArguments
      ? 'the options of its commands'
      : 'what its commands take, so each accepts any words but no option of its own';
    notify(first, `The text does not show ${unknown}. Adopt the help of each together with this one.`);
  }

  // Commands come first, so that no other line reads one as a value.
  const isOptional = items[at]?.startsWith('[') && !(page.style === 'cobra' && page.patterns.length > 1);
  const bare = host && isOptional ? [{ ...host, text: [...before, ...tail].join(' ') }] : [];
  const others = page.patterns.filter((pattern) => pattern !== host || lines.length === 0);
  const defaults = commands.filter(({ path, entry }) => path.length === 0 && host && !others.length && entry.term);
  const patterns = [
    ...lines,
    ...others,
    ...defaults.map(({ entry, rest }) => ({ origin: entry.origin, text: [...start, rest].join(' ') })),
    ...(others.length + defaults.length > 0 && page.style !== 'hand' ? [] : bare),
  ];
  return { ...page, patterns, blocks: withNamesOnly(page.blocks, commands) };
}

function uniqueCommands(commands: Command[]): Command[] {
  return [...new Map(commands.map((command) => [`${command.path.join(' ')} ${command.rest}`, command])).values()];
}

/** Reads `prog remote add|a [options] <url>`, where `prog remote` is the start that the usage has already. */
function readCommand(entry: WordEntry, start: string[]): Command {
  const all = itemsOf(
    entry.term
      .replace(/, ?/g, '|')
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
  const byLine = new Map(commands.map((command) => [command.entry.origin, command]));
  return blocks.flatMap((block): Block | Block[] => {
    const command = block.kind === 'command' ? byLine.get(block.origin) : undefined;
    if (!command || command.path.length > 0) return command?.entry ?? block;
    return { ...command.entry, kind: 'argument', term: itemsOf(command.rest)[0] ?? '(none)' };
  });
}

/** argparse writes `{add,rm} ...`, and lists the commands among the arguments. */
function withSubparsers(page: Page): Page {
  const subparsers = /\{([\w,-]+)\} \.\.\./;
  const [, list] = subparsers.exec(page.patterns[0]?.text ?? '') ?? [];
  if (!list) return page;
  const names = list.split(',');
  const nameIn = (block: Block) =>
    block.kind === 'argument' || block.kind === 'command' ? block.term.replace(/ .*/, '') : '';
  const isListed = page.blocks.some((block) => names.includes(nameIn(block)));
  const blocks = page.blocks.flatMap((block): Block | Block[] => {
    if (block.kind !== 'argument' && block.kind !== 'command') return block;
    if (block.term !== `{${list}}`) return names.includes(nameIn(block)) ? { ...block, kind: 'command' } : block;
    if (isListed) return block.prose ? { kind: 'prose', origin: block.origin, text: `  ${block.prose}` } : [];
    return names.map((term) => ({ ...block, kind: 'command', origin: { ...block.origin }, term, prose: '' }));
  });
  return {
    ...page,
    blocks,
    patterns: page.patterns.map((pattern) => ({ ...pattern, text: pattern.text.replace(subparsers, '<command>') })),
  };
}
