import { nearest } from '../../explain/spelling.js';
import type { Entry } from '../../spec/entries.js';
import type { Source } from '../../spec/source.js';
import type { TagSyntax } from '../../spec/syntax.js';
import { readRange, readTags, writtenTags } from '../../spec/tags.js';
import type { Element } from '../../spec/types.js';
import { shortened } from '../../text.js';
import { takesValue } from '../../values/slots.js';
import type { Finding } from './finding.js';

export function* checkTags(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  for (const tag of writtenTags(source, entry)) {
    const message = whyIgnored(tag, element, source);
    const code = tag.name === 'default' ? 'ignored-default' : 'ignored-tag';
    if (message) yield { ...source.locate(tag.at), code, message };
  }
  if (takesValue(element) && element.tags.default === undefined) yield* misspeltDefault(entry, element, source);
}

function whyIgnored(tag: TagSyntax, element: Element, source: Source): string | undefined {
  if (tag.name === 'env' || tag.name === 'repeatable') return undefined;
  const name = shortened(element.key);
  const value = shortened(tag.value.trim());
  const isNegatable = element.type === 'option' && element.negatable;
  if (!takesValue(element) && !(isNegatable && tag.name === 'default')) {
    return `${name} takes no value, so [${tag.name}: ${value}] is ignored. Remove it, or write ${name}=<value>.`;
  }
  if (tag.name === 'default' && tag.value !== element.tags.default) {
    return `This default is ignored: ${name} already has "${shortened(element.tags.default ?? '')}". Keep one of them.`;
  }
  if (tag.name === 'type' && !readTags(source, [tag]).type && !/^(str|string)$/i.test(value)) {
    return `The type "${value}" is unknown, so ${name} stays a string. Write int or number, or remove the tag.`;
  }
  if (tag.name === 'range' && !readRange(tag.value.trim())) {
    return `The range "${value}" cannot be read, so it is not checked. Write it as 1..10, 1.. or ..10.`;
  }
  return undefined;
}

/** `[default 5]`, `[defualt: 5]`, `(default: 5)` or one that is never closed, but not `(default: the last one)`. */
function* misspeltDefault({ textAt, end }: Entry, { key }: Element, source: Source): Iterable<Finding> {
  const attempts = source.plain
    .slice(textAt, end)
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
    yield { ...source.locate(textAt + index), code: 'ignored-default', message };
    return;
  }
}
