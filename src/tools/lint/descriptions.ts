// What stands before the prose of a description.

import type { Entry, OptionEntry } from '../../read/entries.js';
import type { ReadHelp } from '../../read/read.js';
import type { Source } from '../../read/source.js';
import type { ValuePart } from '../../read/syntax.js';
import { everyElementOf, holdsMany } from '../../spec/elements.js';
import type { Description, Element, OptionSpec } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding, Problem } from './finding.js';
import { isRemark, withoutInnerDots } from './spellings.js';
import { checkTags } from './tags.js';

export function* checkDescriptions({ entries, spec, source }: ReadHelp): Iterable<Finding> {
  const elements = everyElementOf(spec);
  // A description that some line goes by is judged with the element as that line has it.
  const described = new Map<Description | undefined, Element>([
    ...elements.flatMap((element) => element.descriptions.map((each) => [each, element] as const)),
    ...elements.map((element) => [element.descriptions[0], element] as const),
  ]);
  for (const entry of entries) {
    const element = described.get(entry.description);
    if (!element) continue;
    if (entry.kind === 'option' && element.type === 'option') {
      const spacing = oneSpace(entry, element, source);
      yield* spacing ? [spacing] : checkPlaceholders(entry, element, source);
    }
    yield* describedDots(entry, element, source);
    yield* checkTags(entry, element, source);
  }
}

function oneSpace(entry: OptionEntry, option: OptionSpec, source: Source): Finding | undefined {
  const name = shortened(option.key);
  const { parts, hasGap } = entry.line.names;
  const afterNames = parts.slice(parts.findLastIndex(({ kind }) => kind === 'name'));
  const [prose, , third] = afterNames.filter(({ kind, text }) => kind === 'value' && /^[A-Z]?[a-z]+[.,]?$/.test(text));
  // A later mention at the start of a line is a sentence about the option.
  const isMention = option.descriptions[0] !== entry.description;
  if (entry.isSentence && !isMention) {
    const message = `Only one space stands before the description of ${name}, so its words can be taken for values. Put two.`;
    return { ...source.locate(entry.proseStart - 1), code: 'one-space', message };
  }
  if (!hasGap || !prose || !third) return undefined;
  const message = `${name} takes these words for the name of its value. Put two spaces before its description.`;
  return { ...source.locate(prose.start - 1), code: 'one-space', message };
}

/** One finding at most, since each name of an option may repeat its placeholder. */
function* checkPlaceholders(entry: OptionEntry, option: OptionSpec, source: Source): Iterable<Finding> {
  const values = entry.line.names.parts.flatMap((part) => (part.kind === 'name' ? (part.value ?? []) : part));
  for (const value of values.filter(({ start }) => start < entry.proseStart)) {
    const isGlued = source.plain[value.start - 1] !== ' ';
    const problem = (isGlued ? undefined : strayRemark(value, option)) ?? problemOfPlaceholder(value, option);
    if (!problem) continue;
    yield { ...source.locate(value.start), ...problem };
    return;
  }
}

function strayRemark({ text, members }: ValuePart, { key, form }: OptionSpec): Problem | undefined {
  const isInParentheses = text[0] === '(' && !members && !/[|<]/.test(text);
  const isKnownRemark = text[0] !== '<' && isRemark(text.replace(/^[[*]+|[\]*:!]+$/g, ''));
  if (!(isInParentheses || isKnownRemark || /^[-–—*:]$/.test(text))) return undefined;
  // After `<file>`, a remark only lengthens the name of the value.
  if (form.kind === 'flag' || (form.kind === 'one' && !form.placeholder.startsWith(text))) return undefined;
  const fix = /deprecated/i.test(text) ? 'Write [deprecated] in its description.' : 'Put two spaces before it.';
  const message = `${shortened(key)} takes a value, since "${shortened(form.placeholder)}" is read as the name of one. ${fix}`;
  return { code: 'stray-remark', message };
}

function problemOfPlaceholder({ text }: ValuePart, option: OptionSpec): Problem | undefined {
  const name = shortened(option.key);
  if ((withoutInnerDots(text) || /(^|[^.,])(\.\.|…)$|^(\.\.\.|…)./.test(text)) && !holdsMany(option))
    return { code: 'idle-dots', message: `These dots do nothing: ${name} takes one value. ${fixForDots(option)}` };

  // Words in capitals, as in `FILE|DIR`, are kinds of values.
  const [, bare, bracketed] = /^([a-z\d][\w.|-]*)$|^\[([a-z\d][\w.|-]*)\]$/.exec(text) ?? [];
  const choices = bare ?? bracketed;
  if (!choices?.includes('|') || choices.includes('..') || option.tags.choices) return undefined;
  const fix = bare ? `Write (${choices}) for choices.` : `Add [choices: ${choices.replaceAll('|', ' ')}].`;
  const message = `"${shortened(text)}" only names the value, so ${name} takes any. ${shortened(fix, 120)}`;
  return { code: 'ungrouped-choices', message };
}

function* describedDots(entry: Entry, element: Element, source: Source): Iterable<Finding> {
  const isSingle =
    element.type === 'option'
      ? element.form.kind === 'one' && element.keys.length > 0
      : element.type === 'positional' && entry.kind === 'word' && entry.line.hasGap;
  const term = source.plain.slice(entry.start, entry.proseStart).trimEnd();
  // The dots of `A,B,...` spell out one word.
  if (!isSingle || holdsMany(element) || !/[\w>\]] ?\.\.\.$/.test(term)) return;
  const message = `These dots do nothing: ${shortened(element.key)} takes one value. ${fixForDots(element)}`;
  yield { ...source.locate(entry.start + term.length - 3), code: 'idle-dots', message };
}

function fixForDots({ type, key }: Element): string {
  return type === 'option'
    ? 'Write "<x> [<x>...]" for a list, or add [repeatable].'
    : `Write ${shortened(key)}... in the usage.`;
}
