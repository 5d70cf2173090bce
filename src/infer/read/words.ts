// The small pieces that patterns and descriptions share: a word, an option's name, and a list of values.

import type { Unsure } from '../failure.js';
import type { Before, Containing, FirstWord, Trim, UpTo, WithoutStart } from '../text.js';

export type WordEnd = '(' | ')' | '[' | ']' | '|' | '...';
type NameEnd = WordEnd | ',' | '<' | '{' | '}' | '/-';

// Each stop of a union costs at every use, so the likeliest is cut first and the others only where they occur.
type UpToWordEnd<Text extends string> = Text extends Containing<WordEnd> ? UpTo<Text, WordEnd> : Text;
type UpToNameEnd<Text extends string> = Text extends Containing<NameEnd> ? UpTo<Text, NameEnd> : Text;

/** The word that a text starts with. A placeholder may hold what would otherwise end it. */
export type WordText<Text extends string, Done extends string = ''> =
  UpToWordEnd<Before<FirstWord<Text>, ']'>> extends infer Head extends string
    ? Head extends `${string}>`
      ? `${Done}${Head}`
      : Head extends `${infer Start}<${string}`
        ? WordText<WithoutStart<Text, `${Start}${AtAngle<Text>}`>, `${Done}${Start}${AtAngle<Text>}`>
        : `${Done}${Head}`
    : never;

/** The placeholder that the first `<` opens, or just that character. */
export type AtAngle<Text> = Text extends `${string}<${infer Inside}>${string}`
  ? Inside extends Containing<'<' | '\n'>
    ? '<'
    : `<${Inside}>`
  : '<';

/** The name that a text starts with. A slash before a dash ends it, and so does a colon before a space. */
export type OptionName<Text extends string> = Text extends `--[no-]${infer Rest}`
  ? `--[no-]${OptionName<Rest>}`
  : UpToNameEnd<Before<Before<FirstWord<Text>, '='>, ']'>> extends infer Name extends string
    ? Name extends `${infer Shorter}${':' | '/'}`
      ? Text extends `${Shorter}:` | `${Shorter}: ${string}` | `${Shorter}/ -${string}`
        ? Shorter
        : Name
      : Name
    : never;

/** The two or more members between the brackets of `(a|b)` or `{a,b}`. Undefined where it is no such list. */
export type ListMembers<Inside extends string, Separator extends string> =
  Inside extends Containing<Separator> ? Members<Inside, Separator, []> : undefined;

type Members<Text extends string, Separator extends string, Found extends string[]> =
  UpTo<Text, Separator> extends infer Head extends string
    ? Trim<Head> extends '' | Containing<' ' | ',' | '|' | '(' | ')' | '{' | '}'>
      ? undefined
      : Head extends Containing<'[' | ']'> | `${string}\n `
        ? Unsure
        : Text extends `${Head}${Separator}${infer Rest}`
          ? Found['length'] extends 200
            ? Unsure
            : Members<Rest, Separator, [...Found, Trim<Head>]>
          : [...Found, Trim<Head>]
    : never;

/** A list that holds dots or a placeholder only hints at the values. */
export type AsChoices<Member> = [Extract<Member, Containing<'...' | '<'>>] extends [never] ? Member : never;
