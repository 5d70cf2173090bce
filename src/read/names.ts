// What stands before the prose of an option's description.

import { flagForm } from '../spec/elements.js';
import type { ValueForm } from '../spec/types.js';
import { isUpperCase } from '../text/words.js';
import type { NamePart, NamesSyntax, Part, ValuePart } from './syntax.js';

export interface Name {
  text: string;
  /** The form written after this very name. */
  form: ValueForm;
}

export interface OptionNames {
  names: Name[];
  /** Those of `--mode {a,b}`. */
  choices: string[] | undefined;
  /** Whether dots follow a name, as in `--verbose...`. */
  isCounted: boolean;
  /** Whether prose follows the names with no gap to mark it. */
  isSentence: boolean;
  start: number;
  proseStart: number;
}

export function readNames({ parts, hasGap, start, end }: NamesSyntax): OptionNames {
  const prose = hasGap ? undefined : parts.find(startsProse);
  const groups: { name: NamePart; values: ValuePart[] }[] = [];
  for (const part of parts) {
    if (part === prose) break;
    if (part.kind === 'name') groups.push({ name: part, values: part.value ? [part.value] : [] });
    else groups.at(-1)?.values.push(part);
  }

  let choices: string[] | undefined;
  const names = groups.map(({ name, values }) => {
    // Before prose, only the first placeholder counts.
    const own = (prose ? values.slice(0, 1) : values).filter(({ text }) => text !== '...');
    if (own.length === 1 && own[0]?.members) choices ??= asChoices(own[0].members);
    return { text: name.name, form: formOf(own, name.value !== null) };
  });
  const isCounted = groups.some(({ values }) => values[0]?.text === '...');
  return { names, choices, isCounted, isSentence: prose !== undefined, start, proseStart: prose?.start ?? end };
}

/** A list that holds dots or a placeholder only hints at the values. */
export function asChoices(members: string[]): string[] | undefined {
  return members.some((member) => member.includes('...') || member.includes('<')) ? undefined : members;
}

/** `isGlued`: the first value touches the name. */
export function formOf(values: ValuePart[], isGlued: boolean): ValueForm {
  const last = values.at(-1);
  if (!last) return flagForm;
  const placeholder = values.map((value) => value.text).join(' ');
  const min = values.filter((value) => value.kind === 'value').length;
  if (values[0]?.kind === 'optional-value' && (isGlued || placeholder.startsWith('[=')))
    return { kind: 'attached', min: 0, placeholder };
  if (last.kind === 'optional-value' && last.text.includes('...')) return { kind: 'list', min, placeholder };
  if (min > 1 && values.every(isPlaceholder) && !placeholder.includes(', ')) return { kind: 'tuple', min, placeholder };
  return min > 0 ? { kind: 'one', min: 1, placeholder } : { kind: 'optional', min: 0, placeholder };
}

function startsProse(part: Part, at: number, parts: Part[]): boolean {
  if (part.kind === 'name') return false;
  const previous = parts[at - 1];
  const next = parts[at + 1];
  // "A" is an article sooner than a placeholder.
  if (isPlaceholder(part) || part.text === '...') return part.text === 'A' && /^[a-z]/.test(next?.text ?? '');
  // One plain word between a name and the next name or the line's end is a placeholder: `-e script, --expr=script`.
  const standsAlone = previous?.kind === 'name' && !previous.value && (!next || next.kind === 'name');
  return !standsAlone || /^[A-Z][a-z]|[a-z]\.$|: /.test(part.text);
}

function isPlaceholder(part: ValuePart): boolean {
  return Boolean(part.members) || /^(\[=?)?</.test(part.text) || isUpperCase(part.text);
}
