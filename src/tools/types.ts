// Writes out, from a spec, the types that src/infer works out from a literal help text.

import { isHelpLine } from '../explain/nearest.js';
import { type Parser, SpecError } from '../index.js';
import { checkSettings, configRules } from '../parser/settings.js';
import { isBranch, isCommandWord, isHelpOrVersion } from '../spec/tree.js';
import type { Element, Leaf, Pattern, Spec, UsageLine } from '../spec/types.js';
import { camelCase, takesValue } from '../values/slots.js';

/** One choice of commands through a pattern, as in src/infer/ways.ts. */
interface Way {
  /** Undefined where there were too many ways to tell apart. */
  words: string | undefined;
  isOpen: boolean;
  sure: string[];
  possible: Pick<Leaf, 'key' | 'pins'>[];
  /** Every command line on it makes one of these requests. Empty where one may make none. */
  asks: Request[];
}

type Request = 'help' | 'version';

const mostNarrowed = 64;
const emptyWay: Way = { words: '', isOpen: false, sure: [], possible: [], asks: [] };

/**
 * TypeScript source that exports two types: `Args`, the dictionary, and `ArgsCommands`, which types the handlers.
 * They are for `docopt<Args>(text)` and `compile<Args, ArgsCommands>(text)`.
 */
export function types(
  parser: Pick<Parser, 'spec'> & Partial<Pick<Parser, 'parse'>>,
  settings: { name?: string | undefined; keys?: 'camel' | undefined } = {},
): string {
  checkSettings(settings, { name: ['an identifier that starts with a capital', isTypeName], keys: configRules.keys });
  const name = settings.name ?? 'Args';
  const elements = elementsByName(parser.spec, settings.keys);
  const routes = parser.spec.usage.flatMap((line) => routesOf(line, parser.spec));
  const answered = [...new Set(routes.flatMap(({ asks }) => asks))].filter(
    (request) => parser.parse?.([`--${request}`]).kind === request,
  );
  const isAnswered = ({ asks }: Way) => asks.length > 0 && asks.every((request) => answered.includes(request));
  const dropped = routes.every(isAnswered) ? [] : routes.filter(isAnswered);
  const returning = routes.filter((route) => !dropped.includes(route));
  const merged = merge(returning, undefined);
  const kept = dropped
    .flatMap(({ possible }) => possible)
    .filter(
      ({ key, pins }) =>
        !pins && (isHelpOrVersion(key) || !merged.possible.some((other) => other.key === key && !other.pins)),
    );
  const aliases = new Map<string, string>();
  const aliasOf = (route: Way) => {
    const way = routes.length > mostNarrowed && !dropped.some((each) => each === route) ? merged : route;
    const widened = { ...way, possible: [...way.possible, ...kept] };
    const fields = elements.map(([key, element]) => `  ${propertyName(key)}: ${valueOn(widened, element)};\n`);
    const dictionary = `{\n${fields.join('')}}`;
    if (!aliases.has(dictionary)) aliases.set(dictionary, `${name}${aliases.size + 1}`);
    return aliases.get(dictionary) as string;
  };
  const members = returning.map(aliasOf);
  const commands = routes.map((route) => {
    const fields = [
      `command: ${commandType(route)}`,
      `args: ${dropped.includes(route) ? 'never' : aliasOf(route)}`,
      `needsHandler: ${route.needsHandler}`,
    ];
    if (route.asks.length > 0)
      fields.push(`asks: ${route.asks.map(literal).join(' | ')}`, `unanswered: ${aliasOf(route)}`);
    return `{ ${fields.join('; ')} }`;
  });
  const union = (members: Iterable<string>) => [...new Set(members)].map((member) => `\n  | ${member}`).join('');
  return [
    '// Written by `synopt types`. Run it again when the help text changes.\n',
    `export type ${name} =${union(members)};\n`,
    `export type ${name}Commands =${union(commands)};\n`,
    ...[...aliases].map(([dictionary, alias]) => `type ${alias} = ${dictionary};\n`),
  ].join('\n');
}

function isTypeName(name: unknown): boolean {
  return typeof name === 'string' && /^\p{Lu}[\p{ID_Continue}$]*$/u.test(name);
}

function elementsByName({ commands, positionals, options }: Spec, keys: 'camel' | undefined): [string, Element][] {
  const owners = new Map<string, Element>();
  for (const element of [...commands, ...positionals, ...options]) {
    for (const key of element.type === 'option' ? element.keys : [element.key]) {
      const name = keys ? camelCase(key) : key;
      const rival = owners.get(name) ?? element;
      if (rival !== element)
        throw new SpecError(
          `${rival.key} and ${element.key} would both have the key "${name}". Rename one.`,
          element.location,
        );
      owners.set(name, element);
    }
  }
  return [...owners];
}

function routesOf(line: UsageLine, spec: Spec): (Way & { needsHandler: boolean })[] {
  const ways = waysOf(line.pattern, spec);
  return ways.map((way) => {
    const { words } = way;
    const servers = ['help', ...ways.map((other) => other.words).filter((other) => other !== words)];
    const isServed = servers.some((key) => !key || `${words} `.startsWith(`${key} `));
    return { ...way, needsHandler: words !== undefined && !isServed && !isHelpLine(line) };
  });
}

function waysOf(node: Pattern, spec: Spec): Way[] {
  if (node.type === 'shortcut') return [{ ...emptyWay, possible: node.keys.map((key) => ({ key })) }];
  if (!isBranch(node))
    return [
      {
        words: isCommandWord(node) ? node.key : '',
        isOpen: false,
        sure: [node.key],
        possible: [node],
        asks: requestsOf(node, spec),
      },
    ];
  const children = node.children.map((child) => waysOf(child, spec));
  if (node.type === 'sequence') return children.reduce(followed, [emptyWay]);
  if (node.type === 'optional') return children.map(optional).reduce(followed, [emptyWay]);
  const ways = children.reduce(either);
  if (node.type === 'choice') return ways;
  const { possible } = merge(ways, '');
  return ways.map((way) => ({ ...way, isOpen: way.words !== '', possible }));
}

function requestsOf({ key }: Leaf, spec: Spec): Request[] {
  const option = isHelpOrVersion(key) ? spec.options.find((each) => each.key === key) : undefined;
  if (option?.form.kind !== 'flag' || option.negatable) return [];
  return [key === '--version' ? 'version' : 'help'];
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
      asks: first.asks.length > 0 ? first.asks : second.asks,
    })),
  );
}

function joined(first: string | undefined, second: string | undefined): string | undefined {
  return first === undefined || second === undefined ? undefined : `${first} ${second}`.trim();
}

function either(firsts: Way[], seconds: Way[]): Way[] {
  const ways = [...firsts, ...seconds];
  if (ways.every(({ words }) => words === '')) {
    const groups = [ways.filter(({ asks }) => asks.length > 0), ways.filter(({ asks }) => asks.length === 0)];
    return groups.filter((group) => group.length > 0).map((group) => merge(group, ''));
  }
  return ways.length > mostNarrowed ? [merge(ways, undefined)] : ways;
}

function optional(ways: Way[]): Way[] {
  const all = [emptyWay, ...ways];
  return ways.every(({ words }) => words === '') ? [merge(all, '')] : either([emptyWay], ways);
}

function merge(ways: Way[], words: '' | undefined): Way {
  return {
    words,
    isOpen: false,
    sure: ways.map(({ sure }) => sure).reduce((shared, sure) => shared.filter((key) => sure.includes(key))),
    possible: [...new Set(ways.flatMap(({ possible }) => possible))],
    asks: ways.every(({ asks }) => asks.length > 0) ? [...new Set(ways.flatMap(({ asks }) => asks))] : [],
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
