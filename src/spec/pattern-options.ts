// An option in a pattern: which options its word names, and which words after it are a copy of its value form.

import { flagForm, type Reader, type Spelling } from './draft.js';
import { asChoices, formOf } from './names.js';
import { declare, isOneDashLong, lettersOf, withoutNegation } from './options.js';
import type { Item, OptionItem } from './syntax.js';
import type { ValueForm } from './types.js';

/** What the name stands for: several options for a stack, of which only the last can take a value. */
export function spellingsOf(reader: Reader, { text, value, at }: OptionItem): Spelling[] {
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

/** The items after `items[at]` that belong to it, as in `--size <w> <h>`. */
export function copyOf({ kind, min, placeholder }: ValueForm, items: Item[], at: number, isAttached: boolean): Item[] {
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
export function pinsOf(item: Item, choices: readonly string[] | undefined): string[] | undefined {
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
