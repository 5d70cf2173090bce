// What a module is told of the programs above it.

import type { LooseArgs } from '../parser/outcome.js';
import { camelNaming } from '../spec/naming.js';
import type { Slots } from '../values/slots.js';

export interface Parent {
  args: LooseArgs;
  slots: Slots;
}

/**
 * One dictionary, in which a later program's key replaces an earlier one's. Camel-case keys of different kinds meet
 * as they do in one help text: an option keeps the key, then a positional.
 */
export function mergeParents(parents: readonly Parent[]): LooseArgs {
  const kindOf = new Map<string, string>();
  const merged = new Map<string, LooseArgs[string]>();
  for (const kind of ['option', 'positional', 'command'] as const) {
    for (const { args, slots } of parents) {
      const labels = new Set(
        [...slots.values()].flatMap(({ element, labels }) => (element.type === kind ? labels : [])),
      );
      for (const [label, value] of Object.entries(args).filter(([each]) => labels.has(each))) {
        const isTaken = kind !== 'option' && (kindOf.get(label) ?? kind) !== kind;
        const key = isTaken ? label + camelNaming.endings[kind] : label;
        kindOf.set(key, kind);
        merged.set(key, value);
      }
    }
  }
  // The plain merge comes first for the order of its keys.
  return Object.fromEntries([...parents.flatMap(({ args }) => Object.entries(args)), ...merged]);
}
