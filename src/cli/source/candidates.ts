// Which strings of a source file may be its help, and how likely each is.

import { withoutColour } from '../../text/terminal.js';
import { stringsIn } from './strings.js';
import type { Token } from './tokens.js';
import { stringValue, type Value } from './value.js';

/** From the surest sign to the weakest: it goes to `docopt` or `compile`, it looks like help, it starts a usage. */
export const signs = ['passed', 'likely', 'possible'] as const;

export interface Candidate {
  value: Value;
  sign: (typeof signs)[number];
  /** The variable or property that holds it. */
  name: string | undefined;
  /** Where the file has its first token. */
  start: number;
  /** Where the file adds to that variable with `+=`. */
  extendedAt: number | undefined;
}

const mentionsUsage = /usage ?[:：]\s*\S|^[ \t]*usage[ \t]*\n\s*\S/im;
const startsUsage = /^[ \t]*usage( ?[:：]|[ \t]*$)/im;
const messageTaker = /^(log|warn|write|\w*error)$/i;
const helpName = /help|usage|^doc$/i;

export function candidatesIn(file: string, tokens: Token[]): Candidate[] {
  const readers = readersIn(tokens);
  const calleeOf = (at: number) => (tokens[at - 1]?.text === '(' && tokens[at - 2]?.text) || '';
  // `Handlebars.compile` is no reader.
  const isForeign = (at: number) =>
    calleeOf(at) === 'compile' && tokens[at - 3]?.text === '.' && !/opt$/i.test(tokens[at - 4]?.text ?? '');
  const isPassed = (at: number) => readers.has(calleeOf(at)) && !isForeign(at);
  const passedNames = new Set(tokens.filter((_, at) => isPassed(at)).map(({ text }) => text));
  const extended = new Map(
    tokens.filter((_, at) => tokens[at + 1]?.text === '+=').map(({ text, start }) => [text, start]),
  );

  const strings = stringsIn(tokens).map(({ pieces, first }) => {
    const value = stringValue(file, pieces);
    const outer = isPassed(first) ? first : outsideWrappers(tokens, first);
    const name = nameBefore(tokens, outer);
    const text = withoutColour(value.text);
    const sign = isPassed(outer) || passedNames.has(name ?? '') ? 'passed' : signOf(text, name, calleeOf(first));
    const start = tokens[first]?.start ?? 0;
    return { value, sign, name, start, extendedAt: extended.get(name ?? ''), hasUsage: mentionsUsage.test(text) };
  });

  // In `docopt(usage + options)`, the help is the whole, and `usage` only a part of it.
  const partNames = new Set(strings.flatMap(({ hasUsage, name }) => (hasUsage && name ? name : [])));
  const hasPart = ({ holes }: Value) => holes.some(({ code }) => code.split(/\W/).some((word) => partNames.has(word)));
  return strings.flatMap(({ sign, hasUsage, ...rest }) =>
    sign && (hasUsage || (sign === 'passed' && hasPart(rest.value))) ? { sign, ...rest } : [],
  );
}

function signOf(text: string, name: string | undefined, callee: string): Candidate['sign'] | undefined {
  const isNamed = helpName.test(name ?? '');
  // "CPU usage: 3%" must not rival a text that has the heading.
  if (!startsUsage.test(text)) return isNamed ? 'possible' : undefined;
  if (isNamed || text.trim().includes('\n')) return 'likely';
  return messageTaker.test(callee) ? undefined : 'possible';
}

/** `docopt` and `compile`, and what `import { docopt as parse }` calls them. */
function readersIn(tokens: Token[]): Set<string> {
  const names = ['docopt', 'compile'];
  const renamed = tokens.filter((_, at) => tokens[at - 1]?.text === 'as' && names.includes(tokens[at - 2]?.text ?? ''));
  return new Set([...names, ...renamed.map(({ text }) => text)]);
}

/** Steps out of plain brackets, and of a call that only tidies a text. */
function outsideWrappers(tokens: Token[], first: number): number {
  if (tokens[first - 1]?.text !== '(') return first;
  const callee = tokens[first - 2];
  if (callee?.kind !== 'name') return first - 1;
  return /dent|trim/i.test(callee.text) ? first - 2 : first;
}

/** The name in `name = …`, `name: Type = …` or `name: …`. */
function nameBefore(tokens: Token[], first: number): string | undefined {
  const operator = tokens[first - 1]?.text;
  if (operator !== '=' && operator !== ':') return undefined;
  const holder = tokens[operator === '=' && tokens[first - 3]?.text === ':' ? first - 4 : first - 2];
  return holder?.kind === 'name' ? holder.text : undefined;
}
