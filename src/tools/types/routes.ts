// The routes of a Spec: the command words and the dictionary of each, as in src/infer/routes.ts.

import { distinct } from '../../collections.js';
import { commandPaths, startsWithPath } from '../../spec/commands.js';
import { dictionaryKeys, elementsOf } from '../../spec/elements.js';
import { type Scope, scopesOf } from '../../spec/scope.js';
import { isHelpLine, isHelpOrVersion } from '../../spec/tree.js';
import type { Spec, UsageLine } from '../../spec/types.js';
import { merged, mostPaths, type Path, pathsOf, type Request } from './paths.js';
import { literal, objectOf, startingWith, unionOf } from './source.js';
import { valueOn } from './values.js';

/** `command` and `dictionary` are TypeScript source. */
export interface Route {
  command: string;
  dictionary: string;
  needsHandler: boolean;
  asks: Request[];
  /** False where all its command lines end in help or the version. */
  returns: boolean;
}

/** `labels` are the keys of each element, where they are not spelt as in the text. */
export function routesOf(spec: Spec, answered: readonly Request[], labels?: ReadonlyMap<string, string[]>): Route[] {
  const scopes = scopesOf(spec);
  const all = spec.usage.flatMap((line) => {
    const scope = scopes(line.scope);
    const commands = commandPaths(line);
    return pathsOf(line.pattern, scope).map((path) => ({
      ...path,
      scope,
      needsHandler: needsHandler(path, line, commands, answered),
    }));
  });
  const unanswered = all.filter((path) => !asksOnly(path, answered));
  const returning = unanswered.length > 0 ? unanswered : all;
  const kept = keptPlaces(all, [...answered, 'version']);

  function dictionaryOf(path: Path, within: Scope[]): string {
    const widened = { ...path, allowed: [...path.allowed, ...kept] };
    const fields = elementsOf(spec).flatMap((element) => {
      const versions = distinct(within.map(({ elements }) => elements.get(element.key) ?? element));
      const type = unionOf(versions.flatMap((version) => valueOn(widened, version)));
      return (labels?.get(element.key) ?? dictionaryKeys(element)).map((label) => [label, type] as const);
    });
    return objectOf(fields);
  }

  const shared =
    all.length > mostPaths
      ? dictionaryOf(merged(returning, undefined), distinct(returning.map(({ scope }) => scope)))
      : undefined;
  return all.map((path) => {
    const returns = returning.includes(path);
    const dictionary = (returns ? shared : undefined) ?? dictionaryOf(path, [path.scope]);
    return { command: commandOf(path), dictionary, needsHandler: path.needsHandler, asks: path.asks, returns };
  });
}

function asksOnly({ asks }: Path, requests: readonly Request[]): boolean {
  return asks.length > 0 && asks.every((request) => requests.includes(request));
}

/** A program may still test `--help`, or any key that only such lines have, so all other paths allow those keys. */
function keptPlaces(paths: Path[], requests: readonly Request[]): Path['allowed'] {
  const freePlaces = (among: Path[]) => among.flatMap(({ allowed }) => allowed).filter(({ pins }) => !pins);
  const elsewhere = new Set(freePlaces(paths.filter((path) => !asksOnly(path, requests))).map(({ key }) => key));
  const asking = paths.filter((path) => asksOnly(path, requests));
  return freePlaces(asking).filter(({ key }) => isHelpOrVersion(key) || !elsewhere.has(key));
}

/** A handler also serves the longer commands of its own line. */
function needsHandler({ words }: Path, line: UsageLine, commands: string[], answered: readonly Request[]): boolean {
  if (words === undefined || isHelpLine(line)) return false;
  if (answered.includes('help') && startsWithPath(words, 'help')) return false;
  return !commands.some((other) => other !== words && startsWithPath(words, other));
}

function commandOf({ words, isOpen }: Path): string {
  if (words === undefined) return 'string';
  return isOpen ? `${literal(words)} | ${startingWith(`${words} `)}` : literal(words);
}
