// The keys of the setting `keys: 'camel'`, as `camelCase` in src/spec/naming.ts.

import type { Initial, IsPunctuation, IsUpperCase, WithoutStart } from './text.js';

/** `--dry-run` gives `dryRun`, `<file>` and `FILE` give `file`, and `--` stays as it is. */
export type CamelCase<Key extends string> = Key extends unknown
  ? Camel<Cased<Key>> extends ''
    ? Key
    : Camel<Cased<Key>>
  : never;

/** `-V` stays `V`, to differ from `-v`. */
type Cased<Key extends string> = Key extends `-${Initial<WithoutStart<Key, '-'>>}`
  ? Key
  : IsUpperCase<Key> extends true
    ? Lowercase<Key>
    : Key;

type Camel<Text, Done extends string = '', StartsWord = false> = Text extends `${infer First}${infer Rest}`
  ? IsPunctuation<First> extends true
    ? Camel<Rest, Done, Done extends '' ? false : true>
    : Camel<Rest, `${Done}${StartsWord extends true ? Uppercase<First> : First}`>
  : Done;
