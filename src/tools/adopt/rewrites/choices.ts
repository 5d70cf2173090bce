import { isDecimal } from '../../../text/words.js';
import {
  type Entry,
  mapValued,
  type Notify,
  nameOf,
  type OptionEntry,
  type Page,
  type Style,
  without,
  withTags,
} from '../page.js';
import { isValueNoun, placeholderFor } from '../vocabulary.js';

const printedLists = [
  /[[(](?:choices|possible\s+values|allowed values):\s+((?:"[^"]{0,200}"|[^"[\]()]){1,4000})[\])]/i,
  /<options: ([^<>]{1,4000})>/, // oclif
  /- either: (.{1,500}?)(?= - default: |$)/, // optionator
];

/** Printed lists of choices, and those that stand for a placeholder, become `[choices: …]`. */
export function carryChoices(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  return mapValued(page, (entry) => {
    const found = printedLists.map((list) => list.exec(entry.prose)).find(Boolean);
    const described = listedValues(entry.prose);
    if (!found && described.length > 0) return withChoices(entry, described, page.style);
    if (!found) return entry.kind === 'option' ? fromPlaceholder(entry, page.style, notify) : entry;
    const choices = membersOf(found[1] ?? '', page.style);
    if (choices.every((choice) => /^[^"[\]\\]+$/.test(choice)))
      return withChoices(without(entry, found[0]), choices, page.style);
    notify(entry, `The choices of ${nameOf(entry)} cannot be written as a tag, so any value is accepted.`);
    return { ...entry, prose: entry.prose.replace(found[0], () => `(one of ${found[1]})`) };
  });
}

/** clap's long help has a row for each value, under "Possible values:". */
function listedValues(prose: string): string[] {
  const [, rows = ''] = prose.split(/^ *Possible values:$/m);
  return rows.match(/(?<=^ {0,8}- )[\w.+-]+(?=:|$)/gm) ?? [];
}

function membersOf(list: string, style: Style): string[] {
  // oclif wraps a long list anywhere.
  if (style === 'oclif') return list.replace(/\s/g, '').split('|');
  if (style === 'optionator') return list.split(/,? or |, /);
  const member = /[,|]/.test(list) ? /"(?:[^"\\]|\\.)*"|[^\s,|][^,|]*/g : /"(?:[^"\\]|\\.)*"|\S+/g;
  return (list.match(member) ?? []).map((each) => each.trim().replace(/^(["'`])(.*)\1$/, '$2'));
}

function withChoices(entry: Entry, choices: string[], style: Style): Entry {
  if (entry.kind === 'option' && entry.isFlag) return entry;
  const listed = withTags(entry, { choices, type: choices.every(isDecimal) ? entry.tags.type : undefined });
  const needsValue = listed.kind === 'option' && (!listed.value || (style === 'oclif' && listed.value === '=<option>'));
  return needsValue ? { ...listed, value: `${listed.value.charAt(0) || ' '}${placeholderFor(listed)}` } : listed;
}

/** `<always|avoid>` lists values, but `<file|glob>` lists kinds of value. */
function fromPlaceholder(option: OptionEntry, style: Style, notify: Notify): OptionEntry {
  const [, joiner, open, list] = /^([ =])([<[]?)([\w.+-]+(?: ?\| ?[\w.+-]+)+)[>\]]?$/.exec(option.value) ?? [];
  if (!list || option.verbatim) return option;
  const choices = list.split(/ ?\| ?/);
  const isCertain = style === 'click' || style === 'citty';
  const nouns = choices.filter((choice) => isValueNoun(choice) || /^[A-Z_]+$/.test(choice) || choice.includes('..'));
  if (
    !isCertain &&
    (nouns.length * 3 >= choices.length || nouns.some((noun) => /^(n|num|number|int|string|path|name)$/i.test(noun)))
  )
    return option;
  if (!isCertain) notify(option, `${nameOf(option)} is taken to accept only ${choices.join(', ')}.`);
  const placeholder = placeholderFor(option);
  const isOptional = open === '[' && (style === 'commander' || style === 'cac');
  return { ...withTags(option, { choices }), value: isOptional ? ` [${placeholder}]` : joiner + placeholder };
}
