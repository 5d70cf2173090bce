// Words of the usage that are meant as an option's value, and are not.

import type { ReadHelp } from '../../read/read.js';
import { type Item, itemsWithin, type OptionItem } from '../../read/syntax.js';
import { isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern, Spec } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import { isUpperCase } from '../../text/words.js';
import type { Finding } from './finding.js';

/** `-o FILE` is a flag and a positional, unless a description says that `-o` takes a value. */
export function* unboundValues({ usage, options, commands }: Spec): Iterable<Finding> {
  const undescribed = options.filter(({ descriptions, form }) => descriptions.length === 0 && form.kind === 'flag');
  const suspects = new Map(undescribed.map(({ key }) => [key, [] as { leaf: Leaf; value: Leaf }[]]));
  const bareWords = new Set(
    commands.flatMap(({ key, descriptions }) => (descriptions.length === 0 && key[0] !== '-' ? key : [])),
  );

  function visit(node: Pattern, next: Pattern | undefined, isPair: boolean): void {
    if (isBranch(node)) {
      const { type, children } = node;
      const isRow = type === 'sequence' || type === 'optional';
      for (const [at, child] of children.entries())
        visit(child, isRow ? children[at + 1] : undefined, type === 'optional' && children.length === 2);
    } else if (node.type === 'option') {
      const value = next?.type === 'repeat' ? next.children[0] : next;
      // A lower-case word looks like a value only in brackets with its option, as in `[-o file]`.
      if (value?.type === 'positional' || (value?.type === 'command' && isPair && bareWords.has(value.key)))
        suspects.get(node.key)?.push({ leaf: node, value });
      // An option that also stands alone somewhere is surely a flag.
      else suspects.delete(node.key);
    }
  }

  for (const { pattern } of usage) visit(pattern, undefined, false);
  for (const [first] of suspects.values()) {
    if (!first) continue;
    const [name, value] = [shortened(first.leaf.key), shortened(first.value.key)];
    const fix = `Describe it as "${name} ${value}  …", or as "${name}  …" if it is a flag.`;
    const message = `${name} has no description, so ${value} is a ${first.value.type} and not its value. ${fix}`;
    yield { ...first.leaf.location, code: 'unbound-value', message };
  }
}

/** An option, and the words that look like its choices. */
interface Listing {
  option: OptionItem;
  choices: string[];
}

/** In `--format=json|yaml` and `--format=[json|yaml]`, the bar parts the pattern and not the values. */
export function* ungroupedChoices({ syntax, source, spec }: ReadHelp): Iterable<Finding> {
  const undescribed = [...spec.commands, ...spec.positionals].filter(({ descriptions }) => descriptions.length === 0);
  const strays = new Map(undescribed.map(({ key, type }) => [key, type]));
  const flags = spec.options.filter(({ form, descriptions }) => form.kind === 'flag' && descriptions.length > 0);
  const flagNames = new Set(flags.flatMap(({ names }) => names));

  for (const row of syntax.flatMap(({ items }) => rowsWithin(items))) {
    for (const { option, choices } of row.flatMap((item, at) => listingsAt(item, row[at + 1]))) {
      const last = choices.at(-1) ?? '';
      // `(--in=FILE | TEXT)` is sound, so it takes three words in capitals to make a list.
      const isList = choices.length > (choices.some(isUpperCase) ? 2 : 1);
      if (!isList || !strays.has(last) || flagNames.has(option.name)) continue;
      const fix = shortened(`${option.name}=(${choices.join('|')})`, 120);
      const message = `"${shortened(last)}" is read as a ${strays.get(last)}, and not as a value of ${shortened(option.name)}. Write ${fix}.`;
      yield { ...source.locate(option.start), code: 'ungrouped-choices', message };
    }
  }
}

/** Each run of items that stand side by side. */
function rowsWithin(items: Item[]): Item[][] {
  const inner = itemsWithin(items).flatMap((item) =>
    item.kind === 'group' ? [item.items] : item.kind === 'choice' || item.kind === 'some' ? item.members : [],
  );
  return [items, ...inner];
}

function listingsAt(item: Item, next: Item | undefined): Listing[] {
  if (item.kind === 'choice') return item.members.flatMap((_, at) => listingFrom(item.members, at));
  const [list] = next?.kind === 'group' && next.start <= item.end + 1 ? next.items : [];
  // `--all (start|stop)` may well be a flag and commands, but not with an equals sign.
  const isOpen = item.kind === 'option' && item.text.endsWith('=');
  return isOpen && list?.kind === 'choice' ? [{ option: item, choices: plainWords(list.members, 0) }] : [];
}

/** The member at `at` may end in `--format=json` or `--format json`. */
function listingFrom(members: Item[][], at: number): Listing[] {
  const [before, last] = [members[at]?.at(-2), members[at]?.at(-1)];
  const option = last?.kind === 'option' ? last : before;
  const first = last?.kind === 'option' ? last.value?.item : last;
  if (option?.kind !== 'option' || !first || !isPlainWord(first) || (option !== last && option.value)) return [];
  return [{ option, choices: [first.text, ...plainWords(members, at + 1)] }];
}

/** The members from `from` on, as long as each is one plain word. */
function plainWords(members: Item[][], from: number): string[] {
  const words: string[] = [];
  for (let member = members[from]; member?.[0] && isPlainWord(member[0]); member = members[from + words.length]) {
    words.push(member[0].text);
    // What follows the last choice, as in `--format=json|yaml <file>`, is in its member.
    if (member.length > 1) break;
  }
  return words;
}

function isPlainWord({ kind, text }: Item): boolean {
  return kind === 'word' && /^[\p{L}\d]/u.test(text);
}
