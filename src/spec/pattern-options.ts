// An option in a pattern: which options its word names, and which words after it are a copy of its value form.

import { type Draft, flagForm, type Reader, type Spelling } from './draft.js';
import { asChoices, formOf } from './names.js';
import { declare, isOneDashLong, lettersOf, withoutNegation } from './options.js';
import type { Item, OptionItem } from './syntax.js';
import type { Leaf, ValueForm } from './types.js';

/** What the name stands for: several options for a stack, of which only the last can take a value. */
export function spellingsOf(reader: Reader, item: OptionItem): Spelling[] {
  const known = reader.spellings.get(item.text);
  return known && !known.rival && (!item.value || known.form !== flagForm) ? [known] : otherSpellings(reader, item);
}

/** Takes a stack apart, declares what no description has, and refuses what a description rules out. */
function otherSpellings(reader: Reader, { text, value, at }: OptionItem): Spelling[] {
  const letters = lettersOf(text);
  const isStack =
    isOneDashLong(text) &&
    !reader.spellings.has(text) &&
    (!value || letters.every((letter) => reader.spellings.has(letter)));
  const found: Spelling[] = [];
  for (const name of isStack ? letters : [text]) {
    if (!reader.spellings.has(name)) declare(reader, [{ text: name, form: formOf(value ? [value] : [], value) }], at);
    const spelling = reader.spellings.get(withoutNegation(name)) as Spelling;
    if (spelling.rival) reader.fail(`${name} is described for two options. Write the long name.`, at);
    found.push(spelling);
    if (spelling.form !== flagForm) return found;
  }
  const line = found.at(-1)?.option.location.line;
  if (value) reader.fail(`${text} has a value here, but none on line ${line}. Write it in both places.`, at);
  return found;
}

/** Gives the leaf the values that its pattern pins, and returns how many of the items after it belong to it. */
export function bindValue(
  reader: Reader,
  items: Item[],
  at: number,
  { name, option, form }: Spelling,
  leaf: Draft<Leaf>,
): number {
  const item = items[at] as OptionItem;
  const { key, tags } = option;
  // In `-ofile` the rest of the stack is the value.
  const copy = copyOf(form, items, at, Boolean(item.value) || !item.text.endsWith(name.slice(2) || name.slice(1)));
  // In `-f <file>...` the dots are the option's, unless it takes a list.
  item.dots ||= form.kind !== 'list' && copy.some((part) => part.dots);
  const written = item.value?.value ?? copy[0];
  const pins = form.min < 2 && written && pinsOf(written, tags.choices);
  if (!pins) return copy.length;
  for (const pin of pins) {
    if (tags.choices?.includes(pin) === false) reader.fail(`"${pin}" is not among the choices of ${key}.`, item.at);
    reader.pinned.set(key, (reader.pinned.get(key) ?? new Set<string>()).add(pin));
  }
  leaf.pins = pins;
  leaf.mayBeBare = item.value?.kind === 'optional';
  return copy.length;
}

/** The items after `items[at]` that belong to it, as in `--size <w> <h>`. */
function copyOf({ kind, min, placeholder }: ValueForm, items: Item[], at: number, isAttached: boolean): Item[] {
  let end = at + 1;
  while (end - at - 1 + Number(isAttached) < min && isPlaceholder(items[end])) end++;
  const next = items[end];
  const isBare = end === at + 1 && !isAttached;
  const belongs =
    next &&
    (kind === 'list'
      ? (isBracketed(next) || (isBare && next.kind === 'word')) && (next.dots || next.text.includes('...'))
      : isBare &&
        (isBracketed(next)
          ? kind !== 'attached' || next.at === items[at]?.end
          : next.kind === 'word' && next.text === placeholder.replace(/^\[=?|\]$/g, '')));
  return items.slice(at + 1, belongs ? end + 1 : end);
}

/** The members of `(a|b)` or `{a,b}`, or one word that is among the choices. */
function pinsOf(item: Item, choices: readonly string[] | undefined): string[] | undefined {
  if (choices?.includes(item.text)) return [item.text];
  const members = membersOf(item);
  return members && asChoices(members.map((member) => (member.dots ? '...' : member.text)));
}

function membersOf(item: Item | undefined): Item[] | undefined {
  const [list] = item?.kind === 'group' && item.text[0] !== '[' ? item.parts : [];
  return list?.kind === 'choice' && list.parts.every((parts) => parts.length === 1 && parts[0]?.kind !== 'group')
    ? list.parts.flat()
    : undefined;
}

function isPlaceholder(item: Item | undefined): boolean | undefined {
  return item?.kind === 'word' ? item.text !== '--' : membersOf(item)?.some((member) => member.kind === 'word');
}

/** `[<n>]`, `[KEY ...]` or `[KEY [KEY ...]]`, but not `[options]` or `[--flag]`. */
function isBracketed(item: Item): boolean | undefined {
  const [first, ...rest] = item.kind === 'group' && item.text[0] === '[' ? item.parts : [];
  return isPlaceholder(first) && first?.text !== 'options' && rest.every(isBracketed);
}
