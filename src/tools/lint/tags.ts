import type { Entry } from '../../read/entries.js';
import type { Source } from '../../read/source.js';
import { isNegatable, takesValue } from '../../spec/elements.js';
import { tagRules, valueTypes } from '../../spec/tags.js';
import type { Element, WrittenTag } from '../../spec/types.js';
import { oneOf } from '../../text/prose.js';
import { nearest } from '../../text/spelling.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

export function* checkTags(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  for (const tag of entry.description.tags) {
    const message = whyIgnored(tag, element);
    const code = tag.name === 'default' ? 'ignored-default' : 'ignored-tag';
    if (message) yield { ...tag.location, code, message };
  }
  if (takesValue(element) && element.tags.default === undefined) yield* misspeltDefault(entry, element, source);
}

function whyIgnored(tag: WrittenTag, element: Element): string | undefined {
  if (['env', 'repeatable', 'hidden', 'deprecated'].includes(tag.name)) return undefined;
  const name = shortened(element.key);
  const value = shortened(tag.value.trim());
  if (!takesValue(element) && !(isNegatable(element) && tag.name === 'default')) {
    return `${name} takes no value, so [${tag.name}: ${value}] is ignored. Remove it, or write ${name}=<value>.`;
  }
  if (tag.name === 'default' && tag.value !== element.tags.default) {
    return `This default is ignored: ${name} already has "${shortened(element.tags.default ?? '')}". Keep one of them.`;
  }
  if (tag.name === 'type' && !tagRules.type.read(tag.value) && !/^(str|string)$/i.test(value)) {
    return `The type "${value}" is unknown, so ${name} stays a string. Write ${oneOf(Object.keys(valueTypes))}, or remove the tag.`;
  }
  if (tag.name === 'range' && !tagRules.range.read(tag.value)) {
    return `The range "${value}" cannot be read, so it is not checked. Write it as 1..10, 1.. or ..10.`;
  }
  return undefined;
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
