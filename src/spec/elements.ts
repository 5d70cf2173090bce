// Questions about a command, a positional or an option.

import { tagRules } from './tags.js';
import type { Description, Element, Spec, ValueForm } from './types.js';

export const flagForm: ValueForm = { kind: 'flag', min: 0, placeholder: '' };

export function elementsOf(spec: Spec): Element[] {
  return [...spec.commands, ...spec.positionals, ...spec.options];
}

/** With the options of every scope, so a key may come more than once. */
export function everyElementOf(spec: Spec): Element[] {
  return [...elementsOf(spec), ...spec.scopes.flatMap(({ options }) => options)];
}

/** Its keys in the dictionary, as the help text spells them. */
export function dictionaryKeys(element: Element): readonly string[] {
  return element.type === 'option' ? element.keys : [element.key];
}

export function takesValue(element: Element): boolean {
  return element.type === 'option' ? element.form.kind !== 'flag' : element.type === 'positional';
}

export function isNegatable(element: Element): boolean {
  return element.type === 'option' && element.negatable;
}

/** Whether its value is a list or a count. */
export function holdsMany(element: Element): boolean {
  if (element.type === 'option' && takesList(element.form)) return true;
  return (element.repeats && !isNegatable(element)) || (element.tags.separator !== undefined && takesValue(element));
}

/** Whether `[default: …]` gives it a value. A plain flag has none, as in docopt. */
export function hasDefault(element: Element): boolean {
  return element.tags.default !== undefined && (takesValue(element) || isNegatable(element));
}

export function hasOptionalValue(form: ValueForm): boolean {
  return form.kind === 'attached' || form.kind === 'optional';
}

export function takesList(form: ValueForm): boolean {
  return form.kind === 'list' || form.kind === 'rest';
}

/** The prose of a description as it is laid out, without the tags that mean something. */
export function proseOf({ source, proseStart, tags }: Description): string {
  let prose = '';
  let from = proseStart;
  for (const { name, value, start, end } of tags) {
    if (!tagRules[name].read(value)) continue;
    prose += source.slice(from, start).trimEnd();
    const hasSpareStop = source[end] === '.' && (prose === '' || '.!?'.includes(prose.slice(-1)));
    from = hasSpareStop ? end + 1 : end;
  }
  return prose + source.slice(from);
}
