import type { ArgvSettings } from '../argv/tokenize.js';
import { invalidValue } from '../explain/refusal.js';
import type { Rules } from '../match/command-line.js';
import { everyElementOf, hasDefault } from '../spec/elements.js';
import { errorIn } from '../spec/error.js';
import { camelNaming, namesOf } from '../spec/naming.js';
import { type Scope, scopesOf } from '../spec/scope.js';
import type { Spec } from '../spec/types.js';
import { type Slots, slotsOf } from '../values/slots.js';
import { absentValue } from '../values/untyped.js';
import { convertersOf } from './converters.js';
import type { Config } from './settings.js';
import { withStopAt } from './stop-at.js';

/** A Spec and its settings, ready to read command lines. */
export interface Program extends Rules {
  config: Config;
  version: string | undefined;
  slotsIn(scope: Scope): Slots;
}

/** Throws a TypeError where the settings do not fit the Spec, and a `SpecError`, which quotes `help`, where the text is at fault. */
export function programOf(written: Spec, config: Config, help = written.text): Program {
  const spec = config.stopAt ? withStopAt(written, [config.stopAt].flat()) : written;
  const labels = config.keys === 'camel' ? namesOf(spec, camelNaming, help) : undefined;
  checkDefaults(spec, help);
  const converters = config.values ? convertersOf(spec, labels, config.values) : undefined;
  const version = config.version || config.version === 0 ? String(config.version) : undefined;
  const known = new Map<Scope['elements'], Slots>();
  return {
    spec,
    scopes: scopesOf(spec),
    settings: argvSettingsOf(config, version !== undefined),
    config: { ...config },
    version,
    slotsIn({ elements }) {
      let slots = known.get(elements);
      if (!slots) {
        slots = slotsOf(elements.values(), labels, converters);
        known.set(elements, slots);
      }
      return slots;
    },
  };
}

function argvSettingsOf(config: Config, hasVersion: boolean): ArgvSettings {
  return {
    abbreviations: config.abbreviations ?? true,
    allowUnknown: config.allowUnknown ?? false,
    optionsFirst: config.optionsFirst ?? false,
    strict: config.strict ?? false,
    lastWins: config.lastWins ?? false,
    hasHelp: config.help !== false,
    hasVersion,
  };
}

/** Only against their tags: a converter may read files, and must wait for a parse. */
function checkDefaults(spec: Spec, help: string): void {
  for (const element of everyElementOf(spec).filter(hasDefault)) {
    const slot = slotsOf([element], undefined).get(element.key);
    const checked = slot && absentValue(slot);
    if (checked?.kind !== 'refused') continue;
    const tag = element.descriptions.flatMap(({ tags }) => tags).find(({ name }) => name === 'default');
    throw errorIn(help, (tag ?? element).location, invalidValue(checked).message);
  }
}
