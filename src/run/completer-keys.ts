import { distinct } from '../collections.js';
import type { Program } from '../parser/program.js';
import { unknownName } from '../parser/validate.js';
import { takesValue } from '../spec/elements.js';
import { type Slot, settingNames, slotNamed } from '../values/slots.js';
import { lazyCommandFor, type Runnable } from './handlers.js';
import { loadModule } from './module.js';

/** Throws a TypeError for a key that takes no value in any help text. It loads only as many modules as it must. */
export async function checkCompleterKeys(root: Runnable, keys: readonly string[]): Promise<void> {
  const unplaced = new Set(keys);
  const known: string[] = [];
  const pending = [async () => root];
  for (let load = pending.shift(); load && unplaced.size > 0; load = pending.shift()) {
    const { program, handlers } = await load();
    for (const slots of slotsOfEachScope(program)) {
      for (const name of unplaced) {
        const slot = slotNamed(slots, name);
        if (slot && takesValue(slot.element)) unplaced.delete(name);
      }
      known.push(...slots.flatMap(settingNames));
    }
    for (const key of Object.keys(handlers)) {
      const lazy = lazyCommandFor(handlers, key);
      if (lazy) pending.push(() => loadModule(key, lazy));
    }
  }
  for (const name of unplaced) {
    throw known.includes(name)
      ? new TypeError(`The setting "values" names ${name}, which takes no value.`)
      : unknownName('The setting "values" names what the help text lacks:', name, distinct(known));
  }
}

function slotsOfEachScope({ spec, scopes, slotsIn }: Program): Slot[][] {
  return [undefined, ...spec.scopes.keys()].map((index) => [...slotsIn(scopes(index)).values()]);
}
