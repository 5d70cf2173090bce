// Makes options of their descriptions. Those that share a long name are one option.

import { flagForm, hasOptionalValue } from '../spec/elements.js';
import { isOneDashLong, isShort, lettersOf, negationOf } from '../spec/option-names.js';
import { spellingOf } from '../spec/scope.js';
import type { Location, OptionSpec, SpecialName, ValueForm } from '../spec/types.js';
import { isUpperCase } from '../text/words.js';
import type { OptionEntry } from './entries.js';
import type { Name } from './names.js';
import type { Source } from './source.js';
import { readTags } from './tags.js';

/** The options so far, by key, and the key of the first option that took each name. */
interface Table {
  options: Map<string, OptionSpec>;
  keyOfName: Map<string, string>;
}

export function describeOptions(source: Source, entries: readonly OptionEntry[]): OptionSpec[] {
  const table: Table = { options: new Map(), keyOfName: new Map() };
  // A sentence that happens to start with an option must not fix that option's form, so those come last.
  const isStray = (entry: OptionEntry) => entry.isSentence && entry.description.heading === '';
  for (const entry of [...entries.filter((each) => !isStray(each)), ...entries.filter(isStray)]) {
    if (isMentionOfShortName(table, entry)) continue;
    const { tags, location } = entry.description;
    const described = { ...(entry.choices && { choices: entry.choices }), ...readTags(source, tags) };
    const isRepeatable = entry.isCounted || tags.some(({ name }) => name === 'repeatable');
    for (const [at, names] of withOppositesApart(entry.names).entries()) {
      const option = withNames(table, names, location);
      // A variable that turned an option on must not turn its opposite on too.
      const { env: _, default: __, ...shared } = described;
      table.options.set(option.key, {
        ...option,
        tags: { ...(at === 0 ? described : shared), ...option.tags },
        repeatable: option.repeatable || isRepeatable,
        descriptions: [...option.descriptions, entry.description],
      });
    }
  }
  return [...table.options.values()].map((option) => withoutStacks(table, option));
}

/** An option that has no description, as a pattern names it. */
export function undescribedOption(name: Name, location: Location): OptionSpec {
  return withNames({ options: new Map(), keyOfName: new Map() }, [name], location);
}

export function withoutNegation(name: string): string {
  return name.replace('[no-]', '');
}

/** The option as `--[no-]name` makes it. The last of its uses counts, so it may have any number. */
export function withNegation(option: OptionSpec, name: string): OptionSpec {
  const negation: SpecialName = { name: negationOf(name), form: flagForm, implied: false };
  if (option.names.includes(negation.name)) return option;
  const [names, specialNames] = [
    [...option.names, negation.name],
    [...option.specialNames, negation],
  ];
  return { ...option, names, specialNames, negatable: true, repeatable: true };
}

/** "-t may be used only with…" speaks of the option that has that name, and is no rival of it. */
function isMentionOfShortName({ keyOfName }: Table, { isSentence, names: [first, second] }: OptionEntry): boolean {
  if (!isSentence || !first || second || !isShort(first.text)) return false;
  return !isShort(keyOfName.get(first.text) ?? first.text);
}

/** `--cache, --no-cache` are two flags. The other names go with the positive one. */
function withOppositesApart(names: Name[]): Name[][] {
  const negations = new Set(names.filter(({ text }) => text.startsWith('--')).map(({ text }) => negationOf(text)));
  const negative = names.filter(({ text }) => negations.has(text));
  return negative.length > 0 ? [names.filter(({ text }) => !negations.has(text)), negative] : [names];
}

/** A new option with these names, or the option that has one of them already, with the others added. */
function withNames({ options, keyOfName }: Table, written: Name[], location: Location): OptionSpec {
  const ownerOf = (key: string) => options.get(isShort(key) ? key : (keyOfName.get(key) ?? key));
  const keys = keysAmong(written.map(({ text }) => withoutNegation(text)));
  const form = formAmong(written);
  const known = keys.map(ownerOf).find(Boolean) ?? emptyOption(keys[0] ?? '', form, location);

  const names = new Set(known.names);
  const specialNames = [...known.specialNames];
  let { negatable } = known;
  const add = (name: string, special?: Omit<SpecialName, 'name'>) => {
    // Only a short name can be claimed twice, which makes it ambiguous.
    if (names.has(name) || (keyOfName.has(name) && !isShort(name))) return;
    if (!keyOfName.has(name)) keyOfName.set(name, known.key);
    names.add(name);
    if (special) specialNames.push({ name, ...special });
  };
  const newKeys = [...new Set(keys)].filter((key) => !ownerOf(key));
  for (const special of specialShortNames(written, form, known.form)) add(special.name, special);
  for (const { text } of written) {
    const name = withoutNegation(text);
    add(name);
    if (name === text) continue;
    add(negationOf(name), { form: flagForm, implied: false });
    negatable = true;
  }
  const repeatable = known.repeatable || negatable;
  return { ...known, keys: [...known.keys, ...newKeys], names: [...names], specialNames, negatable, repeatable };
}

function emptyOption(key: string, form: ValueForm, location: Location): OptionSpec {
  const lists = { keys: [], names: [], specialNames: [], descriptions: [] };
  return {
    type: 'option',
    key,
    ...lists,
    form,
    negatable: false,
    repeatable: false,
    repeats: false,
    tags: {},
    location,
  };
}

/** GNU's two ways to give a short name another form than its option's. */
function specialShortNames(names: Name[], written: ValueForm, own: ValueForm): SpecialName[] {
  const shorts = names.filter(({ text }) => isShort(text));
  // After `--style=WORD`, the line `-p, --style=slash` makes `-p` stand for that value.
  if (own.kind === 'one' && isLiteralFor(written.placeholder, own.placeholder)) {
    const bare = shorts.filter(({ form }) => form.kind === 'flag');
    return bare.map(({ text, form }) => ({ name: text, form, implied: written.placeholder }));
  }
  // In `-u, -U NUM, --unified[=NUM]` each short name has the form that is written after it.
  const spellsOutEach =
    hasOptionalValue(own) &&
    (names.some(({ form }) => form.min > 0) || shorts.some(({ form }) => form.kind !== 'flag'));
  const single = spellsOutEach ? shorts.filter(({ form }) => form.kind !== 'tuple' && form.kind !== 'list') : [];
  return single.map(({ text, form }) => ({ name: text, form, implied: true }));
}

function isLiteralFor(value: string, placeholder: string): boolean {
  return (
    value !== placeholder &&
    isUpperCase(placeholder) &&
    value.toUpperCase() !== placeholder &&
    /^[a-z][\w-]*$/.test(value)
  );
}

/** The long names, else the last of the others, as in docopt. */
function keysAmong(names: string[]): string[] {
  const long = names.filter((name) => name.startsWith('--'));
  if (long.length > 0) return long;
  return names.some(isOneDashLong) ? names.filter(isOneDashLong) : names.slice(-1);
}

/** The form of the first long name that has one. If that name also stands bare, the value is optional. */
function formAmong(names: Name[]): ValueForm {
  const valued = names.filter(({ form }) => form.kind !== 'flag');
  const chosen = valued.find(({ text }) => !isShort(text)) ?? valued[0];
  if (!chosen) return flagForm;
  const alsoStandsBare = names.some(({ text, form }) => text === chosen.text && form.kind === 'flag');
  return alsoStandsBare ? { kind: 'attached', min: 0, placeholder: `[=${chosen.form.placeholder}]` } : chosen.form;
}

/** A description of `-vv`, beside one of `-v`, tells of a stack and names nothing new. */
function withoutStacks({ options, keyOfName }: Table, option: OptionSpec): OptionSpec {
  const isFlag = (name: string) => {
    const owner = options.get(keyOfName.get(name) ?? '');
    return owner !== undefined && spellingOf(owner, name).form.kind === 'flag';
  };
  const isStack = (name: string) => isOneDashLong(name) && lettersOf(name).every(isFlag);
  return option.names.some(isStack) ? { ...option, names: option.names.filter((name) => !isStack(name)) } : option;
}
