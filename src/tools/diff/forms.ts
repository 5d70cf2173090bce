// The forms of a pattern: the lists of leaves that a command line can match.

import { isBranch, leavesOf } from '../../spec/tree.js';
import type { Branch, Leaf, Pattern } from '../../spec/types.js';

/** Says which leaves a form should hold. */
export type Wish = (leaf: Leaf) => boolean;

/** A short form that holds the leaves that are wished for, as far as they go together. */
export function formWith(node: Pattern, ...wishes: Wish[]): Leaf[] {
  if (node.type === 'shortcut') return optionsOf(node).filter((leaf) => wishes.some((wish) => wish(leaf)));
  if (!isBranch(node)) return [node];
  const forms = node.children.map((child) => formWith(child, ...wishes));
  if (node.type === 'sequence' || node.type === 'repeat') return forms.flat();
  const wanted = forms.filter((form) => wishes.some((wish) => form.some(wish)));
  if (node.type === 'optional' || (node.type === 'some' && wanted.length > 0)) return wanted.flat();
  // Among alternatives, an earlier wish counts for more.
  const [best] = wishes.flatMap((wish) => forms.filter((form) => form.some(wish)));
  return best ?? forms.toSorted((a, b) => a.length - b.length)[0] ?? [];
}

export function optionsOf({ keys, location }: Pattern & { type: 'shortcut' }): Leaf[] {
  return keys.map((key) => ({ type: 'option', key, location }));
}

/** A list that shares its tail with others. */
type List<Item> = { head: Item; tail: List<Item> } | undefined;

interface Start {
  todo: List<Pattern>;
  /** The last leaf comes first. */
  done: List<Leaf>;
}

interface Limits {
  forms: number;
  /** How often a repeat goes round at most. */
  rounds: number;
}

/**
 * The plainest form, then all that depart from it at one point, then at two, and so on. So a search that is cut short
 * has seen the likely ones.
 */
export function formsOf(pattern: Pattern, limits: Limits): { forms: Leaf[][]; isWhole: boolean } {
  const starts: Start[] = [{ todo: { head: pattern, tail: undefined }, done: undefined }];
  const forms: Leaf[][] = [];
  let isWhole = true;
  for (let { todo, done } of starts) {
    while (todo) {
      const { head: node, tail } = todo;
      if (!isBranch(node) && node.type !== 'shortcut') {
        [todo, done] = [tail, { head: node, tail: done }];
        continue;
      }
      const [plainest = [], ...others] = waysOf(node, limits.rounds);
      for (const way of others) {
        if (starts.length < limits.forms) starts.push({ todo: prepended(way, tail), done });
        else isWhole = false;
      }
      todo = prepended(plainest, tail);
    }
    forms.push(itemsOf(done).reverse());
  }
  return { forms, isWhole };
}

/** What a node can be replaced with. */
function waysOf(node: Exclude<Pattern, Leaf>, rounds: number): (readonly Pattern[])[] {
  const branch = (type: Branch['type'], children: readonly Pattern[]): Branch => ({ ...node, type, children });
  if (node.type === 'shortcut') return [[branch('optional', optionsOf(node))]];
  const { children } = node;
  switch (node.type) {
    case 'sequence':
      return [children];
    case 'optional':
      return children.length === 1 ? [[], children] : [children.map((child) => branch('optional', [child]))];
    case 'choice':
      return children.map((child) => [child]);
    case 'some':
      return children.map((child, at) => {
        const rest = children.toSpliced(at, 1);
        return rest.length > 0 ? [child, branch('optional', [branch('some', rest)])] : [child];
      });
    case 'repeat':
      return [children, [...children, ...children], ...longRepeats(branch('sequence', children), rounds)];
  }
}

/** From three rounds on, all are alike: trying every mix would take too long. */
function longRepeats(round: Branch, most: number): Leaf[][] {
  const forms = leavesOf(round).map((leaf) => formWith(round, (each) => each === leaf));
  const distinctForms = new Map(forms.map((form) => [JSON.stringify(form.map(({ key, pins }) => [key, pins])), form]));
  return [...distinctForms.values()].flatMap((form) =>
    Array.from({ length: most - 2 }, (_, more) => Array.from({ length: 3 + more }, () => form).flat()),
  );
}

function prepended<Item>(items: readonly Item[], list: List<Item>): List<Item> {
  return items.reduceRight<List<Item>>((tail, head) => ({ head, tail }), list);
}

function itemsOf<Item>(list: List<Item>): Item[] {
  const items: Item[] = [];
  for (let rest = list; rest; rest = rest.tail) items.push(rest.head);
  return items;
}
