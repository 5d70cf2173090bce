import type { OptionSpec, Spec } from '../spec/types.js';
import { unknownName } from './validate.js';

/** A Spec in which the named options take all the rest of argv. */
export function withStopAt(spec: Spec, names: readonly string[]): Spec {
  const known = [spec, ...spec.scopes].flatMap(({ options }) => options.flatMap((option) => option.names));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName('The setting "stopAt" names what the help text lacks:', unknown, known);
  const change = (option: OptionSpec) =>
    option.names.some((name) => names.includes(name)) ? takingTheRest(option) : option;
  return {
    ...spec,
    options: spec.options.map(change),
    scopes: spec.scopes.map(({ options }) => ({ options: options.map(change) })),
  };
}

function takingTheRest(option: OptionSpec): OptionSpec {
  const form = { ...option.form, kind: 'rest' as const, min: Math.min(option.form.min, 1) };
  // A `--no-` name still takes nothing.
  return {
    ...option,
    form,
    specialNames: option.specialNames.map((special) => (special.implied === false ? special : { ...special, form })),
  };
}
