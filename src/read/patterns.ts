// Turns the items of the usage into pattern trees.

import { type Spelling, type Spellings, spellingsOf } from '../spec/scope.js';
import type { Branch, Leaf, OptionSpec, Pattern } from '../spec/types.js';
import { isUpperCase } from '../text/words.js';
import { type OwnedOptions, titleIn } from './ownership.js';
import { PatternNames } from './pattern-names.js';
import { hasAttachedValue, valueIn } from './pattern-values.js';
import type { Source, Span } from './source.js';
import { type AlternativesItem, type GroupItem, hasDots, type Item, type OptionItem, type WordItem } from './syntax.js';
import type { PatternSyntax } from './usage.js';

export interface Patterns {
  /** One for each usage line. `[options]` has no keys yet. */
  trees: Branch[];
  /** Where each node is written, with its brackets, values and dots. The letters of a stack share one span. */
  spans: Map<Pattern, Span>;
  /** The options, with what the patterns add to them. */
  options: OptionSpec[];
  scopes: OptionSpec[][];
}

interface Context {
  source: Source;
  names: PatternNames;
  ownNames: Spellings;
  sections: OwnedOptions['sections'];
  barePositionals: ReadonlySet<string>;
  spans: Patterns['spans'];
}

/** The nodes of one item. `last` is the last item that belongs to it. */
interface Piece {
  nodes: Pattern[];
  last: Item;
  repeats: boolean;
}

/** `barePositionals` are the lower-case words that a description shows to be positionals. */
export function readPatterns(
  source: Source,
  syntax: readonly PatternSyntax[],
  owned: OwnedOptions,
  barePositionals: ReadonlySet<string>,
): Patterns {
  const names = new PatternNames(source, owned.options);
  const spans: Patterns['spans'] = new Map();
  const trees = syntax.map(({ items, start }, at) => {
    const ownNames = spellingsOf([], ownOptionsOf(owned.scopes, owned.scopeOfPatterns[at]));
    const context = { source, names, ownNames, sections: owned.sections, barePositionals, spans };
    return branch(context, 'sequence', sequence(context, items), start);
  });
  const amended = (options: OptionSpec[]) => options.map((option) => names.amended(option));
  return {
    trees,
    spans,
    options: amended([...owned.options, ...names.undescribed]),
    scopes: owned.scopes.map(amended),
  };
}

export function ownOptionsOf(scopes: readonly OptionSpec[][], scope: number | undefined): OptionSpec[] {
  return (scope === undefined ? undefined : scopes[scope]) ?? [];
}

function sequence(context: Context, items: readonly Item[]): Pattern[] {
  const nodes: Pattern[] = [];
  let taken = 0;
  for (const [at, item] of items.entries()) {
    if (item.start < taken) continue;
    const piece = item.kind === 'option' ? options(context, item, items, at) : single(context, item, items[at - 1]);
    taken = piece.last.dotsEnd ?? piece.last.end;
    const made = piece.repeats
      ? [branch(context, 'repeat', [together(context, piece.nodes, item.start)], item.start)]
      : piece.nodes;
    const span = { start: item.start, end: taken };
    for (const node of made) {
      context.spans.set(node, span);
      nodes.push(node);
    }
  }
  return nodes;
}

function single(context: Context, item: WordItem | GroupItem | AlternativesItem, previous: Item | undefined): Piece {
  const node =
    item.kind === 'word'
      ? word(context, item)
      : item.kind === 'group'
        ? group(context, item, previous)
        : alternatives(context, item);
  return { nodes: [node], last: item, repeats: hasDots(item) };
}

function word({ source, barePositionals }: Context, { text, start, isLiteral }: WordItem): Pattern {
  const location = source.locate(start);
  if (text === 'options') return { type: 'shortcut', keys: [], location };
  const isPlaceholder = text.startsWith('<') && text.endsWith('>');
  const isPositional = isPlaceholder || (!isLiteral && (isUpperCase(text) || barePositionals.has(text)));
  return { type: isPositional ? 'positional' : 'command', key: text, location };
}

function group(context: Context, { isOptional, items, start }: GroupItem, previous: Item | undefined): Pattern {
  if (!isOptional) return together(context, sequence(context, items), start);
  const location = context.source.locate(start);
  const section = titleIn(items);
  const keys = section === undefined ? undefined : context.sections.get(section);
  if (keys) return { type: 'shortcut', keys, section, location };

  // The brackets of `MODE[,MODE]` spell out the rest of one word, so they must not take the next one.
  const [first, ...rest] = items;
  const isRestOfWord =
    previous?.kind === 'word' && previous.end === start && first?.kind === 'word' && /^[,@:=.]/.test(first.text);
  const children = sequence(context, isRestOfWord ? [{ ...first, isLiteral: true }, ...rest] : items);
  return children.length === 1 && children[0]?.type === 'shortcut'
    ? { ...children[0], location }
    : { type: 'optional', children, location };
}

function alternatives(context: Context, { kind, members, start }: AlternativesItem): Pattern {
  const children = members.map((items) => {
    const child = together(context, sequence(context, items), start);
    const [first, last] = [items[0], items.at(-1)];
    if (first && last) context.spans.set(child, { start: first.start, end: last.dotsEnd ?? last.end });
    return child;
  });
  return branch(context, kind, children, start);
}

/** `item` is `items[at]`. */
function options(context: Context, item: OptionItem, items: readonly Item[], at: number): Piece {
  const { source } = context;
  const location = source.locate(item.start);
  const spellings = context.names.resolve(item, context.ownNames);
  const nodes = spellings.map(({ option }): Leaf => ({ type: 'option', key: option.key, location }));
  const valued = spellings.at(-1);
  if (!valued || valued.form.kind === 'flag') return { nodes, last: item, repeats: hasDots(item) };
  if (isFollowedByOtherName(context, item, valued, items[at + 1]))
    return { nodes: nodes.slice(0, -1), last: item, repeats: false };

  const { key, tags } = valued.option;
  const { copy, pins } = valueIn(items, at, item, valued);
  const stranger = pins?.find((pin) => tags.choices?.includes(pin) === false);
  if (stranger !== undefined) source.fail(`"${stranger}" is not among the choices of ${key}.`, item.start);
  const pinned: Leaf | undefined = pins && {
    type: 'option',
    key,
    location,
    pins,
    mayBeBare: item.value?.kind === 'optional-value',
  };
  // In `-f <file>...` the dots are the option's, unless it takes a list.
  const repeats = hasDots(item) || (valued.form.kind !== 'list' && copy.some(hasDots));
  return { nodes: pinned ? nodes.with(-1, pinned) : nodes, last: copy.at(-1) ?? item, repeats };
}

/** In `[-s --site=<site>]` both names make one place, as they do in docopt. */
function isFollowedByOtherName(
  context: Context,
  item: OptionItem,
  { name, option, form }: Spelling,
  next: Item | undefined,
): boolean {
  if (next?.kind !== 'option' || form.min === 0 || hasDots(item) || hasAttachedValue(item, name)) return false;
  const [other] = context.names.resolve(next, context.ownNames);
  return other?.option.key === option.key && other.name !== name && other.implied === true;
}

function branch({ source }: Context, type: Branch['type'], children: Pattern[], start: number): Branch {
  return { type, children, location: source.locate(start) };
}

function together(context: Context, nodes: Pattern[], start: number): Pattern {
  return (nodes.length === 1 && nodes[0]) || branch(context, 'sequence', nodes, start);
}
