// Turns the items of the usage into pattern trees.

import { isUpperCase } from '../text.js';
import { flagForm, type Reader } from './draft.js';
import { copyOf, pinsOf, spellingsOf } from './pattern-options.js';
import type { GroupItem, Item, OptionItem, WordItem } from './syntax.js';
import type { Branch, Leaf, Pattern, UsageLine } from './types.js';

export function usageLine(reader: Reader, { parts, text, at }: GroupItem): UsageLine {
  const pattern = branch(reader, 'sequence', sequence(reader, parts), at);
  const margin = reader.columnAt(at);
  const realigned = (wrap: string) => '\n'.padEnd(Math.max(3, wrap.length - margin));
  return { pattern, text: text.trimEnd().replace(/\n[ \t]*/g, realigned), location: pattern.location };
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
    if (form === flagForm) continue;
    // In `-ofile` the rest of the stack is the value.
    copy = copyOf(form, items, index, Boolean(value) || !item.text.endsWith(name.slice(2) || name.slice(1)));
    // In `-f <file>...` the dots are the option's, unless it takes a list.
    item.dots ||= form.kind !== 'list' && copy.some((part) => part.dots);
    const written = value?.value ?? copy[0];
    const { choices } = option.tags;
    const pins = form.min < 2 && written && pinsOf(written, choices);
    if (!pins) continue;
    const stray = pins.find((pin) => choices && !choices.includes(pin));
    if (stray) reader.fail(`"${stray}" is not among the choices of ${option.key}.`, at);
    Object.assign(leaf, { pins, mayBeBare: value?.kind === 'optional' });
  }
  return copy.length;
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
