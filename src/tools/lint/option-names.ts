// Names such as `--env.<name>`, which stand for many. The language has none.

import type { ReadHelp } from '../../read/read.js';
import { itemsWithin } from '../../read/syntax.js';
import { isOneDashLong } from '../../spec/option-names.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

interface Written {
  /** With any value that is attached. */
  text: string;
  start: number;
}

/** `--env.<name>`, `--with-{a,b}`, `--<key>`, `--env.*`, `--enable-FEATURE` and `--colo[u]r`, up to the part that varies. */
const variableName =
  /^(?:--?(?:[^\s=<[{]*[^\s=<[{-][.:_-])?[<{[*]|--[a-z][a-z.-]*[.-](?:[A-Z]{4,}|KEY|VAR)$|--[\w-]+\[[a-z-]+\])/;

export function* checkOptionNames(text: ReadHelp): Iterable<Finding> {
  const seen = new Set<string>();
  for (const { text: written, start } of [...namesInUsage(text), ...namesInDescriptions(text)]) {
    const [name = ''] = written.split('=');
    if (seen.has(name) || !varies(name.replace(/^--\[no-\]/i, '--'))) continue;
    seen.add(name);
    const fix = 'Describe each option by its whole name, or move that part into a value, as in --set <name=value>.';
    const message = `No part of an option's name can vary, so "${shortened(name)}" does not stand for several. ${fix}`;
    yield { ...text.source.locate(start), code: 'variable-name', message };
  }
}

function varies(name: string): boolean {
  // `-D<name>` is a short name and its value, but nothing can be glued to a longer one, as in `-Xmx<size>`.
  const [beforeValue = '', value] = name.split('<');
  return variableName.test(name.slice(0, 200)) || (value !== undefined && isOneDashLong(beforeValue) && !isStack(name));
}

/** `-vo<file>` may be a stack that ends in a short name. */
function isStack(name: string): boolean {
  return /^-[a-z]+</.test(name);
}

function namesInUsage({ syntax }: ReadHelp): Written[] {
  const items = syntax.flatMap(({ items }) => itemsWithin(items));
  return items.filter(({ kind, text }) => (kind === 'option' || kind === 'word') && text[0] === '-');
}

/** A line that starts with `--<key>` is prose, so it has no entry. */
function namesInDescriptions({ entries, source }: ReadHelp): Written[] {
  const parts = entries.flatMap((entry) => (entry.kind === 'option' ? entry.line.names.parts : []));
  const unread = source.lines.flatMap(({ text, start }) => {
    const [name] = /^--?[<[]\S+(?=( \S+)?( {2}|\t))/.exec(text.slice(0, 200)) ?? [];
    return name ? { text: name, start } : [];
  });
  return [...parts.filter(({ kind }) => kind === 'name'), ...unread];
}
