// Calls the functions and schemas of the setting `values`.

import { messageOf, textOf } from '../text/prose.js';

/** The part of the Standard Schema interface that synopt calls. zod, valibot, arktype and others implement it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | PromiseLike<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Turns one value into the program's own type. A function refuses a value by throwing. */
export type Converter = ((text: string) => unknown) | StandardSchema;

export type Conversion = { kind: 'value'; value: unknown } | { kind: 'refused'; message: string };

/** A function with only part of a schema's interface is neither: called as a function, it would check nothing. */
export function isConverter(value: unknown): value is Converter {
  return isSchema(value) || (typeof value === 'function' && !('~standard' in value));
}

/** Some schemas are functions too. */
function isSchema(converter: unknown): converter is StandardSchema {
  return typeof propertyOf(propertyOf(converter, '~standard'), 'validate') === 'function';
}

/** A function gets the text, and a schema what the tags made of it. Throws a TypeError for a converter that cannot serve. */
export function convert(key: string, converter: Converter, text: string, typed: unknown): Conversion {
  let result: unknown;
  try {
    result = isSchema(converter) ? converter['~standard'].validate(typed) : { value: converter(text) };
  } catch (error) {
    return { kind: 'refused', message: messageOf(error) };
  }
  const value = propertyOf(result, 'value');
  if (isThenable(result) || isThenable(value)) {
    // Nobody will wait for it, and a rejection that nobody handles would end the process.
    Promise.resolve(isThenable(result) ? result : value).catch(() => {});
    const message = thrownInside(converter, typed);
    if (message !== undefined) return { kind: 'refused', message };
    throw new TypeError(`values["${key}"] is asynchronous. Check that value after parsing.`);
  }
  const issues = propertyOf(result, 'issues');
  if (issues) return { kind: 'refused', message: worded(propertyOf(issues, 0)) };
  if (typeof result === 'object' && result !== null && 'value' in result) return { kind: 'value', value };
  throw new TypeError(`values["${key}"] is no Standard Schema: it gave neither a value nor issues.`);
}

/** When a transform throws, zod answers with a promise, as if it were asynchronous. Its own `safeParse` tells which. */
function thrownInside(schema: Converter, typed: unknown): string | undefined {
  const safeParse = propertyOf(schema, 'safeParse');
  try {
    if (typeof safeParse === 'function') safeParse.call(schema, typed);
  } catch (error) {
    const message = messageOf(error);
    if (!/^(Encountered Promise|Async\w* (refinement|transform) encountered)/.test(message)) return message;
  }
  return undefined;
}

function worded(issue: unknown): string {
  const message = textOf(propertyOf(issue, 'message') ?? '');
  const path = propertyOf(issue, 'path');
  if (!Array.isArray(path) || path.length === 0) return message;
  return `at ${path.map((segment) => textOf(propertyOf(segment, 'key') ?? segment)).join('.')}: ${message}`;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof propertyOf(value, 'then') === 'function';
}

function propertyOf(holder: unknown, name: PropertyKey): unknown {
  const canHold = typeof holder === 'function' || (typeof holder === 'object' && holder !== null);
  return canHold ? Reflect.get(holder, name) : undefined;
}
