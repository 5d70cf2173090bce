import { type Config, unknownName, wrongType } from './parser/settings.js';
import type { OptionDraft, Spellings } from './spec/draft.js';
import { type IndexedSpec, readSpec } from './spec/read.js';
import { printedText, sourceOf } from './spec/source.js';
import { needsConverting } from './values/convert.js';
import { templateFor } from './values/dictionary.js';
import { checkDefault, hasDefault } from './values/fallbacks.js';
import { attachConverters, type Slot, slotsOf } from './values/slots.js';

/** A help text and its settings, ready to read command lines. Nothing in it changes after `prepare`. */
export interface Program extends IndexedSpec, Config {
  help: boolean | 'scoped';
  /** Or `''`. */
  version: string;
  slots: Map<string, Slot>;
  template: Record<string, unknown>;
}

export function prepare(help: string, config: Config): Program {
  if (typeof help !== 'string') throw wrongType('The help text', 'a string', help);
  const source = sourceOf(help);
  const indexed = readSpec(source, config.program, printedText(help));
  if (config.stopAt) stopAt(indexed.spellings, [config.stopAt].flat());
  const slots = slotsOf(source, indexed.spec, config);
  slots.forEach((slot) => {
    // Any text will do for one plain value.
    if (hasDefault(slot) && (needsConverting(slot) || slot.form.kind !== 'one')) checkDefault(source, slot);
  });
  // Only now, since a converter may read files, and must wait for a parse.
  if (config.values) attachConverters(slots, config.values);
  return {
    ...config,
    ...indexed,
    slots,
    template: templateFor(slots),
    help: config.help ?? true,
    version: config.version === 0 ? '0' : String(config.version || ''),
  };
}

function stopAt(spellings: Spellings, names: string[]): void {
  for (const name of names) {
    const option = spellings.get(name)?.option as OptionDraft | undefined;
    if (!option) throw unknownName('The setting "stopAt" names what the help text lacks:', name, [...spellings.keys()]);
    option.form = { ...option.form, kind: 'rest', min: option.form.min && 1 };
    for (const spelling of spellings.values())
      if (spelling.option === option && spelling.implied) spelling.form = option.form;
  }
}
