// In one call of `docopt`, a function in `defaults` needs the type of its parameter before the compiler has inferred
// the settings around it. So they are inferred a second time, early, with what is known at that point.

import type { DocoptConfig } from '../parser/settings.js';
import type { Inferred } from './infer.js';
import type { Setting, ValuesOf } from './settings.js';

/**
 * As `Infers`, it is empty. It has the compiler infer `Early`, the settings that hold no function with an untyped
 * parameter, and `Converted`, the keys of `values`.
 */
export type InfersEarly<Given, Early, Converted extends string> = Given extends never
  ? { [Name in keyof Early]: Early[Name] } | { values: { [Name in Converted]: unknown } }
  : never;

/** A converter whose type is not yet known gives `unknown`. */
export type EarlySettings<Early, Converted extends string> = Omit<Early, 'values'> & {
  values: {
    [Name in Converted]: Setting<ValuesOf<Early>, Name> extends undefined
      ? () => unknown
      : Setting<ValuesOf<Early>, Name>;
  };
};

export type DocoptConfigFor<Text extends Inferred> = DocoptConfig<Text['options'], Text['names']['all']>;
