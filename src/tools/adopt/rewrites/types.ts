// Types as generators print them: after the description (yargs), or in place of a placeholder (cobra, click, optionator).

import {
  type Entry,
  mapValued,
  type OptionEntry,
  type Page,
  type Style,
  type Tags,
  without,
  withTags,
} from '../page.js';
import { placeholderFor } from '../vocabulary.js';

const int: Tags = { type: 'int' };
const number: Tags = { type: 'number' };
const many: Tags = { repeatable: true };
const commas: Tags = { repeatable: true, separator: ',' };

const typeNames: Partial<Record<Style, [RegExp, Tags][]>> = {
  cobra: [
    [/^u?int\d*$/, int],
    [/^float\d*$/, number],
    [/^u?ints$|^u?int\d*Slice$/, { ...int, ...commas }],
    [/^(strings|bools|\w+Slice|stringTo\w+)$/, commas],
    [/^(stringArray|list|map|filter)$/, many],
  ],
  click: [
    [/^INTEGER( RANGE)?$/, int],
    [/^FLOAT( RANGE)?$/, number],
    [/^FILE(NAME)?$/, { type: 'file' }],
    [/^DIRECTORY$/, { type: 'dir' }],
  ],
  optionator: [
    [/^(\w+::)?Int$/, int],
    [/^(\w+::)?Number$/, number],
    [/^(\[.*\]|Array)$/, commas],
    [/^Object$/, many],
  ],
};

export function carryTypes(page: Page): Page {
  return mapValued(page, (entry) => {
    if (page.style === 'yargs') return fromHint(entry);
    const typed = entry.kind === 'option' && entry.value ? fromPlaceholder(entry, page.style) : entry;
    return page.style === 'click' ? withRange(typed) : typed;
  });
}

function fromHint(entry: Entry): Entry {
  const [hint, type] = [...entry.prose.matchAll(/\[(boolean|string|number|array|count)\]/g)].at(-1) ?? [];
  if (!hint) return entry;
  const typed = withTags(without(entry, hint), type === 'number' ? number : {});
  if (typed.kind !== 'option') return typed;
  if (type === 'boolean') return { ...typed, isFlag: true };
  if (type === 'count') return { ...withTags(typed, many), isFlag: true };
  const placeholder = placeholderFor(typed);
  return { ...typed, value: type === 'array' ? ` ${placeholder.replace('>', '...>')}` : ` ${placeholder}` };
}

function fromPlaceholder(option: OptionEntry, style: Style): OptionEntry {
  const name = option.value.trim();
  if (style === 'cobra' && name === 'count') return { ...withTags(option, many), value: '', isFlag: true };
  const typed = withTags(option, typeNames[style]?.find(([names]) => names.test(name))?.[1] ?? {});
  if (style === 'click') return { ...typed, value: option.value.replace(/ RANGE$/, '') };
  // optionator's brackets mean a list, and `path::String` is a name with its type.
  if (style === 'optionator')
    return {
      ...typed,
      value: ` <${name
        .replace(/[[\]]|::.*/g, '')
        .toLowerCase()
        .replaceAll('|', ' or ')}>`,
    };
  return typed;
}

/** click's `[1<=x<=5]`, `[x>=1]` or `[x<5]`. A range has no open ends, so those stay prose unless the type is `int`. */
function withRange(entry: Entry): Entry {
  const found = /\[(?:(-?[\d.]+)(<=?))?x(?:(>=?)(-?[\d.]+)|(<=?)(-?[\d.]+))\]/.exec(entry.prose);
  if (!found) return entry;
  const [min, isMinOpen] = [found[1] ?? found[4], found[2] === '<' || found[3] === '>'];
  const [max, isMaxOpen] = [found[6], found[5] === '<'];
  if ((isMinOpen || isMaxOpen) && entry.tags.type !== 'int') return entry;
  const range = `${min ? Number(min) + Number(isMinOpen) : ''}..${max ? Number(max) - Number(isMaxOpen) : ''}`;
  return withTags(without(entry, found[0]), { range });
}
