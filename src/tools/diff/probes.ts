// Every way to type one command, positional or option, in a short command line that has a place for it.

import { distinct } from '../../collections.js';
import { takesList, takesValue } from '../../spec/elements.js';
import { leavesOf, reaches } from '../../spec/tree.js';
import type { Element, Leaf, OptionSpec } from '../../spec/types.js';
import type { Reading } from '../reading.js';
import { formWith, type Wish } from './forms.js';
import type { Line } from './lines.js';
import { wordsFor } from './patterns.js';
import { edgeValues, sampleValue } from './samples.js';
import { argvOf, optionWords, type Position, type Trial, usesOf } from './typing.js';

/** Words that stand for an element. */
export interface Probe {
  words: string[];
  topic?: string;
  env?: Record<string, string>;
}

/** `others` is what the other version has in its place. */
export function probesOf(element: Element, line: Line, others: Element[]): Probe[] {
  const { key, tags } = element;
  if (element.type === 'command')
    return (others.length > 0 ? wordsFor(element) : [key]).map((name) => ({ words: [name] }));

  const pins = leavesOf(line.usage.pattern).flatMap(
    (leaf) => (leaf.type === 'option' && leaf.key === key && leaf.pins) || [],
  );
  const listed = pins.length > 0 ? pins : (tags.choices ?? []);
  const value = listed[0] ?? sampleValue(element);
  const typed = (text: string) => (element.type === 'option' ? optionWords(element, key, text) : [text]);
  const plain = { words: typed(value), topic: 'use' };
  if (others.length === 0) return [plain];

  const otherTags = others.map((other) => other.tags);
  const values = takesValue(element) ? [...listed, ...edgeValues(element, otherTags)] : [];
  const topicOf = (text: string) => {
    if (listed.includes(text))
      return otherTags.some(({ choices }) => choices) || pins.length > 0 ? `value ${text}` : 'use';
    return otherTags.some(({ min = -Infinity }) => Number(text) < min) ? 'low value' : 'use';
  };
  return [
    { words: [] },
    plain,
    ...values.map((text) => ({ words: typed(text), topic: topicOf(text) })),
    ...(element.type === 'option' ? optionProbes(element, value) : []),
    ...(tags.env ? [{ words: [], env: { [tags.env]: takesValue(element) ? envValue(element) : '1' } }] : []),
  ];
}

function optionProbes(option: OptionSpec, value: string): Probe[] {
  const { key, form } = option;
  // The key comes first, so that of two lines of one length, the one that names it is shown.
  const named = distinct([key, ...option.names]).flatMap((name) => {
    const ways = [optionWords(option, name, value)];
    if (form.kind !== 'flag') ways.push([name, value], [name]);
    return ways.map((words) => ({ words, topic: name === key ? 'use' : `name ${name}` }));
  });
  const once = optionWords(option, key, value);
  const more = [[...once, ...once]];
  // Only a value that must follow may start with a dash.
  if (form.min > 0) more.push([key, ...Array.from({ length: form.min }, () => `-${value}`)]);
  if (takesList(form)) more.push([...once, sampleValue(option, 1)]);
  if (option.negatable)
    more.push(
      [`${key}=false`],
      option.names.flatMap((name) => optionWords(option, name, value)),
    );
  return [...named, ...more.map((words) => ({ words, topic: 'use' }))];
}

/** It differs from the default, which would hide that the variable is no longer read. */
function envValue(element: Element): string {
  const value = sampleValue(element, sampleValue(element) === element.tags.default ? 1 : 0);
  const count = element.type === 'option' ? Math.max(element.form.min, 1) : 1;
  return Array.from({ length: count }, () => value).join(' ');
}

/** Each probe in the place of the key: in the shortest command line, and before the words that it might take. */
export function trialsFor(key: string, probes: Probe[], line: Line, reading: Reading): Trial[] {
  const { pattern } = line.usage;
  // One place is enough. An option that a command describes anew has two, in `[options] [push options]`.
  const place = leavesOf(pattern).find((leaf) => reaches(leaf, key));
  const isTarget: Wish = (leaf) => leaf.key === key && leaf.location === place?.location;
  const shortest = formWith(pattern, isTarget);
  const layouts: { form: Leaf[]; position: Position }[] = [
    { form: shortest, position: 'last' },
    { form: formWith(pattern, isTarget, ({ type }) => type === 'positional'), position: 'after-commands' },
    { form: shortest, position: 'first' },
  ];
  return layouts.flatMap(({ form, position }) => {
    const uses = usesOf(form, line);
    const target = uses.find(({ leaf }) => isTarget(leaf));
    return probes.map(({ words, topic, env }) => ({
      argv: argvOf(
        uses.map((use) => (use === target ? { ...use, words } : use)),
        reading,
        position,
      ),
      line,
      ...(env && { env }),
      ...(topic && { topic: `${key} ${topic}` }),
      ...(topic?.startsWith('name ') && { within: `${key} use` }),
    }));
  });
}
