import type { Entry } from '../../spec/entries.js';
import type { Source } from '../../spec/source.js';
import type { Part } from '../../spec/syntax.js';
import type { Element, Spec } from '../../spec/types.js';
import { shortened } from '../../text.js';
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

export function* checkDescriptions(entries: Entry[], spec: Spec, source: Source): Iterable<Finding> {
  const describedAt = new Map<number, Element>();
  for (const element of [...spec.positionals, ...spec.options]) {
    for (const { location } of element.descriptions) describedAt.set(location.line, element);
  }
  for (const entry of entries) {
    const element = describedAt.get(source.locate(entry.at).line);
    if (!element) continue;
    yield* oneSpace(entry, element, source);
    yield* describedDots(entry, element, source);
    yield* checkTags(entry, element, source);
  }
}

function* oneSpace(line: Entry, element: Element, source: Source): Iterable<Finding> {
  if (line.kind !== 'option') return;
  const name = shortened(element.key);
  const plainWords = line.parts.filter(({ kind, text }) => kind === 'value' && /^[A-Z]?[a-z]+[.,]?$/.test(text));
  const lastName = line.parts.findLast(({ kind }) => kind === 'name') as Part;
  const [prose, , third] = plainWords.filter(({ at }) => at > lastName.at);
  const [own] = element.descriptions;
  // A later mention at the start of a line is a sentence about the option.
  const isMention = own?.location.line !== source.locate(line.at).line;
  if (line.isSentence && !isMention) {
    const message = `Only one space stands before the description of ${name}, so its words can be taken for values. Put two.`;
    yield { ...source.locate(line.textAt - 1), code: 'one-space', message };
  } else if (line.gap && prose && third) {
    const message = `${name} takes these words for the name of its value. Put two spaces before its description.`;
    yield { ...source.locate(prose.at - 1), code: 'one-space', message };
  }
}

function* describedDots({ at, textAt, kind, gap }: Entry, element: Element, source: Source): Iterable<Finding> {
  const isSingle =
    element.type === 'option' ? element.form.kind === 'one' && element.keys.length > 0 : kind === 'text' && gap;
  const term = source.plain.slice(at, textAt).trimEnd();
  // The dots of `A,B,...` spell out one word.
  if (!isSingle || element.repeats || !/[\w>\]] ?\.\.\.$/.test(term)) return;
  const name = shortened(element.key);
  const fix =
    element.type === 'option'
      ? 'Write "<x> [<x>...]" for a list, or add [repeatable].'
      : `Write ${name}... in the usage.`;
  const message = `These dots do nothing: ${name} takes one value. ${fix}`;
  yield { ...source.locate(at + term.length - 3), code: 'idle-dots', message };
}
