// The types that `synopt build` wrote → those under the settings that its module takes at the call.

import type { Route } from '../parser/outcome.js';
import type { Inferred, KnownNames, OrLoose } from './infer.js';
import type { Output, ReadSettings, Settings } from './settings.js';

/** A row of the table of src/tools/types/key-table.ts. `keys` are all those of the same element. */
type Row = { camel: string; keys: string; takesValue: boolean };

/** `value` is all that the key can hold, and `rest` what it holds where `stopAt` has one of its `names`. */
type OptionRow = Row & { names: string; value: unknown; rest: unknown };

export type KeyTable = Record<string, Row>;

export type Built<Args, Commands extends Route, Keys extends KeyTable, Config> = OrLoose<
  ReadSettings<Config> extends infer Given extends Settings ? Under<Args, Commands, Keys, Given> : ReadSettings<Config>,
  Config
>;

type Under<Args, Commands extends Route, Keys extends KeyTable, Given extends Settings> =
  RoutesUnder<Commands, Dropped<Commands, Given['answered']>, Keys, Given> extends infer Routes extends Route
    ? Inferred<
        // Where the settings change nothing, a hover shows the written name.
        [Args, Routes['args']] extends [Routes['args'], Args] ? Args : Routes['args'],
        Routes,
        NamesIn<Keys, Given>,
        Changed<OptionValues<Keys>, Keys, Given>
      >
    : never;

/** The requests whose routes never return. A text that has no other routes keeps them. */
type Dropped<Commands, Answered> = [Exclude<Commands, { asks: Answered }>] extends [never] ? never : Answered;

type RoutesUnder<Each extends Route, Answered, Keys extends KeyTable, Given extends Settings> = Each extends unknown
  ? Route<
      Each extends { asks: Answered } ? never : Changed<Each['args'], Keys, Given>,
      Each['command'],
      [Each['command'], Given['answered'] & 'help'] extends ['help', never] ? true : Each['needsHandler']
    >
  : never;

type NamesIn<Keys extends KeyTable, Given extends Settings> = KnownNames<
  SettingNames<Keys[keyof Keys], Keys, Given>,
  SettingNames<Extract<Keys[keyof Keys], { takesValue: true }> | Stopping<Keys[keyof Keys], Given>, Keys, Given>,
  Extract<Keys[keyof Keys], OptionRow>['names']
>;

/** Every name by which a setting may speak of an element. */
type SettingNames<Of extends Row, Keys extends KeyTable, Given extends Settings> =
  Of['keys'] | (Given['keys'] extends 'camel' ? Keys[Of['keys']]['camel'] : never);

type Stopping<Of, Given extends Settings> = Of extends OptionRow
  ? [Of['names'] & Given['stopAt']] extends [never]
    ? never
    : Of
  : never;

type OptionValues<Keys> = {
  [Key in keyof Keys as Keys[Key] extends OptionRow ? Key : never]: Extract<Keys[Key], OptionRow>['value'];
};

/** A dictionary under `keys`, `stopAt` and `values`. */
type Changed<Args, Keys extends KeyTable, Given extends Settings> = [
  Given['keys'],
  Given['stopAt'] | keyof Given['values'],
] extends [undefined, never]
  ? Args
  : {
      [Key in keyof Args & string as Given['keys'] extends 'camel' ? Keys[Key]['camel'] : Key]: Converted<
        [Stopping<Keys[Key], Given>] extends [never] ? Args[Key] : Stopping<Keys[Key], Given>['rest'],
        ConverterOf<Keys[Key], Keys, Given>
      >;
    };

type ConverterOf<Of extends Row, Keys extends KeyTable, Given extends Settings> = [
  Of['takesValue'],
  Stopping<Of, Given>,
] extends [false, never]
  ? never
  : Given['values'][SettingNames<Of, Keys, Given> & keyof Given['values']];

/** A converter gets each text or number, in lists and tuples too. `null` and the booleans stay. */
type Converted<Value, Converter> = [Converter] extends [never]
  ? Value
  : Value extends string | number
    ? Output<Converter, Value>
    : Value extends unknown[]
      ? { [At in keyof Value]: Converted<Value[At], Converter> }
      : Value;
