// What the names on a command line mean. Most help texts have one scope; a command that owns options adds another.

import { elementsOf } from './elements.js';
import { isShort } from './option-names.js';
import type { Element, Leaf, OptionSpec, Spec, SpecialName } from './types.js';

/** What typing one name of an option means. */
export interface Spelling extends SpecialName {
  readonly option: OptionSpec;
  /** Another option with an equal claim to the same short name. */
  readonly rival?: OptionSpec;
}

export type Spellings = ReadonlyMap<string, Spelling>;

export interface Scope {
  /** By key. */
  readonly elements: ReadonlyMap<string, Element>;
  /** By name. */
  readonly spellings: Spellings;
}

/** Gives the scope for a usage line's `scope`. Each is made when it is first needed. */
export type Scopes = (index: number | undefined) => Scope;

export function scopesOf(spec: Spec): Scopes {
  const made = new Map<number | undefined, Scope>();
  return (index) => {
    let scope = made.get(index);
    if (!scope) {
      const own = index === undefined ? [] : (spec.scopes[index]?.options ?? []);
      const elements = new Map<string, Element>();
      for (const element of [...elementsOf(spec), ...own]) elements.set(element.key, element);
      scope = { elements, spellings: spellingsOf(spec.options, own) };
      made.set(index, scope);
    }
    return scope;
  };
}

/** The element of a leaf, as it is described at that place. */
export function elementAt({ elements }: Pick<Scope, 'elements'>, { key, described }: Leaf): Element | undefined {
  const element = elements.get(key);
  return element && described ? { ...element, ...described } : element;
}

export function isHiddenAt(scope: Pick<Scope, 'elements'>, leaf: Leaf): boolean {
  return elementAt(scope, leaf)?.tags.hidden === true;
}

/** A name goes to a line's own options, else to one that belongs to no line, else to the first. */
export function spellingsOf(all: readonly OptionSpec[], own: readonly OptionSpec[]): Map<string, Spelling> {
  const replaced = new Set(own.map(({ key }) => key));
  const spellings = new Map<string, Spelling>();
  for (const option of own) addSpellings(spellings, option, true);
  for (const option of all) if (!option.section && !replaced.has(option.key)) addSpellings(spellings, option);
  for (const option of all) if (option.section && !replaced.has(option.key)) addSpellings(spellings, option);
  return spellings;
}

/** A line's own options have an equal claim to a name, whatever their sections. */
function addSpellings(spellings: Map<string, Spelling>, option: OptionSpec, isOwn = false): void {
  for (const name of option.names) {
    const taken = spellings.get(name);
    if (!taken) spellings.set(name, spellingOf(option, name));
    else if (isShort(name) && (isOwn || taken.option.section === option.section))
      spellings.set(name, { ...taken, rival: option });
  }
}

export function spellingOf(option: OptionSpec, name: string): Spelling {
  const special = option.specialNames.find((each) => each.name === name);
  return { name, option, form: special?.form ?? option.form, implied: special?.implied ?? true };
}

/** The scope of a module, in which the options of the programs above it can be typed too. */
export function inheriting(scope: Scope, above: Spellings): Scope {
  return { elements: scope.elements, spellings: new Map([...above, ...scope.spellings]) };
}

/** Whether an option is of the scope's own help text, and not inherited. */
export function isOwnOption(scope: Scope, option: OptionSpec): boolean {
  return scope.elements.get(option.key) === option;
}
