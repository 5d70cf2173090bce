import { valueTypes } from '../../../spec/tags.js';
import {
  type Entry,
  mapValued,
  type Notify,
  nameOf,
  optionsOf,
  type Page,
  type Style,
  without,
  withTags,
} from '../page.js';
import { booleanOf, isLiteral, type PrintedDefault, printedDefault } from '../printed-default.js';

/** One word that describes a default, or computes it. */
const noValue =
  /^(none|null|nil|undefined|unset|empty|nothing|unlimited|infinity|random|current|dynamic|cwd|pwd|std(in|out|err))$|^[!(<{]|[$%`<]|process\.|\(\)/i;

/** What stands for no default at all. */
const absent = /^((map)?\[\]|\{\}|""|''|null|undefined|None|)$/;
/** There, an option with a value may default to `true` or `false`, which are not those strings. */
const stylesOfJavaScript: Style[] = ['commander', 'yargs', 'cac', 'sade'];
/** These print a default as it is, so one word is no guess. */
const stylesWithoutQuotes: Style[] = ['cac', 'sade', 'citty', 'optionator', 'cobra'];

/** A printed default becomes `[default: …]` if it is a value that the entry accepts. Otherwise it stays as prose. */
export function carryDefaults(page: Page, notify: Notify): Page {
  // An author who writes for docopt knows the tag, and has applied any other default in code.
  const keepsMeaning =
    page.style === 'docopt' &&
    (isUsageBelowHeading(page) || optionsOf(page).some(({ prose }) => /\[default: /i.test(prose)));
  return mapValued(page, (entry) => {
    const printed = printedDefault(entry.prose);
    if (!printed) return entry;
    if (entry.kind === 'option' && (!entry.value || entry.value === '...'))
      return ofFlag(entry, entry.names.join(), printed);
    if (page.style === 'docopt' && printed.form === 'tag')
      return withTags(without(entry, printed.whole), { default: printed.text });
    if (page.style === 'docopt' && printed.form === 'sentence') return asProse(entry, printed);
    if (keepsMeaning) {
      notify(entry, `${nameOf(entry)} has no default. If it should, write [default: ${printed.text.trim()}].`);
      return asProse(entry, printed);
    }
    const text = printed.text.trim();
    if (absent.test(text) || (text === 'false' && stylesOfJavaScript.includes(page.style))) {
      if (/^["']/.test(text)) notify(entry, `The default of ${nameOf(entry)} was an empty string. It is now null.`);
      // The author may have said in words what happens instead.
      const rest = without(entry, printed.whole);
      const described = printedDefault(rest.prose);
      return described ? asProse(rest, described) : rest;
    }
    const value = valueIn(text, printed.form, entry, page.style);
    if (value === undefined || !accepts(entry, value)) {
      notify(
        entry,
        `The default of ${nameOf(entry)} is no value that a tag can hold. It stays as prose, so apply it in code.`,
      );
      return asProse(entry, printed);
    }
    if (/^(\/(home|Users|root|tmp)\/|[A-Z]:\\)/.test(value))
      notify(entry, `The default of ${nameOf(entry)} looks like a path of one machine.`);
    else if (
      page.style === 'docopt' ||
      !(isLiteral(text) || printed.form === 'tag' || entry.tags.choices || stylesWithoutQuotes.includes(page.style))
    )
      notify(entry, `"${value}" is taken for the default value of ${nameOf(entry)}.`);
    return withTags(without(entry, printed.whole), { default: value });
  });
}

function isUsageBelowHeading({ blocks, patterns }: Page): boolean {
  return blocks.find(({ kind }) => kind === 'usage')?.origin.line !== patterns[0]?.origin.line;
}

function ofFlag(flag: Entry, names: string, printed: PrintedDefault): Entry {
  const isOn = booleanOf(printed.text);
  if (names.includes('[no-]') && isOn !== undefined)
    return withTags(without(flag, printed.whole), { default: String(isOn) });
  // cac prints the default of the positive name beside `--no-color`.
  if (isOn === false || printed.text === '0' || (isOn && names.includes('--no-'))) return without(flag, printed.whole);
  return printed.form === 'tag' ? asProse(flag, printed) : flag;
}

function valueIn(text: string, form: PrintedDefault['form'], entry: Entry, style: Style): string | undefined {
  if (text.startsWith('[')) {
    // yargs wraps a long list anywhere.
    const members =
      text
        .replace(/\s+/g, (space) => (style === 'yargs' && text.length > 70 ? '' : space))
        .slice(1, -1)
        .match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? [];
    const values = members.map(unquoted);
    const isList = entry.kind !== 'option' || entry.tags.repeatable;
    return values.some((value) => /\s/.test(value)) || (values.length > 1 && !isList)
      ? undefined
      : values.join(entry.tags.separator ?? ' ');
  }
  if (isLiteral(text)) return entry.tags.repeatable && /\s/.test(text) ? undefined : unquoted(text);
  if (entry.tags.choices?.includes(text)) return text;
  if (form === 'sentence' || noValue.test(text)) return undefined;
  if (text === 'true' && stylesOfJavaScript.includes(style)) return undefined;
  // yargs prints each value as JSON, so anything else was written for the reader.
  if (style === 'yargs' && form === 'tag') return undefined;
  const mostWords = form === 'tag' && style !== 'meow' ? 2 : 1;
  return text.split(/\s+/).length <= mostWords && !/^(the|an?|current|no|all) /i.test(text) ? text : undefined;
}

function unquoted(text: string): string {
  if (text.startsWith('"')) return text.slice(1, -1).replace(/\\(["\\])/g, '$1');
  return text.replace(/^(['`])(.*)\1$/, '$2');
}

function accepts({ tags: { type, choices, range, repeatable, separator } }: Entry, value: string): boolean {
  const [min, max] = range?.split('..') ?? [];
  const isValid = (member: string) =>
    (!choices || choices.includes(member)) &&
    (!type || valueTypes[type].check(member) === 'valid') &&
    !(min && Number(member) < Number(min)) &&
    !(max && Number(member) > Number(max));
  const canBeWritten = value === value.trim() && !/[[\]\n]|\\[nrtu]/.test(value.replace(/\[[^[\]]*\]/g, ''));
  return canBeWritten && (repeatable ? value.split(separator ?? ' ') : [value]).every(isValid);
}

/** The library would read `[default: …]`, and the linter takes `(default: word)` for a misspelt tag. */
function asProse(entry: Entry, { whole, text, form }: PrintedDefault): Entry {
  const words = text.trim().replace(/^\((.*)\)$/, '$1');
  const isOneWord = !/\s/.test(words.replace(/[[\](){}>].*/s, '').trim());
  if (!/^[[(]/.test(whole) || (whole.startsWith('(') && !isOneWord)) return entry;
  const aside = isOneWord || form !== 'tag' ? `(by default ${words})` : `(default: ${words})`;
  return { ...entry, prose: entry.prose.replace(whole, () => aside) };
}
