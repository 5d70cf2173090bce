import { type Config, type Converter, unknownName, wrongType } from '../parser/settings.js';
import { flagForm, takesList } from '../spec/draft.js';
import { isShort } from '../spec/options.js';
import type { Source } from '../spec/source.js';
import { elementsOf } from '../spec/tree.js';
import type { Element, Spec, ValueForm } from '../spec/types.js';
import { isUpperCase } from '../text.js';

/** A command, positional or option, with its place in the dictionary. */
export type Slot = Element & {
  keys: readonly string[];
  /** A command or a positional has the form of a flag: nothing follows it. */
  form: ValueForm;
  negatable?: boolean;
  /** Its keys as the dictionary spells them. */
  labels: readonly string[];
  /** Whether it is a count or a list. */
  isMany?: boolean;
  convert?: Converter;
};

/** The slots by the element's key. An option that no pattern reaches has none. */
export function slotsOf(source: Source, spec: Spec, config: Config): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  const owners = new Map<string, Slot>();
  elementsOf(spec).forEach((element) => {
    const slot: Slot = { keys: [element.key], form: flagForm, labels: [], ...element };
    slot.labels = config.keys ? slot.keys.map(camelCase) : slot.keys;
    slot.isMany = (slot.repeats && !slot.negatable) || takesList(slot.form);
    slot.labels.forEach((label) => {
      const rival = owners.get(label) ?? slot;
      if (rival !== slot)
        source.fail(`${rival.key} and ${slot.key} would both have the key "${label}". Rename one.`, slot.location);
      owners.set(label, slot);
      slots.set(slot.key, slot);
    });
  });
  return slots;
}

/** Every name by which a setting may speak of a slot. */
export function aliasesOf(slot: Slot): string[] {
  return [...slot.labels, ...slot.keys];
}

export function takesValue(element: Element): boolean {
  return element.type === 'option' ? element.form.kind !== 'flag' : element.type === 'positional';
}

/** `--dry-run` gives `dryRun`, `<file>` and `FILE` give `file`. `-V` stays `V`, to differ from `-v`. */
export function camelCase(key: string): string {
  const cased = isUpperCase(key) && !(key[0] === '-' && isShort(key)) ? key.toLowerCase() : key;
  const words = cased.match(/[^ -/:-@[-`{-~]+/g) ?? [key];
  return words.reduce((all, word) => all + word.charAt(0).toUpperCase() + word.slice(1));
}

export function attachConverters(slots: Map<string, Slot>, values: NonNullable<Config['values']>): void {
  const all = [...slots.values()];
  for (const [name, convert] of Object.entries(values)) {
    const slot = all.find((each) => aliasesOf(each).includes(name));
    if (!slot) throw unknownName('The setting "values" names what the help text lacks:', name, all.flatMap(aliasesOf));
    if (!takesValue(slot)) throw new TypeError(`The setting "values" names ${name}, which takes no value.`);
    if (typeof convert !== 'function' && typeof convert?.['~standard']?.validate !== 'function')
      throw wrongType(`values["${name}"]`, 'a function or a Standard Schema', convert);
    slot.convert = convert;
  }
}
