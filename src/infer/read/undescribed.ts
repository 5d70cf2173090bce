// The options that only a pattern names, as in src/read/pattern-names.ts.

import type { Unsure } from '../failure.js';
import type { CharactersOf } from '../text.js';
import type { FlagForm, Form } from './names.js';
import type { NameKind, Negated, OptionSpec, Origin, Positive, Spelling } from './options.js';
import type { AttachedValue, OptionItem } from './syntax.js';
import type { NoTags } from './tags.js';

/** Those with a value or a negation. Any other that is not described is a flag. */
export type UndescribedOptions<Seen, Described, Mentioned, Bare> =
  Seen extends OptionItem<infer Text extends string, infer Value>
    ? Positive<Text> extends Described
      ? never
      : Text extends `--[no-]${infer Rest}`
        ? `--no-${Rest}` extends Mentioned | Described
          ? Unsure
          : Undescribed<`--${Rest}`, Value, true>
        : Value extends undefined
          ? never
          : NameKind<Text> extends 'long' | 'short'
            ? Undescribed<Text, Value, false>
            : OneDashWithValue<Text, Value, Described, Exclude<Mentioned, Exclude<Text, Bare> | `--${string}`>>
    : never;

/** `-ab=x` is a stack where every letter is known by then, and otherwise a long name with one dash. */
type OneDashWithValue<Text, Value, Described, Others> = Text extends `-${infer Letters}`
  ? `-${CharactersOf<Letters>}` extends Described
    ? never
    : `-${CharactersOf<Letters>}` extends Described | `-${CharactersOf<Others>}`
      ? Unsure
      : Undescribed<Text, Value, false>
  : never;

type Undescribed<Key, Value, IsNegatable> = (
  Value extends AttachedValue<'one'>
    ? Form<'one', [unknown], ''>
    : Value extends AttachedValue
      ? Form<'attached', [], `[=${Value['text']}]`>
      : FlagForm
) extends infer Written
  ? OptionSpec<
      Key,
      Key,
      Spelling<Key, Written> | (IsNegatable extends true ? Negated<Key> : never),
      Written,
      NoTags,
      Origin<never, undefined, true, false>,
      IsNegatable
    >
  : never;

export type UndescribedFlag<Key> = Undescribed<Key, undefined, false>;
