import type { Source } from '../../spec/source.js';
import type { HelpSyntax, Item } from '../../spec/syntax.js';
import { isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern, Spec } from '../../spec/types.js';
import { shortened } from '../../text.js';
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

export function* idleDots({ usage }: HelpSyntax, source: Source): Iterable<Finding> {
  const pending: Item[] = usage.flatMap(({ parts }) => parts);
  for (let item = pending.pop(); item; item = pending.pop()) {
    const message = whyIdle(item);
    if (message) yield { ...source.locate(item.at), code: 'idle-dots', message };
    const inner = item.kind === 'word' || item.kind === 'name' ? [] : item.parts.flat();
    for (const each of inner) pending.push(each);
  }
}

function whyIdle(item: Item): string | undefined {
  if (item.kind === 'group') {
    const isTwice = item.dots && item.parts.length === 1 && item.parts[0]?.dots;
    return isTwice ? 'The dots after this group do nothing: what it holds repeats already. Remove them.' : undefined;
  }
  if (item.kind !== 'word') return undefined;
  if (item.text === '...') return 'These dots follow nothing, so they are a command. Put them after what repeats.';
  const isNearMiss = /([>A-Z]\.\.|…)$/.test(item.text);
  return isNearMiss
    ? `"${shortened(item.text)}" is one word, and nothing repeats. Write three dots: "...".`
    : undefined;
}
