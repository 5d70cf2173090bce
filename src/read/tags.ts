import { type TagName, type Tags, tagRules, tagsOf } from '../spec/tags.js';
import type { WrittenTag } from '../spec/types.js';
import { unquoted } from '../text/words.js';
import type { Source, Span } from './source.js';
import { parseSpan } from './syntax.js';

/** The tags in some prose. Their offsets count from `origin`. */
export function writtenTags(source: Source, prose: Span, origin: number): WrittenTag[] {
  if (!source.plain.slice(prose.start, prose.end).includes('[')) return [];
  const tags: (Span & { name: TagName; valueStart: number })[] = [];
  const opened: (Span & { tag: TagName | null })[] = [];
  for (const bracket of parseSpan('Brackets', source, prose)) {
    if (bracket.kind === 'open') {
      opened.push(bracket);
      continue;
    }
    const open = opened.pop();
    if (!open?.tag) continue;
    // A tag inside another tag's value is part of that value.
    tags.length = tags.findLastIndex(({ start }) => start < open.start) + 1;
    tags.push({ name: open.tag, start: open.start, valueStart: open.end, end: bracket.end });
  }
  return tags.map(({ name, start, valueStart, end }) => ({
    name,
    value: onOneLine(source.plain.slice(valueStart, end - 1)),
    start: start - origin,
    end: end - origin,
    location: source.locate(start),
  }));
}

function onOneLine(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimStart())
    .filter(Boolean)
    .join(' ');
}

export function readTags(source: Source, written: readonly WrittenTag[]): Tags {
  const tags = tagsOf(written);
  const range = written.find(({ name, value }) => name === 'range' && tagRules.range.read(value));
  if (range && (tags.min ?? -Infinity) > (tags.max ?? Infinity))
    source.fail('This range holds no number.', range.location);
  return tags;
}

/** A default in quotes means the choice between them. With no choices it keeps its quotes, as in docopt. */
export function withChosenDefault(tags: Tags): Tags {
  if (!tags.choices || tags.default === undefined || tags.choices.includes(tags.default)) return tags;
  const bare = unquoted(tags.default.trim());
  return bare === tags.default.trim() ? tags : { ...tags, default: bare };
}
