// A line's pattern with only what can decide between it and its rivals, so that all its forms can be tried.

import { distinct } from '../../collections.js';
import { hasOptionalValue } from '../../spec/elements.js';
import { isBranch, isHelpOrVersion, leavesOf } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';
import { optionsOf } from './forms.js';
import type { Line } from './lines.js';
import { sampleValue } from './samples.js';

/**
 * Optional options that decide nothing are gone. Every other leaf is a choice of the values that some rival treats
 * specially, each as a pin. `shared` are the keys that both versions have.
 */
export function essenceOf(line: Line, rivals: Line[], shared: string[]): Pattern {
  const deciding = decidingKeys(rivals, shared);
  const leaves = rivals.flatMap(({ usage }) => leavesOf(usage.pattern)).filter((leaf) => leaf.type !== 'shortcut');
  // A command in a path is tried from the line that has it.
  const commands = distinct(rivals.flatMap(({ laterCommands }) => laterCommands));

  function valuesOf(leaf: Leaf): Leaf[] {
    const element = line.scope.elements.get(leaf.key);
    if (leaf.type === 'positional') return [leaf, ...commands.map((word) => ({ ...leaf, pins: [word] }))];
    const pinned = distinct(leaves.flatMap((each) => (each.key === leaf.key && each.pins) || []));
    if (element?.type !== 'option' || pinned.length === 0) return [leaf];
    const unpinned = element.tags.choices?.find((choice) => !pinned.includes(choice)) ?? sampleValue(element);
    const values = (leaf.pins ?? distinct([unpinned, ...pinned])).map((value) => [value]);
    const mayBeBare = leaf.pins ? leaf.mayBeBare : hasOptionalValue(element.form);
    return [...values, ...(mayBeBare ? [[]] : [])].map((pins) => ({ ...leaf, pins }));
  }

  function reduced(node: Pattern): Pattern[] {
    const { location } = node;
    if (node.type === 'shortcut') return reduced({ type: 'optional', children: optionsOf(node), location });
    if (!isBranch(node)) {
      const isIdle = line.places.get(node.key)?.kind !== 'fixed' && !deciding.has(node.key);
      return isIdle ? [] : [{ type: 'choice', children: valuesOf(node), location }];
    }
    const children = node.children.flatMap(reduced);
    if (children.length > 0) return [{ ...node, children }];
    // Among alternatives, an empty one still counts.
    return leavesOf(node).every((leaf) => leaf.type !== 'shortcut' && line.places.get(leaf.key)?.kind === 'apart')
      ? []
      : [{ type: 'sequence', children, location }];
  }
  return { ...line.usage.pattern, children: line.usage.pattern.children.flatMap(reduced) };
}

/** One key for each set of keys that have the same places, unless every rival has them apart in the same way. */
function decidingKeys(rivals: Line[], keys: string[]): Set<string> {
  const byPlaces = new Map<string, string>();
  // A request for help wins whatever else is typed, so it can stand for no other option.
  for (const key of keys.filter((each) => !isHelpOrVersion(each))) {
    const places = rivals.map((rival) => rival.places.get(key));
    const isIdle = places.every((place) => place?.kind === 'apart' && place.name === places[0]?.name);
    const names = places.map((place) => place?.name).join('\n');
    if (!isIdle && !byPlaces.has(names)) byPlaces.set(names, key);
  }
  return new Set([...byPlaces.values(), ...keys.filter(isHelpOrVersion)]);
}
