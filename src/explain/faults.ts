// Options that cannot be read.

import { startsWithLongDash } from '../argv/names.js';
import type { Fault } from '../argv/tokens.js';
import type { Candidate } from '../match/command-line.js';
import { commandNamed } from '../spec/commands.js';
import { isShort, negationOf } from '../spec/option-names.js';
import { expectedBy, readSwitch } from '../spec/tags.js';
import { hasPlaceFor, leavesOf } from '../spec/tree.js';
import type { OptionSpec, UsageLine } from '../spec/types.js';
import { oneOf, quoted } from '../text/prose.js';
import { nearest } from '../text/spelling.js';
import { shortened } from '../text/terminal.js';
import type { Mistake } from './mistake.js';
import { isSuggestible, nearestLines, suggestibleSpellings } from './nearest.js';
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
      const negation = negationOf(option.key);
      const meansOff =
        readSwitch(fault.value) === false && fault.name !== negation && isSuggestible(candidate, negation);
      return {
        ...about,
        code: 'unexpected-value',
        suggestions: meansOff ? [negation] : [],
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

function ambiguousOption(candidate: Candidate, { name, index, candidates }: FaultOf<'ambiguous'>): Mistake {
  const suggestible = new Set(suggestibleSpellings(candidate).map(({ option }) => option));
  const keys = candidates.filter(({ option }) => suggestible.has(option)).map((each) => each.name);
  const remedy = keys.length > 0 ? ` Write ${oneOf(keys, 6)}.` : '';
  return { code: 'ambiguous-option', index, keys, message: `${name} is ambiguous.${remedy}` };
}

function wrongDash(candidate: Candidate, { name, index, meant }: FaultOf<'wrong-dash'>): Mistake {
  const cause = startsWithLongDash(name) ? 'starts with a long dash, as pasted text often does' : 'needs two dashes';
  const suggestions = isSuggestible(candidate, meant.name) ? [meant.name] : [];
  return { code: 'unknown-option', index, suggestions, message: `${shortened(name)} ${cause}.` };
}

function unknownOption(candidate: Candidate, fault: FaultOf<'unknown'>): Mistake {
  const { name, index, stack } = fault;
  const lines = nearestLines(candidate);
  const suggestions = suggestionsFor(candidate, fault, lines);
  const hasPositional = lines.some((line) => leavesOf(line.pattern).some(({ type }) => type === 'positional'));
  const couldBeValue = hasPositional && suggestions.length === 0 && !/^--?\p{L}[\p{L}\d_-]*$/u.test(stack);
  const hint = couldBeValue ? " To pass it as a value, put '--' before it." : '';
  // The rest of a stack, or of a word with a space in it, may be a secret. A sign or a digit means nothing without it.
  const showsStack = stack !== name && (suggestions.length > 0 || /^-[ -@]/.test(name));
  const shown = showsStack ? `${name} in ${stack}` : name.replace(/ .*/s, ' …');
  return { code: 'unknown-option', index, suggestions, message: `Unknown option ${shortened(shown)}.${hint}` };
}

function suggestionsFor(candidate: Candidate, { name, stack }: FaultOf<'unknown'>, lines: UsageLine[]): string[] {
  const { spec, settings } = candidate.rules;
  const known = suggestibleSpellings(candidate);
  // A letter may be in the wrong case, or the start of a long name.
  if (isShort(stack)) {
    const alike = known.filter(
      (each) => each.name.toLowerCase() === stack.toLowerCase() || each.name.startsWith(`-${stack}`),
    );
    return alike
      .filter(({ option }) => lines.some((line) => hasPlaceFor(line, option.key)))
      .map((each) => each.name)
      .slice(0, 3);
  }
  const names = known.map((each) => each.name);
  if (settings.hasHelp) names.push('--help');
  if (settings.hasVersion) names.push('--version');
  // A stack may be a long name that lacks a dash.
  const options = nearest(stack, stack === name ? names : names.filter((each) => !isShort(each)));
  const command = commandNamed(spec, name.slice(2));
  return options.length === 0 && command && !command.tags.hidden ? [name.slice(2)] : options;
}
