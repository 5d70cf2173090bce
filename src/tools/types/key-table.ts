// What the settings of a built module can do to each key. src/infer/built.ts reads this table.

import { groupBy } from '../../collections.js';
import { withStopAt } from '../../parser/stop-at.js';
import { dictionaryKeys, elementsOf, everyElementOf, takesValue } from '../../spec/elements.js';
import { SpecError } from '../../spec/error.js';
import { camelNaming, namesOf } from '../../spec/naming.js';
import type { Element, Spec } from '../../spec/types.js';
import { literal, objectOf, unionOf } from './source.js';
import { valuesOf } from './values.js';

export function keyTable(spec: Spec): string {
  const camelKeys = camelKeysOf(spec);
  const versions = versionsIn(spec);
  const stopping = versionsIn(withStopAt(spec, everyElementOf(spec).flatMap(typedNames)));
  const rows = elementsOf(spec).flatMap((element) => {
    const own = versions.get(element.key) ?? [];
    const keys = dictionaryKeys(element);
    const fields = [`keys: ${unionOf(keys.map(literal))}`, `takesValue: ${own.some(takesValue)}`];
    if (element.type === 'option')
      fields.push(
        `names: ${unionOf(own.flatMap(typedNames).map(literal))}`,
        `value: ${anyValue(own)}`,
        `rest: ${anyValue(stopping.get(element.key) ?? [])}`,
      );
    return keys.map((key, at) => {
      const camel = camelKeys?.get(element.key)?.[at] ?? key;
      return [key, `{ camel: ${literal(camel)}; ${fields.join('; ')} }`] as const;
    });
  });
  return objectOf(rows);
}

/** Undefined where two keys would meet. That is a fault only for a caller that asks for camel case. */
function camelKeysOf(spec: Spec): Map<string, string[]> | undefined {
  try {
    return namesOf(spec, camelNaming);
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}

/** By key, the element as each scope describes it. */
function versionsIn(spec: Spec): Map<string, Element[]> {
  return groupBy(everyElementOf(spec), ({ key }) => key);
}

function typedNames(element: Element): readonly string[] {
  return element.type === 'option' ? element.names : [];
}

function anyValue(versions: Element[]): string {
  return unionOf(
    versions.map((version) => valuesOf(version)).flatMap(({ present, absent }) => [...present, ...absent]),
  );
}
