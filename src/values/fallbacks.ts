// A fallback is a value from the environment or the caller's defaults.
// It acts only where the user could have typed the same thing.

import type { Tokens } from '../argv/tokens.js';
import type { Match } from '../match/match.js';
import { hasOptionalValue, isNegatable, takesValue } from '../spec/elements.js';
import { choiceNamed, readSwitch, separated } from '../spec/tags.js';
import { isBranch, keysOf, leavesOf } from '../spec/tree.js';
import type { Branch, Leaf, Pattern } from '../spec/types.js';
import { textOf } from '../text/prose.js';
import type { Checked } from './check.js';
import { type Slot, type Slots, settingNames } from './slots.js';
import { untypedValue } from './untyped.js';

export interface FallbackSources {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  defaults?: Readonly<Record<string, unknown>> | undefined;
}

export interface Fallback {
  slot: Slot;
  source: 'env' | 'defaults';
  /** Not yet checked. */
  value: unknown;
}

/** Each is looked up when it is first asked for, since Deno needs a permission to read a variable. */
export interface FallbacksByKey {
  /** The keys that may have one. */
  readonly keys: readonly string[];
  get(key: string): Fallback | undefined;
}

export const noFallbacks: FallbacksByKey = { keys: [], get: () => undefined };

/** The fallbacks of all but the options that were typed. */
export function findFallbacks(slots: Slots, tokens: Tokens, { env, defaults }: FallbackSources): FallbacksByKey {
  if (!env && !defaults) return noFallbacks;
  const typed = new Set(tokens.options.map(({ option }) => option.key));
  const lookups = new Map<string, () => Fallback | undefined>();
  for (const [key, slot] of slots) {
    if (slot.element.type === 'command' || typed.has(key)) continue;
    const byDefault = defaults && fromDefaults(slot, defaults);
    if (byDefault || (env && slot.element.tags.env !== undefined))
      lookups.set(
        key,
        once(() => fromVariable(slot, env) ?? byDefault),
      );
  }
  return { keys: [...lookups.keys()], get: (key) => lookups.get(key)?.() };
}

function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

function fromVariable(slot: Slot, env: FallbackSources['env']): Fallback | undefined {
  const name = slot.element.tags.env;
  const value = name === undefined ? undefined : env?.[name];
  return typeof value === 'string' && value !== '' ? { slot, source: 'env', value } : undefined;
}

function fromDefaults(slot: Slot, defaults: Readonly<Record<string, unknown>>): Fallback | undefined {
  const { element } = slot;
  const name = settingNames(slot).find((each) => Object.hasOwn(defaults, each) && (defaults[each] ?? null) !== null);
  if (name === undefined) return undefined;
  // Many configuration files have a version of their own.
  if (element.key === '--version' && !takesValue(element) && typeof defaults[name] !== 'boolean') return undefined;
  // `false` turns off an option whose value is optional: it must not become the text "false".
  const isTurnedOff =
    defaults[name] === false && element.type === 'option' && !element.negatable && hasOptionalValue(element.form);
  return isTurnedOff ? undefined : { slot, source: 'defaults', value: defaults[name] };
}

export function checkFallback({ slot, value, source }: Fallback): Checked {
  return untypedValue(slot, value, { source });
}

/** Whether a fallback would do for a leaf if it were typed. */
export function standsIn(fallbacks: FallbacksByKey, { key, pins, mayBeBare }: Leaf): boolean {
  const fallback = fallbacks.get(key);
  if (!fallback || isOff(fallback)) return false;
  if (!pins || (mayBeBare && fallback.value === true)) return true;
  const { tags } = fallback.slot.element;
  const texts = [fallback.value].flat().flatMap((value) => separated(tags, textOf(value)));
  return texts.every((text) => pins.includes(choiceNamed(tags.choices, text) ?? text));
}

/** An optional part that pins another value than the fallback's cannot just be skipped. */
export function disagrees(fallbacks: FallbacksByKey, node: Pattern): boolean {
  return leavesOf(node).some(
    (leaf) => leaf.type === 'option' && leaf.pins && fallbacks.get(leaf.key) && !standsIn(fallbacks, leaf),
  );
}

/** A switch that is turned off, or an empty list, meets no requirement. */
function isOff({ slot: { element }, value }: Fallback): boolean {
  if (takesValue(element)) return Array.isArray(value) && value.length === 0;
  return !isNegatable(element) && readSwitch(textOf(value)) === false;
}

/** The fallbacks that a match could have taken without a conflict. */
export function applicableFallbacks(fallbacks: FallbacksByKey, { line, placements }: Match): Map<string, Fallback> {
  const applicable = new Map<string, Fallback>();
  if (fallbacks.keys.length === 0) return applicable;
  const typedKeys = new Set(placements.flatMap((placement) => (placement.kind === 'words' ? placement.leaf.key : [])));
  const used = new Set<Pattern>(
    placements.flatMap((placement) => (placement.kind === 'surplus' ? [] : placement.leaf)),
  );

  /** The keys to fill in. Undefined where the node is unused and fallbacks alone cannot meet it. */
  function fill(node: Pattern, isInRepeat: boolean): string[] | undefined {
    if (node.type === 'shortcut') return node.keys.filter((key) => fallbacks.get(key));
    if (!isBranch(node) && used.has(node) && typedKeys.has(node.key)) return [];
    if (!isBranch(node)) return standsIn(fallbacks, node) ? [node.key] : used.has(node) ? [] : undefined;
    if (node.type === 'choice' && !isInRepeat) return fillOne(node);
    const met = node.children
      .map((child) => fill(child, isInRepeat || node.type === 'repeat'))
      .filter((keys) => keys !== undefined);
    const required = node.type === 'sequence' ? node.children.length : node.type === 'optional' ? 0 : 1;
    return met.length < required ? undefined : met.flat();
  }

  /** The alternative that the user chose, else one that the environment meets, else one that the defaults do. */
  function fillOne({ children }: Branch): string[] | undefined {
    const chosen = children.find((child) => leavesOf(child).some((leaf) => used.has(leaf)));
    if (chosen) return fill(chosen, false);
    const met = children.map((child) => fill(child, false)).filter((keys) => keys !== undefined);
    return (
      met.find((keys) => keys.some((key) => fallbacks.get(key)?.source === 'env')) ??
      met.find((keys) => keys.length > 0) ??
      met[0]
    );
  }

  const filled = new Set(fill(line.pattern, false));
  const onLine = keysOf(line.pattern);
  for (const key of fallbacks.keys) {
    const fallback = onLine.has(key) && !typedKeys.has(key) ? fallbacks.get(key) : undefined;
    if (fallback && (filled.has(key) || isOff(fallback))) applicable.set(key, fallback);
  }
  return applicable;
}
