import { parse, Tags as TagsRule } from '../../grammar/parser.js';
import { isDecimal } from '../text.js';
import type { Draft } from './draft.js';
import type { Entry } from './entries.js';
import type { Source } from './source.js';
import type { TagSyntax } from './syntax.js';
import type { Tags } from './types.js';

/** The tags of an entry as they are written, with offsets into the source. */
export function writtenTags(source: Source, entry: Entry): TagSyntax[] {
  const prose = source.plain.slice(entry.textAt, entry.end);
  const tags = prose.includes('[') ? parse(prose, { startRule: TagsRule }) : [];
  for (const tag of tags) {
    tag.at += entry.textAt;
    // A space at the very end stays, since docopt keeps it: `[default: , ]`.
    tag.value = tag.value
      .split('\n')
      .flatMap((line) => line.trimStart() || [])
      .join(' ');
  }
  return tags;
}

/** Of two tags with one name the first counts. One that cannot be read is prose, as it is to docopt. */
export function readTags(source: Source, written: TagSyntax[]): Tags {
  const tags: Draft<Tags> = {};
  let range: Tags | undefined;
  for (const { name, value, at } of written) {
    const text = value.trim();
    if (name === 'default') tags.default ??= value;
    if (name === 'type' && /^(int|integer)$/i.test(text)) tags.type ??= 'int';
    if (name === 'type' && /^(number|float)$/i.test(text)) tags.type ??= 'number';
    if (name === 'env' && /^[^=]/.test(text)) tags.env ??= text.split('=')[0]?.trim();
    if (name === 'choices' && /[^\s,]/.test(text)) tags.choices ??= text.match(/[^\s,]+/g) as string[];
    if (name === 'range') range ??= readRange(text);
    if ((range?.min as number) > (range?.max as number)) source.fail('This range holds no number.', at);
  }
  return range ? { type: 'number', ...tags, ...range } : tags;
}

export function readRange(text: string): Pick<Tags, 'min' | 'max'> | undefined {
  const bounds = text.split('..').map((bound) => bound.trim());
  const [min, max] = bounds;
  return bounds.length === 2 && (min || max) && bounds.every((bound) => !bound || isDecimal(bound))
    ? { ...(min && { min: Number(min) }), ...(max && { max: Number(max) }) }
    : undefined;
}
