import type { Entry } from '../../read/entries.js';
import type { ReadHelp } from '../../read/read.js';
import type { Source } from '../../read/source.js';
import { everyElementOf } from '../../spec/elements.js';
import type { Description, Element, Spec } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';
import { checkTags } from './tags.js';

export function* unreachableOptions({ options }: Spec): Iterable<Finding> {
  for (const { key, keys, names, location } of options) {
    // These are answered before any usage line is tried.
    if (keys.length > 0 || key === '-h' || names.includes('--help') || names.includes('--version')) continue;
    const name = shortened(key);
    const message = `${name} is described, but no usage line takes it. Add [${name}] or [options] to one.`;
    yield { ...location, code: 'unreachable-option', message };
  }
}

export function* checkDescriptions({ entries, spec, source }: ReadHelp): Iterable<Finding> {
  const elements = everyElementOf(spec).filter(({ type }) => type !== 'command');
  // A description that some line goes by is judged with the element as that line has it.
  const described = new Map<Description | undefined, Element>([
    ...elements.flatMap((element) => element.descriptions.map((each) => [each, element] as const)),
    ...elements.map((element) => [element.descriptions[0], element] as const),
  ]);
  for (const entry of entries) {
    const element = described.get(entry.description);
    if (!element) continue;
    yield* oneSpace(entry, element, source);
    yield* describedDots(entry, element, source);
    yield* checkTags(entry, element, source);
  }
}

function* oneSpace(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  if (entry.kind !== 'option') return;
  const name = shortened(element.key);
  const { parts, hasGap } = entry.line.names;
  const afterNames = parts.slice(parts.findLastIndex(({ kind }) => kind === 'name'));
  const [prose, , third] = afterNames.filter(({ kind, text }) => kind === 'value' && /^[A-Z]?[a-z]+[.,]?$/.test(text));
  // A later mention at the start of a line is a sentence about the option.
  const isMention = element.descriptions[0] !== entry.description;
  if (entry.isSentence && !isMention) {
    const message = `Only one space stands before the description of ${name}, so its words can be taken for values. Put two.`;
    yield { ...source.locate(entry.proseStart - 1), code: 'one-space', message };
  } else if (hasGap && prose && third) {
    const message = `${name} takes these words for the name of its value. Put two spaces before its description.`;
    yield { ...source.locate(prose.start - 1), code: 'one-space', message };
  }
}

function* describedDots(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  const isSingle =
    element.type === 'option'
      ? element.form.kind === 'one' && element.keys.length > 0
      : entry.kind === 'word' && entry.line.hasGap;
  const term = source.plain.slice(entry.start, entry.proseStart).trimEnd();
  // The dots of `A,B,...` spell out one word.
  if (!isSingle || element.repeats || !/[\w>\]] ?\.\.\.$/.test(term)) return;
  const name = shortened(element.key);
  const fix =
    element.type === 'option'
      ? 'Write "<x> [<x>...]" for a list, or add [repeatable].'
      : `Write ${name}... in the usage.`;
  const message = `These dots do nothing: ${name} takes one value. ${fix}`;
  yield { ...source.locate(entry.start + term.length - 3), code: 'idle-dots', message };
}
