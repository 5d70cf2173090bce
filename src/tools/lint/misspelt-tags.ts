// Prose that was meant as a tag.

import type { Entry } from '../../read/entries.js';
import type { Source } from '../../read/source.js';
import { takesValue } from '../../spec/elements.js';
import { type TagName, tagApplies, tagOpenedBy, tagRules } from '../../spec/tags.js';
import type { Element } from '../../spec/types.js';
import { nearest } from '../../text/spelling.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

export function* misspeltTags(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  if (takesValue(element) && element.tags.default === undefined) yield* misspeltDefault(entry, element, source);
  yield* otherMisspeltTags(entry, element, source);
}

/** `[default 5]`, `[defualt: 5]`, `(default: 5)` or one that is never closed, but not `(default: the last one)`. */
function* misspeltDefault({ proseStart, end }: Entry, { key }: Element, source: Source): Iterable<Finding> {
  const attempts = source.plain
    .slice(proseStart, end)
    .matchAll(/([[({<]) ?([a-z]{6,8})\b(\s?[:=]\s*|\s+)([^[\](){}]{0,80})/gi);
  for (const { 1: open, 2: word = '', 3: sign = '', 4: rest = '', index } of attempts) {
    const value = rest
      .replace(/>.*/s, '')
      .trim()
      .replace(/^(is|to) /, '')
      .replace(/\s+/g, ' ');
    const isDefault = /^defaults?$/i.test(word) || (sign.includes(':') && nearest(word, ['default']).length > 0);
    const isValue = value !== '' && (!value.includes(' ') || (open === '[' && sign.trim() !== ''));
    if (!isDefault || !isValue) continue;
    const bare = value.replace(/^(["'`])(.*)\1$/, '$2');
    const message = `This default is ignored, so ${shortened(key)} has none. If it is meant as a value, write [default: ${bare}].`;
    yield { ...source.locate(proseStart + index), code: 'ignored-default', message };
    return;
  }
}

const openings = Object.values(tagRules).flatMap((rule) => rule.openings.map((opening) => opening.replace(':', '')));

/** `[hiden]`, `[hidden: true]`, `[type=int]`, `[env var: PORT]`, `[$PORT]` and `(choices: a, b)`, but not the remark `(hidden)`. */
function* otherMisspeltTags(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  const { proseStart, end, description } = entry;
  const attempts = source.plain
    .slice(proseStart, end)
    .matchAll(/(?<!\S)([[(]) ?(?:([a-z]{3,12}(?: [a-z]{3,8})?) ?(?:[:=]([^[\]()]{1,200}))?|\$(\w{1,80}))[\])]/gi);
  const written = new Set(description.tags.map(({ name }) => name));
  for (const { 0: attempt, 1: open, 2: words, 3: given, 4: variable, index } of attempts) {
    const value = given ?? variable;
    const name = open === '[' ? meantTag(words ?? 'env', value) : given && tagOpenedBy(`${words}:`);
    if (!name || name === 'default' || written.has(name) || !wouldCount(name, value ?? '', element)) continue;
    const tag = tagOpenedBy(`${name}:`) && value ? `${name}: ${value.trim().replace(/\s+/g, ' ')}` : name;
    const message = `"${shortened(attempt.replace(/\s+/g, ' '))}" is prose, and no tag. If it is meant as one, write [${shortened(tag, 120)}].`;
    yield { ...source.locate(proseStart + index), code: 'ignored-tag', message };
  }
}

function meantTag(words: string, value: string | undefined): TagName | undefined {
  const lower = words.toLowerCase();
  const [meant = ''] = lower.startsWith('env')
    ? ['env']
    : openings.includes(lower)
      ? [lower]
      : nearest(lower, openings);
  const isSlip = meant === 'env' || Math.abs(meant.length - lower.length) <= 2;
  return isSlip ? (tagOpenedBy(meant) ?? (value === undefined ? undefined : tagOpenedBy(`${meant}:`))) : undefined;
}

/** Whether the right spelling would change anything. */
function wouldCount(name: TagName, value: string, element: Element): boolean {
  const read = tagRules[name].read(value);
  if (!read || !tagApplies(name, element.type) || Object.keys(read).some((field) => field in element.tags))
    return false;
  if (name === 'repeatable') return element.type === 'option' && !element.repeats;
  if (name === 'env') return /^\s*\$?\w+\s*(=|$)/.test(value);
  return name === 'hidden' || name === 'deprecated' || takesValue(element);
}
