// Makes one page of a program's help and that of its commands.

import { SpecError } from '../../spec/error.js';
import { oneOf } from '../../text/prose.js';
import {
  type Block,
  type Entry,
  isEntry,
  isHelpOrVersion,
  mapPatterns,
  type Notify,
  nameOf,
  type OptionEntry,
  optionsByName,
  optionsOf,
  type Page,
  type Pattern,
  wordsOf,
} from './page.js';
import { commonStart, itemsOf, leadingCommands, optionNamesIn, tokensOf } from './pattern-text.js';

export function pathOf({ patterns }: Page): string[] {
  return commonStart(patterns.map(({ text }) => leadingCommands(text)));
}

/** `pages` may come in any order. A parent is merged before its commands. */
export function merge(pages: readonly Page[], notify: Notify): Page {
  const [first, ...rest] = pages.toSorted((a, b) => pathOf(a).length - pathOf(b).length);
  if (!first) throw new SpecError('There is no help text.');
  const isParent = rest.every((page) => pathOf(page).length > pathOf(first).length);
  const empty: Page = { ...first, patterns: [], blocks: first.blocks.filter(({ kind }) => kind === 'usage') };
  const merged = (isParent ? rest : [first, ...rest]).reduce(
    (whole, page) => addCommand(whole, page, notify),
    isParent ? first : empty,
  );
  const unknown = merged.patterns.filter(({ lacks }) => lacks);
  const names = unknown.flatMap(({ lacks }) => lacks?.command ?? []);
  if (unknown[0]?.lacks)
    notify(
      unknown[0],
      `No text shows the ${unknown[0].lacks.parts} of ${oneOf(names, 5)}. Adopt the help of each command together with this text.`,
    );
  return merged;
}

function addCommand(whole: Page, given: Page, notify: Notify): Page {
  const path = pathOf(given);
  const page = withOwnArguments(given, whole, path, notify);
  const title = path.join(' ').replace(/[^\w -]/g, ' ');
  const shared = sharedOptions(whole);
  const isShared = (option: OptionEntry) =>
    isHelpOrVersion(option) ? shared.has(nameOf(option)) : isSame(option, shared.get(nameOf(option)));
  const options = optionsOf(page).filter((option) => !isShared(option));
  const own = optionsByName({ ...page, blocks: options });
  const takesShared = whole.patterns.some(({ text }) => text.includes('[options]'));

  const { patterns } = mapPatterns(page, (text) => {
    // A shared option that one line named would leave the `[options]` of the others.
    const items = itemsOf(text).filter(
      (item) =>
        item !== '[options]' &&
        !(/^\[-[^|]*\]$/.test(item) && optionNamesIn(item).some((name) => shared.has(name) && !own.has(name))),
    );
    const shortcuts = [takesShared && '[options]', options.length > 0 && `[${title} options]`].flatMap(
      (each) => each || [],
    );
    return items.toSpliced(leadingCommands(items.join(' ')).length, 0, ...shortcuts).join(' ');
  });
  return {
    ...whole,
    patterns: replaced(whole.patterns, path, patterns),
    blocks: [...whole.blocks, ...sectionsOf(page, whole, path, title, options)],
  };
}

/** The options that come before the first command's section. */
function sharedOptions(whole: Page): Map<string, OptionEntry> {
  const input = whole.blocks[0]?.origin.input;
  const isRoot = whole.patterns.some(({ text }) => text.includes('[options]'));
  return optionsByName({
    ...whole,
    blocks: optionsOf(whole).filter((option) => option.origin.input === input && (isRoot || isHelpOrVersion(option))),
  });
}

function isSame(option: OptionEntry, other: OptionEntry | undefined): boolean {
  const meaning = ({ names, value, tags }: OptionEntry) => JSON.stringify([names, value, tags]);
  return other !== undefined && meaning(option) === meaning(other);
}

/** The command's own lines take the place of those that its parent had for it. */
function replaced(patterns: readonly Pattern[], path: string[], own: readonly Pattern[]): Pattern[] {
  const isOld = ({ text }: Pattern) => leadingCommands(text).join(' ') === path.join(' ');
  const isAbove = ({ text }: Pattern) => leadingCommands(text).every((word, at) => word === path[at]);
  const at = [patterns.findIndex(isOld), patterns.findIndex(isAbove), patterns.length].find((index) => index >= 0);
  return [...patterns.slice(0, at), ...own, ...patterns.slice(at).filter((pattern) => !isOld(pattern))];
}

/** The tags of an argument hold on every line that has its name, so one with other tags needs another name. */
function withOwnArguments(page: Page, whole: Page, path: string[], notify: Notify): Page {
  const tagsIn = (each: Page, key: string) =>
    JSON.stringify(wordsOf(each, 'argument').find(({ term }) => term === key)?.tags ?? {});
  const others = new Set(
    whole.patterns
      .filter(({ text }) => leadingCommands(text).join() !== path.join())
      .flatMap(({ text }) => tokensOf(text)),
  );
  const names = new Map<string, string>();
  for (const pattern of page.patterns) {
    for (const key of tokensOf(pattern.text)) {
      if (!others.has(key) || names.has(key) || tagsIn(page, key) === tagsIn(whole, key)) continue;
      names.set(key, `<${path.join('-')}-${key.replace(/[<>]/g, '').toLowerCase()}>`);
      notify(pattern, `${key} is now ${names.get(key)}, since another command has other tags for it.`);
    }
  }
  const blocks = page.blocks.map((block) =>
    block.kind === 'argument' ? { ...block, term: names.get(block.term) ?? block.term } : block,
  );
  return mapPatterns({ ...page, blocks }, (text) =>
    tokensOf(text)
      .map((token) => names.get(token) ?? token)
      .join(''),
  );
}

/** The command's prose, arguments, commands, options and examples, without what its parent has said already. */
function sectionsOf(page: Page, whole: Page, path: string[], title: string, options: OptionEntry[]): Block[] {
  const said = new Set(
    whole.blocks.map((block) => (isEntry(block) ? block.prose : 'text' in block ? block.text.trim() : '')),
  );
  const section = (text: string, blocks: Block[]): Block[] => {
    const first = blocks.find((block) => block.kind !== 'prose' || block.text);
    return first ? [{ kind: 'heading', origin: first.origin, text }, ...blocks.slice(blocks.indexOf(first))] : [];
  };
  const capital = title.charAt(0).toUpperCase() + title.slice(1);
  const prose = page.blocks.flatMap((block, at): Block[] => {
    const next = page.blocks[at + 1];
    if (block.kind === 'heading' && next?.kind === 'prose' && !said.has(next.text.trim()))
      return [{ ...block, kind: 'prose', text: `  ${block.text}:` }];
    return block.kind === 'prose' && !(block.text && said.has(block.text.trim()))
      ? [{ ...block, text: block.text && `  ${block.text}` }]
      : [];
  });
  const commands = wordsOf(page, 'command').map(
    (entry): Entry => ({ ...entry, term: `${path.join(' ')} ${entry.term}` }),
  );
  return [
    ...section(`About ${title}`, prose),
    ...section(`${capital} commands`, commands),
    ...section(`${capital} arguments`, wordsOf(page, 'argument')),
    ...section(`${capital} options`, options),
    ...section(
      `Examples of ${title}`,
      page.blocks.filter(({ kind }) => kind === 'example'),
    ),
  ];
}
