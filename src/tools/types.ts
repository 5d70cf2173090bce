// Writes out, from a spec, the types that src/infer works out from a literal help text.

import { checkSettings, configRules } from '../parser/validate.js';
import { isAction } from '../spec/commands.js';
import { dictionaryKeys, elementsOf, takesValue } from '../spec/elements.js';
import { camelNaming, namesOf } from '../spec/naming.js';
import { isBranch, isHelpLine } from '../spec/tree.js';
import type { Element, Leaf, Pattern, Spec, UsageLine } from '../spec/types.js';

/** One choice of commands through a pattern, as in src/infer/ways.ts. */
interface Way {
  /** Undefined where there were too many ways to tell apart. */
  words: string | undefined;
  isOpen: boolean;
  sure: string[];
  possible: Pick<Leaf, 'key' | 'pins'>[];
}

const mostNarrowed = 64;
const emptyWay: Way = { words: '', isOpen: false, sure: [], possible: [] };

/**
 * TypeScript source that exports two types: `Args`, the dictionary, and `ArgsCommands`, which types the handlers.
 * They are for `docopt<Args>(text)` and `compile<Args, ArgsCommands>(text)`.
 */
export function types(parser: { readonly spec: Spec }, settings: { name?: string; keys?: 'camel' } = {}): string {
  checkSettings(settings, {
    name: { expected: 'an identifier that starts with a capital', accepts: isTypeName },
    keys: configRules.keys,
  });
  const name = settings.name ?? 'Args';
  const elements = elementsByName(parser.spec, settings.keys);
  const routes = parser.spec.usage.flatMap(routesOf);
  const merged = merge(routes, undefined);
  const aliases = new Map<string, string>();
  const commands = routes.map((route) => {
    const way = routes.length > mostNarrowed ? merged : route;
    const fields = elements.map(([key, element]) => `  ${propertyName(key)}: ${valueOn(way, element)};\n`);
    const dictionary = `{\n${fields.join('')}}`;
    if (!aliases.has(dictionary)) aliases.set(dictionary, `${name}${aliases.size + 1}`);
    return `{ command: ${commandType(route)}; args: ${aliases.get(dictionary)}; needsHandler: ${route.needsHandler} }`;
  });
  const union = (members: Iterable<string>) => [...new Set(members)].map((member) => `\n  | ${member}`).join('');
  return [
    '// Written by `synopt types`. Run it again when the help text changes.\n',
    `export type ${name} =${union(aliases.values())};\n`,
    `export type ${name}Commands =${union(commands)};\n`,
    ...[...aliases].map(([dictionary, alias]) => `type ${alias} = ${dictionary};\n`),
  ].join('\n');
}

function isTypeName(name: unknown): boolean {
  return typeof name === 'string' && /^\p{Lu}[\p{ID_Continue}$]*$/u.test(name);
}

function elementsByName(spec: Spec, keys: 'camel' | undefined): [string, Element][] {
  const labels = keys && namesOf(spec, camelNaming);
  return elementsOf(spec).flatMap((element) =>
    (labels?.get(element.key) ?? dictionaryKeys(element)).map((name): [string, Element] => [name, element]),
  );
}

function routesOf(line: UsageLine): (Way & { needsHandler: boolean })[] {
  const ways = waysOf(line.pattern);
  return ways.map((way) => {
    const { words } = way;
    const servers = ['help', ...ways.map((other) => other.words).filter((other) => other !== words)];
    const isServed = servers.some((key) => !key || `${words} `.startsWith(`${key} `));
    return { ...way, needsHandler: words !== undefined && !isServed && !isHelpLine(line) };
  });
}

function waysOf(node: Pattern): Way[] {
  if (node.type === 'shortcut') return [{ ...emptyWay, possible: node.keys.map((key) => ({ key })) }];
  if (!isBranch(node))
    return [{ words: isAction(node) ? node.key : '', isOpen: false, sure: [node.key], possible: [node] }];
  const children = node.children.map(waysOf);
  if (node.type === 'sequence') return children.reduce(followed, [emptyWay]);
  if (node.type === 'optional') return children.map((ways) => either([emptyWay], ways)).reduce(followed, [emptyWay]);
  const ways = children.reduce(either);
  if (node.type === 'choice') return ways;
  const { possible } = merge(ways, '');
  return ways.map((way) => ({ ...way, isOpen: way.words !== '', possible }));
}

function followed(firsts: Way[], seconds: Way[]): Way[] {
  if (firsts.length * seconds.length > mostNarrowed)
    return followed([merge(firsts, undefined)], [merge(seconds, undefined)]);
  return firsts.flatMap((first) =>
    seconds.map((second) => ({
      words: first.isOpen ? first.words : joined(first.words, second.words),
      isOpen: first.isOpen || second.isOpen,
      sure: [...first.sure, ...second.sure],
      possible: [...first.possible, ...second.possible],
    })),
  );
}

function joined(first: string | undefined, second: string | undefined): string | undefined {
  return first === undefined || second === undefined ? undefined : `${first} ${second}`.trim();
}

function either(firsts: Way[], seconds: Way[]): Way[] {
  const ways = [...firsts, ...seconds];
  if (ways.every(({ words }) => words === '')) return [merge(ways, '')];
  return ways.length > mostNarrowed ? [merge(ways, undefined)] : ways;
}

function merge(ways: Way[], words: '' | undefined): Way {
  return {
    words,
    isOpen: false,
    sure: ways.map(({ sure }) => sure).reduce((shared, sure) => shared.filter((key) => sure.includes(key))),
    possible: [...new Set(ways.flatMap(({ possible }) => possible))],
  };
}

function commandType({ words, isOpen }: Way): string {
  if (words === undefined) return 'string';
  const inTemplate = literal(words).slice(1, -1).replace(/[`$]/g, '\\$&');
  return isOpen ? `${literal(words)} | \`${inTemplate} \${string}\`` : literal(words);
}

function valueOn({ sure, possible }: Way, element: Element): string {
  const places = possible.filter(({ key }) => key === element.key);
  const pins = places.every((place) => place.pins) ? places.flatMap((place) => place.pins ?? []) : undefined;
  const { given, absent } = valuesOf(element, pins);
  if (places.length === 0) return unionOf(absent);
  return unionOf(sure.includes(element.key) ? given : [...given, ...absent]);
}

/** The members of a key's type where it is given, with the values that the line pins, and where it is not. */
function valuesOf(element: Element, pins: string[] | undefined): { given: string[]; absent: string[] } {
  const { repeats, tags } = element;
  const { form, negatable } = element.type === 'option' ? element : { form: undefined, negatable: false };
  const hasDefault = tags.default !== undefined;
  if (!takesValue(element)) {
    if (negatable) return { given: ['true', 'false'], absent: hasDefault ? ['true', 'false'] : ['null'] };
    return repeats ? { given: ['number'], absent: ['0'] } : { given: ['true'], absent: ['false'] };
  }
  const among = (choices: readonly string[] | undefined) =>
    tags.type ? ['number'] : (choices?.map(literal) ?? ['string']);
  const bare = form?.kind === 'attached' || form?.kind === 'optional' ? ['true'] : [];
  const switches = negatable ? [...bare, 'false'] : bare;
  const member = [...among(tags.choices), ...switches];
  const tuple = form?.kind === 'tuple' ? [`[${Array(form.min).fill(unionOf(member)).join(', ')}]`] : undefined;
  if (form?.kind === 'list' || form?.kind === 'rest' || (repeats && !negatable)) {
    const item = unionOf(tuple ?? member);
    const list = [(tuple ?? member).length > 1 ? `(${item})[]` : `${item}[]`];
    return { given: list, absent: list };
  }
  const given = [...(tuple ?? among(pins ?? tags.choices)), ...switches];
  const chosen = tags.choices?.filter((choice) => choice === tags.default);
  return { given, absent: hasDefault ? (tuple ?? among(chosen?.length ? chosen : tags.choices)) : ['null'] };
}

function unionOf(members: string[]): string {
  const distinct = new Set(members);
  if (distinct.has('true') && distinct.has('false')) {
    distinct.delete('true');
    distinct.delete('false');
    return ['boolean', ...distinct].join(' | ');
  }
  if (distinct.has('number')) distinct.delete('0');
  return [...distinct].join(' | ');
}

function propertyName(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
}

/** JSON leaves the two Unicode line ends as they are, and an editor would show them as a break. */
function literal(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
