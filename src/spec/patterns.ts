// Turns the items of the usage into pattern trees.

import { isUpperCase } from '../text.js';
import { type Draft, flagForm, type Reader } from './draft.js';
import { bindValue, spellingsOf } from './pattern-options.js';
import { sectionKeys } from './shortcuts.js';
import type { GroupItem, Item, OptionItem, WordItem } from './syntax.js';
import type { Branch, Leaf, Pattern, UsageLine } from './types.js';

export function usageLine(reader: Reader, { parts, text, at }: GroupItem): UsageLine {
  const pattern = branch(reader, 'sequence', sequence(reader, parts), at);
  const shown = text.includes('\n') ? realigned(text, reader.columnAt(at)) : text;
  return { pattern, text: shown.trimEnd(), location: pattern.location };
}

function realigned(text: string, margin: number): string {
  return text.replace(/\n[ \t]*/g, (wrap) => '\n'.padEnd(Math.max(3, wrap.length - margin)));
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
  const { at } = item;
  let copied = 0;
  spellingsOf(reader, item).forEach((spelling) => {
    const { option, form } = spelling;
    const leaf: Draft<Leaf> = { type: 'option', key: option.key, location: reader.locate(at) };
    nodes.push(option.repeatable ? branch(reader, 'repeat', [leaf], at) : leaf);
    // A flag has no value to bind, and a placeholder after `=` says all.
    const isPlain = form === flagForm || (form.kind === 'one' && item.value?.text[0] === '<');
    if (!isPlain) copied = bindValue(reader, items, index, spelling, leaf);
    if (!leaf.pins) reader.unpinned.add(option.key);
  });
  return copied;
}

function word(reader: Reader, { text, at, isLiteral }: WordItem): Pattern {
  const location = reader.locate(at);
  if (text === 'options') {
    reader.hasShortcut = true;
    return { type: 'shortcut', keys: reader.unreached, location };
  }
  const isPositional =
    (text[0] === '<' && text.endsWith('>')) || (!isLiteral && (isUpperCase(text) || reader.barePositionals.has(text)));
  return { type: isPositional ? 'positional' : 'command', key: text, location };
}

function group(reader: Reader, { text, parts, at }: GroupItem, previous: Item | undefined): Pattern {
  if (text[0] !== '[') return together(reader, sequence(reader, parts), at);
  const first = parts[0];
  // The brackets of `MODE[,MODE]` spell out the rest of one word, so they must not take the next one.
  if (previous?.kind === 'word' && previous.end === at && first?.kind === 'word')
    first.isLiteral = /^[,@:=.]/.test(first.text);
  let keys = parts[1] && sectionKeys(reader, parts);
  const children = keys ? [] : sequence(reader, parts);
  if (children.length === 1 && children[0]?.type === 'shortcut') keys = children[0].keys;
  return keys ? { type: 'shortcut', keys, location: reader.locate(at) } : branch(reader, 'optional', children, at);
}
