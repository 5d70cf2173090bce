import { isUpperCase } from '../text.js';
import { flagForm, hasOptionalValue, type OptionDraft, type Reader, type Spelling } from './draft.js';
import { descriptionOf, type Entry } from './entries.js';
import type { Name } from './names.js';
import { readTags, writtenTags } from './tags.js';
import type { ValueForm } from './types.js';

export function declareDescribed(reader: Reader): void {
  // A sentence that happens to start with an option must not fix that option's form, so those come last.
  reader.entries.forEach((entry) => {
    if (!entry.isSentence || entry.heading) describe(reader, entry);
  });
  reader.entries.forEach((entry) => {
    if (entry.isSentence && !entry.heading) describe(reader, entry);
  });
  reader.spellings.forEach((spelling) => {
    if (isOneDashLong(spelling.name)) forgetIfStack(reader, spelling);
  });
}

/** A description of `-vv`, beside one of `-v`, tells of a stack and names nothing new. */
function forgetIfStack(reader: Reader, { name, option }: Spelling): void {
  if (!lettersOf(name).every((letter) => reader.spellings.get(letter)?.form === flagForm)) return;
  (option as OptionDraft).names = option.names.filter((other) => other !== name);
  reader.spellings.delete(name);
}

function describe(reader: Reader, entry: Entry): void {
  const { names, choices } = entry;
  if (!names) return;
  // "-t may be used only with…" speaks of the option that has that name. It is no rival.
  const { text } = names[0] as Name;
  if (entry.isSentence && !names[1] && isShort(text) && !isShort(reader.spellings.get(text)?.option.key ?? text))
    return;
  const option = declare(reader, names, entry.at);
  const written = writtenTags(reader, entry);
  option.tags = { ...(choices && { choices }), ...readTags(reader, written), ...option.tags };
  option.repeatable ||= entry.isCounted || written.some((tag) => tag.name === 'repeatable');
  const heading = entry.heading.toLowerCase();
  const isNewInSection = heading.endsWith(' options') && option.descriptions.at(-1)?.heading !== entry.heading;
  if (isNewInSection && !reader.sections.get(heading)?.push(option.key)) reader.sections.set(heading, [option.key]);
  option.descriptions.push(descriptionOf(reader, entry));
}

/** Adds an option with these names, or adds the names to the option that already has one of them. */
export function declare(reader: Reader, names: Name[], at: number): OptionDraft {
  const keys = keysAmong(names.map((name) => withoutNegation(name.text)));
  const ownerOf = (key: string) => (isShort(key) ? reader.options.get(key) : reader.spellings.get(key)?.option);
  const form = formAmong(names);
  const option = (keys.map(ownerOf).find(Boolean) as OptionDraft | undefined) ?? {
    type: 'option',
    key: keys[0] as string,
    keys: [],
    names: [],
    form,
    negatable: false,
    repeatable: false,
    repeats: false,
    tags: {},
    descriptions: [],
    location: reader.locate(at),
  };
  new Set(keys).forEach((key) => {
    if (!ownerOf(key)) option.keys.push(key);
  });
  reader.options.set(option.key, option);
  if (form !== option.form || hasOptionalValue(form)) spellShortNames(reader, names, option, form);
  names.forEach(({ text }) => {
    const name = withoutNegation(text);
    spell(reader, name, option, option.form, true);
    if (name === text) return;
    spell(reader, text.replace('[no-]', 'no-'), option, flagForm, false);
    option.negatable = option.repeatable = true;
  });
  return option;
}

/** Spells the short names whose form is not the option's. `written` is the form that this description gives. */
function spellShortNames(reader: Reader, names: Name[], option: OptionDraft, written: ValueForm): void {
  // After `--style=WORD`, the line `-p, --style=slash` makes `-p` stand for that value.
  const preset = option.form.kind === 'one' && literalIn(written.placeholder, option.form.placeholder);
  // In `-u, -U NUM, --unified[=NUM]` a bare short name takes no value.
  const spellsOutEach =
    hasOptionalValue(option.form) &&
    names.some((name) => name.form.min || (isShort(name.text) && name.form !== flagForm));
  for (const { text, form } of names) {
    if (isShort(text) && (preset ? form === flagForm : spellsOutEach && form.kind !== 'tuple' && form.kind !== 'list'))
      spell(reader, text, option, form, preset || true);
  }
}

export function isShort(name: string): boolean {
  return [...name.slice(0, 4)].length === 2;
}

export function isOneDashLong(name: string): boolean {
  return name[1] !== '-' && !isShort(name);
}

/** The short names that `-abc` stacks. */
export function lettersOf(stack: string): string[] {
  return [...stack.slice(1)].map((letter) => `-${letter}`);
}

export function withoutNegation(name: string): string {
  return name.replace('[no-]', '');
}

function spell(reader: Reader, name: string, option: OptionDraft, form: ValueForm, implied: boolean | string): void {
  const taken = reader.spellings.get(name);
  if (taken?.option === option || taken?.rival === option) return;
  option.names.push(name);
  if (!taken) reader.spellings.set(name, { name, option, form, implied });
  else if (isShort(name)) taken.rival = option;
}

/** The long names, else the last of the others, as in docopt. */
function keysAmong(names: string[]): string[] {
  const long = names.filter((name) => name[1] === '-');
  return long[0] ? long : names.some(isOneDashLong) ? names.filter(isOneDashLong) : names.slice(-1);
}

/** The form of the first long name that has one. If that name also stands bare, the value is optional. */
function formAmong(names: Name[]): ValueForm {
  const valued = names.filter((name) => name.form !== flagForm);
  const chosen = valued.find((name) => !isShort(name.text)) ?? valued[0];
  if (!chosen) return flagForm;
  return names.some((name) => name.text === chosen.text && name.form === flagForm)
    ? { kind: 'attached', min: 0, placeholder: `[=${chosen.form.placeholder}]` }
    : chosen.form;
}

function literalIn(value: string, placeholder: string): string | false {
  return isUpperCase(placeholder) && value.toUpperCase() !== placeholder && /^[a-z][\w-]*$/.test(value) && value;
}
