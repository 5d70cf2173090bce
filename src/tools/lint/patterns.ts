import type { ReadHelp } from '../../read/read.js';
import { hasDots, type Item, itemsWithin } from '../../read/syntax.js';
import { isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern, Spec } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

/** `-o FILE` is a flag and a positional, unless a description says that `-o` takes a value. */
export function* unboundValues({ usage, options }: Spec): Iterable<Finding> {
  const undescribed = options.filter(({ descriptions, form }) => descriptions.length === 0 && form.kind === 'flag');
  const suspects = new Map(undescribed.map(({ key }) => [key, [] as { leaf: Leaf; value: Leaf }[]]));

  function visit(node: Pattern, next: Pattern | undefined): void {
    if (isBranch(node)) {
      const isRow = node.type === 'sequence' || node.type === 'optional';
      for (const [at, child] of node.children.entries()) visit(child, isRow ? node.children[at + 1] : undefined);
    } else if (node.type === 'option') {
      const value = next?.type === 'repeat' ? next.children[0] : next;
      // An option that also stands alone somewhere is surely a flag.
      if (value?.type === 'positional') suspects.get(node.key)?.push({ leaf: node, value });
      else suspects.delete(node.key);
    }
  }

  for (const { pattern } of usage) visit(pattern, undefined);
  for (const [first] of suspects.values()) {
    if (!first) continue;
    const [name, value] = [shortened(first.leaf.key), shortened(first.value.key)];
    const fix = `Describe it as "${name} ${value}  …", or as "${name}  …" if it is a flag.`;
    const message = `${name} has no description, so ${value} is a positional and not its value. ${fix}`;
    yield { ...first.leaf.location, code: 'unbound-value', message };
  }
}

export function* idleDots({ syntax, source }: ReadHelp): Iterable<Finding> {
  for (const item of syntax.flatMap(({ items }) => itemsWithin(items))) {
    const message = whyIdle(item);
    if (message) yield { ...source.locate(item.start), code: 'idle-dots', message };
  }
}

function whyIdle(item: Item): string | undefined {
  if (item.kind === 'group') {
    const isTwice = hasDots(item) && item.items.length === 1 && item.items.every(hasDots);
    return isTwice ? 'The dots after this group do nothing: what it holds repeats already. Remove them.' : undefined;
  }
  if (item.kind !== 'word') return undefined;
  if (item.text === '...') return 'These dots follow nothing, so they are a command. Put them after what repeats.';
  const isNearMiss = /([>A-Z]\.\.|…)$/.test(item.text);
  return isNearMiss
    ? `"${shortened(item.text)}" is one word, and nothing repeats. Write three dots: "...".`
    : undefined;
}
