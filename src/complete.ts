import { tokenize } from './argv/tokenize.js';
import type { Given, Tokens } from './argv/tokens.js';
import { overBudget } from './match/attempt.js';
import { progressOf } from './match/furthest.js';
import { partialReading } from './match/match.js';
import type { Completion } from './parser/outcome.js';
import type { Program } from './program.js';
import { keysOf } from './spec/tree.js';
import type { Element, OptionSpec, UsageLine } from './spec/types.js';

/**
 * The commands, options and choices that can stand in the place of the last word, and start as it does.
 * `above` is what was typed for the programs whose options a module takes over.
 */
export function complete(program: Program, words: readonly string[], above: Tokens[] = []): Completion[] {
  const current = words.at(-1) ?? '';
  try {
    const found = candidates(program, words.slice(0, -1), current, above).filter(({ value }) =>
      value.startsWith(current),
    );
    return [...new Map(found.map((completion) => [completion.value, completion])).values()];
  } catch (error) {
    if (error === overBudget) return [];
    throw error;
  }
}

function candidates(program: Program, before: readonly string[], current: string, above: Tokens[]): Completion[] {
  const read = (...more: string[]) => tokenize(program, [...before, ...more]);
  const scopeOf = (tokens: Tokens): Tokens => {
    const options = tokens.options.filter(({ option }) => !above.some((scope) => owns(scope, option)));
    return { ...tokens, options };
  };
  const tokens = read();
  const choices = (option: OptionSpec, typed: Tokens, prefix: string) =>
    choicesOf(above.find((scope) => owns(scope, option)) ?? scopeOf(typed), option, prefix);

  // Reading one more word shows whether an option would take it as its value.
  const probe = read(current[0] === '-' ? '-\0' : '\0');
  const last = probe.options.at(-1);
  const isValue = [last?.value].flat().some((value) => typeof value === 'string' && value.endsWith('\0'));
  const owner = isValue ? last?.option : probe.fault?.isFlag ? undefined : probe.fault?.option;
  if (tokens.fault && !(owner && tokens.fault.option === owner)) return [];
  if (owner) return choices(owner, isValue ? { ...tokens, options: probe.options.slice(0, -1) } : tokens, '');
  if (!tokens.optionsEnded && /^-.+=/s.test(current)) {
    const name = current.slice(0, current.indexOf('=') + 1);
    const given = tokenize(program, [`${name}x`]).options.at(-1);
    return given ? choices(given.option, tokens, name) : [];
  }

  const progress = progressOf(tokens).filter(({ reached }) => reached === tokens.words.length);
  const words = progress.flatMap(({ line, expected }) =>
    expected.flatMap(({ key }) => {
      const element = program.slots.get(key) as Element;
      const values = element.type === 'command' ? [key] : (element.tags.choices ?? []);
      const valid = values.filter((value) => value.startsWith(current) && partialReading(scopeOf(read(value)), [line]));
      return valid.map((value) => ({ value, description: summaryOf(element) }));
    }),
  );
  if (tokens.optionsEnded || (current !== '' && current[0] !== '-')) return words;
  return [...words, ...[scopeOf(tokens), ...above].flatMap((scope) => optionsFor(scope, program.spellings, current))];
}

function owns({ program }: Tokens, option: OptionSpec): boolean {
  return program.spec.options.includes(option);
}

function optionsFor(scope: Tokens, spellings: Program['spellings'], current: string): Completion[] {
  const { program } = scope;
  // Each option is tried on its own lines only, or a large text would take options × lines.
  const homes = new Map<string, UsageLine[]>();
  for (const line of program.spec.usage) {
    for (const key of keysOf(line.pattern)) if (!homes.get(key)?.push(line)) homes.set(key, [line]);
  }
  return program.spec.options.flatMap((option) => {
    const isOwnName = (name: string) => spellings.get(name)?.option === option && !spellings.get(name)?.rival;
    const names = option.names.filter((name) => name.startsWith(current) && isOwnName(name));
    if (names.length === 0) return [];
    const values = [true, ...(program.pinned.get(option.key) ?? [])];
    const isValid =
      asksForText(program, option) ||
      values.some((value) => accepts(scope, option, value, homes.get(option.key) ?? []));
    return isValid ? names.map((value) => ({ value, description: summaryOf(option) })) : [];
  });
}

/** Help and version are valid anywhere. */
function asksForText({ help, version }: Program, { names }: OptionSpec): boolean {
  return (help !== false && names.includes('--help')) || (version !== '' && names.includes('--version'));
}

function choicesOf(scope: Tokens, option: OptionSpec, prefix: string): Completion[] {
  const choices = option.tags.choices ?? [...(scope.program.pinned.get(option.key) ?? [])];
  return choices
    .filter((value) => accepts(scope, option, value))
    .map((value) => ({ value: prefix + value, description: '' }));
}

function accepts(tokens: Tokens, option: OptionSpec, value: Given['value'], lines?: UsageLine[]): boolean {
  const options = [...tokens.options, { option, value, name: option.key, index: -1 }];
  return partialReading({ ...tokens, options }, lines) !== undefined;
}

/** The first sentence of a description, without its tags. */
function summaryOf({ descriptions }: Element): string {
  const prose = (descriptions[0]?.text ?? '').slice(0, 400);
  const untagged = prose.replace(
    / ?\[((default|type|range|choices|possible values|env):([^[\]]|\[[^[\]]*\])*|repeatable)\]/gi,
    '',
  );
  return untagged
    .replace(/(?<=[.!?]) [A-Z].*/s, '')
    .trim()
    .replace(/^\.$/, '');
}
