import { everyElementOf, takesValue } from '../spec/elements.js';
import type { Spec } from '../spec/types.js';
import { type Converter, isConverter } from '../values/converter.js';
import { settingNames, slotNamed, slotsOf } from '../values/slots.js';
import { unknownName, wrongType } from './validate.js';

/** Checks the setting `values`, and gives its converters by key. */
export function convertersOf(
  spec: Spec,
  labels: ReadonlyMap<string, string[]> | undefined,
  values: Readonly<Record<string, Converter>>,
): Map<string, Converter> {
  const elements = everyElementOf(spec);
  const slots = [...slotsOf(elements, labels).values()];
  const converters = new Map<string, Converter>();
  for (const [name, converter] of Object.entries(values)) {
    const slot = slotNamed(slots, name);
    if (!slot)
      throw unknownName('The setting "values" names what the help text lacks:', name, slots.flatMap(settingNames));
    const { key } = slot.element;
    if (!elements.some((each) => each.key === key && takesValue(each)))
      throw new TypeError(`The setting "values" names ${name}, which takes no value.`);
    if (!isConverter(converter))
      throw typeof converter === 'function'
        ? new TypeError(`values["${name}"] is no Standard Schema: its "~standard" has no function "validate".`)
        : wrongType(`values["${name}"]`, 'a function or a Standard Schema', converter);
    converters.set(key, converter);
  }
  return converters;
}
