// Turns the items of the usage into pattern trees.

import { isUpperCase } from '../text.js';
import { flagForm, type Reader } from './draft.js';
import { copyOf, pinsOf, spellingsOf } from './pattern-options.js';
import type { GroupItem, Item, OptionItem, WordItem } from './syntax.js';
import type { Branch, Leaf, OptionSpec, Pattern, UsageLine } from './types.js';

export function usageLine(reader: Reader, { parts, text, at }: GroupItem): UsageLine {
  const pattern = branch(reader, 'sequence', sequence(reader, parts), at);
  const realigned = (wrap: string) => '\n'.padEnd(Math.max(3, wrap.length - reader.columnAt(at)));
  const shown = text.includes('\n') ? text.replace(/\n[ \t]*/g, realigned) : text;
  return { pattern, text: shown.trimEnd(), location: pattern.location };
}

function branch(reader: Reader, type: Branch['type'], children: Pattern[], at: number): Branch {
  return { type, children, location: reader.locate(at) };
}

function together(reader: Reader, nodes: Pattern[], at: number): Pattern {
  return nodes.length === 1 ? (nodes[0] as Pattern) : branch(reader, 'sequence', nodes, at);
}

function sequence(reader: Reader, items: Item[]): Pattern[] {
  const nodes: Pattern[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const { at } = item;
    const start = nodes.length;
    if (item.kind === 'name') index += addOption(reader, items, index, nodes);
    else if (item.kind === 'word') nodes.push(word(reader, item));
    else if (item.kind === 'group') nodes.push(group(reader, item, items[index - 1]));
    else {
      const alternatives = item.parts.map((parts) => together(reader, sequence(reader, parts), at));
      nodes.push(branch(reader, item.kind, alternatives, at));
    }
    if (item.dots) nodes.push(branch(reader, 'repeat', [together(reader, nodes.splice(start), at)], at));
  }
  return nodes;
}

/** Returns how many of the items after it belong to the option. */
function addOption(reader: Reader, items: Item[], index: number, nodes: Pattern[]): number {
  const item = items[index] as OptionItem;
  const { value, at } = item;
  let copy: Item[] = [];
  for (const { name, option, form } of spellingsOf(reader, item)) {
    const leaf: Leaf = { type: 'option', key: option.key, location: reader.locate(at) };
    nodes.push(option.repeatable ? branch(reader, 'repeat', [leaf], at) : leaf);
    // In `-ofile` the rest of the stack is the value.
    const isAttached = value || !item.text.endsWith(name.slice(2) || name.slice(1));
    if (form !== flagForm && !(isAttached && form.kind === 'one'))
      copy = copyOf(form, items, index, Boolean(isAttached));
    // In `-f <file>...` the dots are the option's, unless it takes a list.
    for (const part of copy) item.dots ||= form.kind !== 'list' && part.dots;
    const written = form !== flagForm && form.min < 2 && (value?.value ?? copy[0]);
    const pins = written && pinsOf(written, option.tags.choices);
    if (pins) pin(reader, option, Object.assign(leaf, { pins, mayBeBare: value?.kind === 'optional' }));
    else reader.unpinned.add(option.key);
  }
  return copy.length;
}

function pin(reader: Reader, { key, tags }: OptionSpec, leaf: Leaf & { pins: string[] }): void {
  for (const pin of leaf.pins) {
    if (tags.choices?.includes(pin) === false)
      reader.fail(`"${pin}" is not among the choices of ${key}.`, leaf.location);
    reader.pinned.set(key, (reader.pinned.get(key) ?? new Set<string>()).add(pin));
  }
}

function word(reader: Reader, { text, at, isLiteral }: WordItem): Pattern {
  const location = reader.locate(at);
  if (text === 'options') return { type: 'shortcut', keys: reader.unreached, location };
  const isPositional =
    (text[0] === '<' && text.endsWith('>')) || (!isLiteral && (isUpperCase(text) || reader.barePositionals.has(text)));
  return { type: isPositional ? 'positional' : 'command', key: text, location };
}

function group(reader: Reader, { text, parts, at }: GroupItem, previous: Item | undefined): Pattern {
  if (text[0] !== '[') return together(reader, sequence(reader, parts), at);
  const heading = parts
    .map((part) => part.text)
    .join(' ')
    .toLowerCase();
  let keys: readonly string[] | undefined = heading.endsWith(' options') ? reader.sections.get(heading) : undefined;
  // The brackets of `MODE[,MODE]` spell out the rest of one word, so they must not take the next one.
  const [first] = parts;
  if (previous?.kind === 'word' && previous.end === at && first?.kind === 'word')
    first.isLiteral = /^[,@:=.]/.test(first.text);
  const children = keys ? [] : sequence(reader, parts);
  if (children.length === 1 && children[0]?.type === 'shortcut') keys = children[0].keys;
  return keys ? { type: 'shortcut', keys, location: reader.locate(at) } : branch(reader, 'optional', children, at);
}
