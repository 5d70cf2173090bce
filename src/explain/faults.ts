// Options that cannot be read.

import { startsWithLongDash } from '../argv/names.js';
import type { Fault } from '../argv/tokens.js';
import type { Candidate } from '../match/command-line.js';
import { expectedBy, readSwitch } from '../spec/tags.js';
import type { OptionSpec } from '../spec/types.js';
import { oneOf, quoted } from '../text/prose.js';
import { shortened } from '../text/terminal.js';
import type { Mistake } from './mistake.js';
import { isSuggestible, negationsAmong, suggestibleSpellings } from './nearest.js';
import { unknownOption } from './unknown.js';
import { typedName } from './wording.js';

type FaultOf<Kind> = Fault & { kind: Kind };

export function optionFault(candidate: Candidate, fault: Fault): Mistake {
  if (fault.kind === 'unknown') return unknownOption(candidate, fault);
  if (fault.kind === 'ambiguous') return ambiguousOption(candidate, fault);
  if (fault.kind === 'wrong-dash') return wrongDash(candidate, fault);

  const { index, option } = fault;
  const name = typedName(fault.name, option.key);
  const about = { index, keys: [option.key] };
  switch (fault.kind) {
    case 'missing-value':
      return { ...about, code: 'missing-value', message: `${name} needs ${valuesWanted(option)}.` };
    case 'option-as-value': {
      const remedy = option.form.kind === 'one' ? ` If that is the value, join them with '='.` : '';
      return {
        ...about,
        code: 'missing-value',
        message: `${name} needs a value, but ${shortened(fault.next)} follows it.${remedy}`,
      };
    }
    case 'not-a-switch':
      return {
        ...about,
        code: 'invalid-value',
        message: `Invalid value ${quoted(fault.value)} for ${name}: expected true or false.`,
      };
    case 'unexpected-value': {
      const meansOff = readSwitch(fault.value) === false && !fault.name.startsWith('--no-');
      return {
        ...about,
        code: 'unexpected-value',
        suggestions: meansOff ? negationsAmong(candidate, option.names) : [],
        message: `${name} takes no value.`,
      };
    }
  }
}

function valuesWanted({ tags, form }: OptionSpec): string {
  const what = tags.choices || tags.type ? expectedBy(tags) : form.placeholder || '<value>';
  return `${form.min > 1 ? `${form.min} values` : 'a value'}: ${what}`;
}

/** `--user $UNSET --password x` makes one option the value of another. Its own value is then stray, and a secret. */
export function swallowedOption({ tokens, scope }: Candidate, strayIndex: number): Mistake | undefined {
  const index = strayIndex - 2;
  const use = tokens.options.find((each) => each.index === index);
  const taken = typeof use?.value === 'string' ? scope.spellings.get(use.value) : undefined;
  if (!use || !taken?.form.min || tokens.wordIndexes.includes(index + 1)) return undefined;
  const { key } = use.option;
  return {
    code: 'missing-value',
    index,
    keys: [key],
    message: `${typedName(use.name, key)} needs a value, and took ${taken.name} for it.`,
  };
}

function ambiguousOption(candidate: Candidate, { name, index, meanings }: FaultOf<'ambiguous'>): Mistake {
  const suggestible = new Set(suggestibleSpellings(candidate).map(({ option }) => option));
  const keys = meanings.filter(({ option }) => suggestible.has(option)).map((each) => each.name);
  const remedy = keys.length > 0 ? ` Write ${oneOf(keys, 6)}.` : '';
  return { code: 'ambiguous-option', index, keys, message: `${name} is ambiguous.${remedy}` };
}

function wrongDash(candidate: Candidate, { name, index, meant }: FaultOf<'wrong-dash'>): Mistake {
  const cause = startsWithLongDash(name) ? 'starts with a long dash, as pasted text often does' : 'needs two dashes';
  const suggestions = isSuggestible(candidate, meant) ? [meant] : [];
  return { code: 'unknown-option', index, suggestions, message: `${shortened(name)} ${cause}.` };
}
