// String tools for the stages of inference.
//
// The compiler ends a loop with an error after 1,000 steps. So read/source.ts bounds the number of lines and their
// length, and a loop over anything longer than a line counts down `Steps`.

import type { Unsure } from './failure.js';

/** Ten times a text. Numbers are kept as runs of dots, which cost less than tuples. */
export type Tenfold<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
export type Hundred = Tenfold<Tenfold<'.'>>;
export type Steps = `${Hundred}${Hundred}${Hundred}${Hundred}`;

export type Times<First, Second extends string, Product extends string = ''> = First extends `.${infer Fewer}`
  ? Times<Fewer, Second, `${Product}${Second}`>
  : Product;

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
export type SmallLetter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
export type Capital = Uppercase<SmallLetter>;
export type Letter = SmallLetter | Capital;

export type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

export type IsPunctuation<Character extends string> =
  ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~' extends Containing<Character> ? true : false;

/** The first character, or `''`. */
export type Initial<Text> = Text extends `${infer First}${string}` ? First : '';

export type Containing<Part extends string> = `${string}${Part}${string}`;

/** A tab or a newline within a text always has spaces around it: see read/source.ts and read/usage.ts. */
export type TrimStart<Text extends string> = Text extends ` ${infer Next}${infer Rest}`
  ? Next extends ' ' | '\t' | '\n'
    ? TrimStart<` ${Rest extends `      ${infer Later}` ? Later : Rest}`>
    : `${Next}${Rest}`
  : Text extends ' '
    ? ''
    : Text;

export type TrimEnd<Text extends string> = Text extends `${infer Rest}${' ' | '\t' | '\r'}` ? TrimEnd<Rest> : Text;

export type Trim<Text extends string> = TrimEnd<TrimStart<Text>>;

export type WithoutStart<Text extends string, Start extends string> = Text extends `${Start}${infer Rest}`
  ? Rest
  : Text;

export type WithoutEnd<Text extends string, End extends string> = Text extends `${infer Rest}${End}` ? Rest : Text;

/** All before the first of some stops. Each stop gives a candidate, and all of them shrink to the shortest. */
export type UpTo<Text extends string, Stop extends string> = Text extends `${infer Head}${Stop}${string}`
  ? UpTo<Head, Stop>
  : Text;

/** All before the first of one stop. It costs far less than `UpTo`. */
export type Before<Text extends string, Stop extends string> = Text extends `${infer Head}${Stop}${string}`
  ? Head
  : Text;

export type FirstWord<Text extends string> = Text extends `${infer Word} ${string}` ? Word : Text;

export type Replace<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Head}${From}${infer Rest}`
  ? Replace<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text}`;

/** The texts of some items, with spaces between. */
export type Joined<Items, Done extends string = ''> = Items extends [
  infer First extends { text: string },
  ...infer Others,
]
  ? Joined<Others, Done extends '' ? First['text'] : `${Done} ${First['text']}`>
  : Done;

/** Whether a text ends after an opening character that nothing has closed. */
export type EndsInside<Text, Open extends string, Close extends string> = Text extends `${string}${Open}${infer Rest}`
  ? Rest extends `${infer Inside}${Close}${infer After}`
    ? EndsInside<Inside extends Containing<Open> ? `${Open}${After}` : After, Open, Close>
    : true
  : false;

export type ConsistsOf<Text, Allowed> = Text extends `${infer First}${infer Rest}`
  ? First extends Allowed
    ? ConsistsOf<Rest, Allowed>
    : false
  : true;

export type IsUpperCase<Text extends string> =
  Text extends Uppercase<Text> ? (Text extends Lowercase<Text> ? false : true) : false;

/** As many spaces as the text is wide. A tab's width would depend on the margin. */
export type Width<Text, Spaces extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends '\t'
    ? Unsure
    : Width<Rest, `${Spaces} `>
  : Spaces;

/** Whether a text is known in full: it is no plain `string`, and no template with a hole in it. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, never> ? false : true;

export type Literals<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? Text
    : never
  : never;

/** `Most` has a dot for each member that is allowed, and they come in fours. */
export type HasAtMost<Members, Most> = [Members] extends [never]
  ? true
  : Most extends `....${infer Fewer}`
    ? HasAtMost<WithoutFour<Members>, Fewer>
    : false;

/** An intersection of functions is a list of overloads, and inference picks the last of them. Making one is slow. */
type WithoutFour<Members> = (Members extends unknown ? (overload: () => Members) => void : never) extends (
  overloads: infer All,
) => void
  ? Exclude<Members, All extends { (): infer A; (): infer B; (): infer C; (): infer D } ? A | B | C | D : never>
  : never;

export type IsUnion<Members, All = Members> = Members extends unknown
  ? [All] extends [Members]
    ? false
    : true
  : never;

export type Without<List, Unwanted, Kept extends unknown[] = []> = List extends [infer First, ...infer Others]
  ? Without<Others, Unwanted, First extends Unwanted ? Kept : [...Kept, First]>
  : Kept;

/** `Members`, or `Otherwise` where there are none. */
export type OrElse<Members, Otherwise> = [Members] extends [never] ? Otherwise : Members;

/** The keys of a type mapped with `as` are worked out anew at each `keyof`. Those of this copy are not. */
export type Cached<Mapped> = { [Key in keyof Mapped]: Mapped[Key] };
