// Options that cannot be read.

import type { Fault, Tokens } from '../argv/tokens.js';
import { isShort } from '../spec/options.js';
import { leavesOf } from '../spec/tree.js';
import { oneOf, shortened } from '../text.js';
import { expectedBy } from '../values/convert.js';
import { isCommand, nearestLines, takes } from './nearest.js';
import { nearest } from './spelling.js';
import { type Finding, typedName } from './wording.js';

export function optionFault(tokens: Tokens, fault: Fault): Finding {
  const { name, index, option, candidates } = fault;
  if (candidates) {
    return {
      code: 'ambiguous-option',
      index,
      keys: candidates,
      message: `${name} is ambiguous. Write ${oneOf(candidates, 6)}.`,
    };
  }
  if (!option) return unknownOption(tokens, fault);

  if (fault.isFlag)
    return {
      code: 'unexpected-value',
      index,
      keys: [option.key],
      message: `${typedName(name, option.key)} takes no value.`,
    };
  const what = option.tags.choices || option.tags.type ? expectedBy(option.tags) : option.form.placeholder || '<value>';
  return {
    code: 'missing-value',
    index,
    keys: [option.key],
    message: `${typedName(name, option.key)} needs ${option.form.min > 1 ? `${option.form.min} values` : 'a value'}: ${what}.`,
  };
}

/** `--user $UNSET --password x` makes one option the value of another. Its own value is then stray, and a secret. */
export function swallowedOption(tokens: Tokens, strayIndex: number): Finding | undefined {
  const index = strayIndex - 2;
  const given = tokens.options.find((each) => each.index === index);
  const taken = tokens.program.spellings.get(given?.value as string);
  if (!given || !taken?.form.min || tokens.wordIndexes.includes(index + 1)) return undefined;
  return {
    code: 'missing-value',
    index,
    keys: [given.option.key],
    message: `${typedName(given.name, given.option.key)} needs a value, and took ${taken.name} for it.`,
  };
}

function unknownOption(tokens: Tokens, { name, index, stack = name }: Fault): Finding {
  const lines = nearestLines(tokens);
  const known = [...tokens.program.spellings.values()].filter((each) => each.option.keys[0]);
  const names = known.map((each) => each.name);
  if (tokens.program.help) names.push('--help');
  if (tokens.program.version) names.push('--version');
  // A stack may be a long name that lacks a dash. A letter may be the start of one, if the nearest lines take that.
  const suggestions = isShort(stack)
    ? known
        .filter((each) => each.name.toLowerCase() === stack.toLowerCase() || each.name.startsWith(`-${stack}`))
        .filter((each) => lines.some((line) => takes(line, each.option.key)))
        .map((each) => each.name)
        .slice(0, 3)
    : nearest(
        stack,
        names.filter((each) => stack === name || !isShort(each)),
      );
  if (!suggestions[0] && isCommand(tokens, name.slice(2))) suggestions.push(name.slice(2));
  const takesValues = lines.some((line) => leavesOf(line.pattern).some((leaf) => leaf.type === 'positional'));
  const hint = takesValues && !suggestions[0] ? " To pass it as a value, put '--' before it." : '';
  // The rest of a stack, or of a word with a space in it, may be a secret. A sign or a digit means nothing without it.
  const showsStack = stack !== name && (suggestions[0] || /^-[ -@]/.test(name));
  const shown = showsStack ? `${name} in ${stack}` : name.replace(/ .*/s, ' …');
  return { code: 'unknown-option', index, suggestions, message: `Unknown option ${shortened(shown)}.${hint}` };
}
