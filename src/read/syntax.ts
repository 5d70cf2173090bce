// The way into the grammar, and the nodes that it gives.

import { parse } from '../../grammar/parser.js';
import { type TagName, tagOpenedBy } from '../spec/tags.js';
import { isGapAt } from './gap.js';
import type { Source, Span } from './source.js';

interface Node<Kind> extends Span {
  kind: Kind;
  text: string;
}

interface ItemNode<Kind> extends Node<Kind> {
  /** Where the dots after it end, if it has any. */
  dotsEnd?: number;
}

export interface WordItem extends ItemNode<'word'> {
  /** It stands for itself even in capitals, as the members of `{A,B}` do. */
  isLiteral?: boolean;
}

export interface OptionItem extends ItemNode<'option'> {
  name: string;
  /** What is attached to the name. Its `item` is the word or the list in it. */
  value?: (ValuePart & { item: Item | null }) | null;
}

/** In any kind of brackets. */
export interface GroupItem extends ItemNode<'group'> {
  isOptional: boolean;
  items: Item[];
}

export interface AlternativesItem extends ItemNode<'choice' | 'some'> {
  members: Item[][];
}

/** A piece of a usage pattern. */
export type Item = WordItem | OptionItem | GroupItem | AlternativesItem;

export interface NamePart extends Node<'name'> {
  name: string;
  value: ValuePart | null;
}

/** An optional one is in square brackets. */
export interface ValuePart extends Node<'value' | 'optional-value'> {
  /** Those of `{a,b}` or `(a|b)`. */
  members?: string[] | null;
}

export type Part = NamePart | ValuePart;

/** The start of an option's description. It ends where the prose starts. */
export interface NamesSyntax extends Node<'names'> {
  parts: [NamePart, ...Part[]];
  hasGap: boolean;
}

type Bracket = (Node<'open'> & { tag: TagName | null }) | Node<'close'>;

interface Results {
  Pattern: Item[];
  /** Null where the line does not start with an option. */
  Names: NamesSyntax | null;
  Brackets: Bracket[];
}

export function parseSpan<Rule extends keyof Results>(
  startRule: Rule,
  { plain, fail }: Source,
  { start, end }: Span,
): Results[Rule] {
  // The generated parser has no types of its own.
  return parse(`${plain.slice(start, end)}\n`, { startRule, start, isGapAt, tagOpenedBy, fail }) as Results[Rule];
}

/** These items, and all that are inside them. */
export function itemsWithin(items: readonly Item[], found: Item[] = []): Item[] {
  for (const item of items) {
    found.push(item);
    if (item.kind === 'group') itemsWithin(item.items, found);
    else if (item.kind === 'option') itemsWithin(item.value?.item ? [item.value.item] : [], found);
    else if (item.kind !== 'word') for (const member of item.members) itemsWithin(member, found);
  }
  return found;
}

export function hasDots(item: Item): boolean {
  return item.dotsEnd !== undefined;
}
