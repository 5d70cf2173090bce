// Writes out, from a Spec, the types that src/infer works out from a literal help text.

import { distinct } from '../../collections.js';
import type { Parser } from '../../index.js';
import { checkSettings, configRules } from '../../parser/validate.js';
import { camelNaming, namesOf } from '../../spec/naming.js';
import type { Spec } from '../../spec/types.js';
import { keyTable } from './key-table.js';
import type { Request } from './paths.js';
import { type Route, routesOf } from './routes.js';
import { type Alias, asTypeScript, literal, tallUnionOf, unionOf } from './source.js';

/**
 * TypeScript source that exports two types: `Args`, the dictionary, and `ArgsCommands`, which types the handlers.
 * They are for `docopt<Args>(text)` and `compile<Args, ArgsCommands>(text)`.
 */
export function types(
  parser: Pick<Parser, 'spec'> & Partial<Pick<Parser, 'parse'>>,
  settings: { name?: string | undefined; keys?: 'camel' | undefined } = {},
): string {
  checkSettings(settings, {
    name: { expected: 'an identifier that starts with a capital', accepts: isTypeName },
    keys: configRules.keys,
  });
  const requests: Request[] = ['help', 'version'];
  const answered = requests.filter((request) => parser.parse?.([`--${request}`]).kind === request);
  const routes = routesOf(parser.spec, answered, settings.keys && namesOf(parser.spec, camelNaming));
  const body = aliasesOf(settings.name ?? 'Args', routes)
    .map(asTypeScript)
    .join('\n');
  return `// Written by \`synopt types\`. Run it again when the help text changes.\n\n${body}`;
}

/** The types of a built module, whose settings are known only at the call: `Args`, `ArgsCommands` and `ArgsKeys`. */
export function builtAliases(spec: Spec): Alias[] {
  const routes = routesOf(spec, ['help']);
  return [...aliasesOf('Args', routes, true), { name: 'ArgsKeys', type: ` ${keyTable(spec)}` }];
}

/** With `listsRequests`, a route that asks for help or the version says so, and keeps its dictionary. */
function aliasesOf(name: string, routes: Route[], listsRequests = false): Alias[] {
  const returning = routes.filter(({ returns }) => returns);
  const dictionaries = distinct([...returning, ...(listsRequests ? routes : [])].map(({ dictionary }) => dictionary));
  const aliasOf = ({ dictionary }: Route) => `${name}${dictionaries.indexOf(dictionary) + 1}`;
  const commands = routes.map((route) => {
    const { command, returns, needsHandler, asks } = route;
    const args = returns || listsRequests ? aliasOf(route) : 'never';
    const requests = listsRequests && asks.length > 0 ? `; asks: ${unionOf(asks.map(literal))}` : '';
    return `{ command: ${command}; args: ${args}; needsHandler: ${needsHandler}${requests} }`;
  });
  return [
    { name, type: tallUnionOf(returning.map(aliasOf)), isExported: true },
    { name: `${name}Commands`, type: tallUnionOf(commands), isExported: true },
    ...dictionaries.map((dictionary, at) => ({ name: `${name}${at + 1}`, type: ` ${dictionary}` })),
  ];
}

function isTypeName(name: unknown): boolean {
  return typeof name === 'string' && /^\p{Lu}[\p{ID_Continue}$]*$/u.test(name);
}
