// Words and dots of the usage that are read otherwise than they look.

import { titleIn } from '../../read/ownership.js';
import type { ReadHelp } from '../../read/read.js';
import { type GroupItem, hasDots, type Item, itemsWithin, type WordItem } from '../../read/syntax.js';
import { elementsOf, holdsMany } from '../../spec/elements.js';
import { leavesOf } from '../../spec/tree.js';
import type { Element } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding, Problem } from './finding.js';
import { isRemark, withoutInnerDots } from './spellings.js';

interface Context {
  plain: string;
  /** Commands and positionals by key, and options by each name. */
  elements: ReadonlyMap<string, Element>;
  /** The titles of the sections that shortcuts name. */
  sections: ReadonlySet<string | undefined>;
}

export function* checkUsageWords({ syntax, source, spec }: ReadHelp): Iterable<Finding> {
  const namesOf = (element: Element) => (element.type === 'option' ? element.names : [element.key]);
  const leaves = spec.usage.flatMap(({ pattern }) => leavesOf(pattern));
  const context: Context = {
    plain: source.plain,
    elements: new Map(elementsOf(spec).flatMap((element) => namesOf(element).map((name) => [name, element]))),
    sections: new Set(leaves.map((leaf) => (leaf.type === 'shortcut' ? leaf.section : undefined))),
  };
  const items = syntax.flatMap((pattern) => itemsWithin(pattern.items));
  for (const [at, item] of items.entries()) {
    const problem =
      item.kind === 'group'
        ? problemOfGroup(item, context)
        : item.kind === 'word' && problemOfWord(item, items[at - 1], context);
    if (problem) yield { ...source.locate(item.start), ...problem };
  }
}

function problemOfGroup(group: GroupItem, { elements, sections }: Context): Problem | undefined {
  const { items, isOptional } = group;
  const [first] = items;
  if (hasDots(group) && items.length === 1 && items.every(hasDots))
    return idleDots('The dots after this group do nothing: what it holds repeats already. Remove them.');
  if (!first || !isUndescribedCommand(elements.get(first.text))) return undefined;

  const word = shortened(first.text);
  if (items.length === 1 && !isOptional && isRemark(word)) {
    const message = `"${word}" is read as a command that must be typed. Move the remark to a description, or after a #.`;
    return { code: 'stray-remark', message };
  }
  const title = isOptional ? titleIn(items) : undefined;
  if (title && !sections.has(title) && items.every(({ kind }) => kind === 'word')) {
    const message = `No options stand under a heading "${shortened(title)}:", so ${word} is read as a command. Add the heading, or write [options].`;
    return { code: 'unknown-section', message };
  }
  const isRepeated = hasDots(group) && items.length === 1;
  return isRepeated ? valueAsCommand(word) : undefined;
}

function problemOfWord(item: WordItem, previous: Item | undefined, { plain, elements }: Context): Problem | undefined {
  const { text, dotsEnd } = item;
  const word = shortened(text);
  // In `--ink=(red|blue|...)` they hint at more values, and are no command.
  if (text === '...' && elements.has(text)) {
    const [, name] = /^<?([\w-]+)/.exec(plain.slice(item.end, item.end + 60)) ?? [];
    const fix = name ? `Write <${name}>... for many values.` : 'Put them after what repeats.';
    return idleDots(`These dots follow nothing, so they are a command. ${fix}`);
  }
  if (/[^.]\.\.$|…$|^…/.test(text) && (elements.has(text) || text[0] === '<'))
    return idleDots(`"${word}" is one word, and nothing repeats. Write three dots: "...".`);
  if (previous?.dotsEnd === item.start)
    return idleDots(
      `The dots before ${word} repeat what stands before them. Put dots after what repeats, and then a space.`,
    );

  // The word is the value of an option, or else an element itself.
  const element = elements.get(text) ?? (previous?.kind === 'option' ? elements.get(previous.name) : undefined);
  const placeholder = withoutInnerDots(text);
  if (placeholder && element && !holdsMany(element)) {
    const name = shortened(placeholder);
    return idleDots(`These dots are part of a name, so ${word} takes one word. Write ${name}... for many.`);
  }
  return dotsEnd !== undefined && isUndescribedCommand(element) ? valueAsCommand(word) : undefined;
}

function isUndescribedCommand(element: Element | undefined): boolean {
  return element?.type === 'command' && element.descriptions.length === 0 && /^\p{L}/u.test(element.key);
}

function valueAsCommand(word: string): Problem {
  const message = `"${word}" is a command, so only that very word can repeat here. Write <${word}> for values, or describe the command.`;
  return { code: 'value-as-command', message };
}

function idleDots(message: string): Problem {
  return { code: 'idle-dots', message };
}
