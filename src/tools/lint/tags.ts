// Tags that do nothing, or not what they say.

import type { Entry } from '../../read/entries.js';
import type { Source } from '../../read/source.js';
import { isNegatable, takesValue } from '../../spec/elements.js';
import { expectedBy, isNumeric, separated, type TagName, tagApplies, tagRules, valueTypes } from '../../spec/tags.js';
import type { Element, WrittenTag } from '../../spec/types.js';
import { oneOf } from '../../text/prose.js';
import { shortened } from '../../text/terminal.js';
import { faultOf } from '../../values/check.js';
import type { Finding } from './finding.js';
import { misspeltTags } from './misspelt-tags.js';

export function* checkTags(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  const { description } = entry;
  for (const tag of description.tags) {
    const message = whyMisplaced(tag, element) ?? whyUnreadable(tag, element) ?? whyOverruled(tag, element);
    const code = tag.name === 'default' ? 'ignored-default' : 'ignored-tag';
    if (message) yield { ...tag.location, code, message };
    else if (tag.name === 'default') yield* spacedDefault(tag, element);
  }
  yield* misspeltTags(entry, element, source);

  const message = description === element.descriptions[0] && whyChoiceIsImpossible(element);
  const { location } = description.tags.find(({ name }) => name === 'choices') ?? description;
  if (message) yield { ...location, code: 'impossible-choice', message };
}

const tagsOfValues: readonly TagName[] = ['default', 'type', 'range', 'choices', 'separator'];

function whyMisplaced(tag: WrittenTag, element: Element): string | undefined {
  const name = shortened(element.key);
  const written = `[${tag.name}${tag.value && `: ${shortened(tag.value.trim())}`}]`;
  if (!tagApplies(tag.name, element.type))
    return `${name} is a ${element.type}, so ${written} is ignored. Remove it, or move it to an option.`;
  if (tag.name === 'repeatable' && element.type === 'positional' && !element.repeats)
    return `${name} is a positional, so ${written} is ignored. Write ${name}... in the usage.`;
  if (tagsOfValues.includes(tag.name) && !takesValue(element) && !(isNegatable(element) && tag.name === 'default'))
    return `${name} takes no value, so ${written} is ignored. Remove it, or write ${name}=<value>.`;
  if (tag.name === 'range' && element.tags.type && !isNumeric(element.tags))
    return `${name} is no number, so ${written} is ignored. Remove the range or the type.`;
  return undefined;
}

function whyUnreadable(tag: WrittenTag, { key }: Element): string | undefined {
  const [name, value] = [shortened(key), shortened(tag.value.trim())];
  const read = tagRules[tag.name].read(tag.value);
  if (read?.env !== undefined && !/^[\p{L}\d_.-]+$/u.test(read.env)) {
    const [bare = 'NAME'] = /\w+/.exec(value) ?? [];
    return `${name} reads a variable that is named "${shortened(read.env)}". Write one bare name: [env: ${bare}].`;
  }
  if (read) return undefined;
  if (tag.name === 'range')
    return `The range "${value}" cannot be read, so it is not checked. Write it as 1..10, 1.. or ..10.`;
  if (tag.name !== 'type') {
    const fix = tag.name === 'separator' ? 'Put a space in quotes: [separator: " "].' : 'Fill it in, or remove it.';
    return `[${tag.name}: ${value}] is empty, so it is ignored. ${fix}`;
  }
  if (/^(str|string)$/i.test(value)) return undefined;
  return `The type "${value}" is unknown, so ${name} stays a string. Write ${oneOf(Object.keys(valueTypes))}, or remove the tag.`;
}

/** Of two tags with one name, the first counts. */
function whyOverruled(tag: WrittenTag, { key, tags }: Element): string | undefined {
  const counting = new Map(Object.entries(tags));
  // A default in quotes has lost them where it names a choice.
  const bare = (value: unknown) => String(value).replace(/^(["'])(.*)\1$/, '$2');
  const written = Object.entries(tagRules[tag.name].read(tag.value) ?? {});
  const [field] = written.find(([each, value]) => counting.has(each) && bare(counting.get(each)) !== bare(value)) ?? [];
  if (field === undefined) return undefined;
  const kept =
    tag.name === 'range' || tag.name === 'choices' ? 'another' : `"${shortened(String(counting.get(field)))}"`;
  return `This ${tag.name === 'default' ? 'default' : 'tag'} is ignored: ${shortened(key)} already has ${kept}. Keep one of them.`;
}

/** `[default: a, b]` with `[separator: ,]` gives `' b'`. */
function* spacedDefault({ value, location }: WrittenTag, { key, tags }: Element): Iterable<Finding> {
  const members = tags.separator === undefined ? [] : separated(tags, value);
  if (members.every((member) => member === member.trim())) return;
  const fix = shortened(members.map((member) => member.trim()).join(tags.separator));
  const message = `The default of ${shortened(key)} is split only at its separator, so its spaces stay. Write [default: ${fix}].`;
  yield { ...location, code: 'spaced-default', message };
}

function whyChoiceIsImpossible(element: Element): string | undefined {
  const { choices = [], ...others } = element.tags;
  const { separator } = others;
  const pins = element.type === 'option' ? (element.pins ?? []) : [];
  for (const choice of takesValue(element) ? [...choices, ...pins] : []) {
    const refusal = `${shortened(element.key)} refuses its own choice "${shortened(choice)}"`;
    if (faultOf(others, choice))
      return `${refusal}, which is not ${expectedBy(others)}. Remove the choice, or the type or the range.`;
    if (separator !== undefined && choice.includes(separator))
      return `${refusal}, which is split at "${shortened(separator)}". Choose another separator.`;
  }
  const last = choices.at(-1) ?? '';
  return /(^| )or ./.test(last)
    ? `"${shortened(last)}" is read as one choice. Part the choices by commas alone.`
    : undefined;
}
