import { isUpperCase } from '../text.js';
import { flagForm } from './draft.js';
import type { OptionLine, Part, ValuePart } from './syntax.js';
import type { ValueForm } from './types.js';

export interface Name {
  text: string;
  /** The form written after this very name. */
  form: ValueForm;
}

/** What stands before the prose of an option's description. */
export interface OptionNames {
  names: Name[];
  choices?: string[];
  /** `--verbose...` */
  isCounted?: boolean;
  /** Whether prose follows the names with no gap to mark it. */
  isSentence?: boolean;
  /** Where the names and the prose start. */
  at: number;
  textAt: number;
}

export function readNames({ parts, gap, textAt }: OptionLine): OptionNames {
  const prose = gap ? undefined : parts.find(startsProse);
  const read: OptionNames = { names: [], isSentence: Boolean(prose), at: parts[0].at, textAt: prose?.at ?? textAt };
  let values: ValuePart[] = [];
  // From the end, so that each name comes after the values that follow it.
  for (const part of parts.slice(0, prose && parts.indexOf(prose)).reverse()) {
    const value = part.kind === 'name' ? part.value : part;
    if (value) values.push(value);
    if (part.kind !== 'name') continue;
    read.isCounted ||= values.at(-1)?.text === '...';
    // Before prose, only the first placeholder counts.
    const own = values.reverse().filter((each, at) => each.text !== '...' && !(prose && at));
    read.names.push({ text: part.text, form: formOf(own, value) });
    if (own.length === 1 && own[0]?.parts) read.choices = asChoices(own[0].parts);
    values = [];
  }
  read.names.reverse();
  return read;
}

/** A list that holds dots or a placeholder only hints at the values. */
export function asChoices(members: string[]): string[] | undefined {
  return /\.\.\.|</.test(members.join()) ? undefined : members;
}

/** `glued` is the value that touches the name. */
export function formOf(values: ValuePart[], glued: ValuePart | null | undefined): ValueForm {
  const last = values.at(-1);
  if (!last) return flagForm;
  const placeholder = values.map((value) => value.text).join(' ');
  const min = values.filter((value) => value.kind === 'value').length;
  if (values[0]?.kind === 'optional' && (glued || placeholder[1] === '='))
    return { kind: 'attached', min: 0, placeholder };
  if (last.kind === 'optional' && last.text.includes('...')) return { kind: 'list', min, placeholder };
  if (min > 1 && values.every(isPlaceholder) && !placeholder.includes(', ')) return { kind: 'tuple', min, placeholder };
  return { kind: min ? 'one' : 'optional', min: min && 1, placeholder };
}

function startsProse(part: Part, at: number, parts: Part[]): boolean {
  if (part.kind === 'name') return false;
  const previous = parts[at - 1] as Part;
  const next = parts[at + 1];
  // "A" is an article sooner than a placeholder.
  if (isPlaceholder(part) || part.text === '...') return part.text === 'A' && /^[a-z]/.test(next?.text ?? '');
  // One plain word between a name and the next name or the line's end is a placeholder: `-e script, --expr=script`.
  const standsAlone = previous.kind === 'name' && !previous.value && (!next || next.kind === 'name');
  return !standsAlone || /^[A-Z][a-z]|[a-z]\.$|: /.test(part.text);
}

function isPlaceholder(part: ValuePart): unknown {
  return part.parts || /^(\[=?)?</.test(part.text) || isUpperCase(part.text);
}
