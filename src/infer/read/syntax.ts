// The text of each pattern → its items, as in grammar/usage.peggy. Bars stay in the list, between the alternatives.

import type { Fault, RareForm, TooLarge, Unsure } from '../failure.js';
import type { Before, Containing, Hundred, Initial, Steps, Tenfold, TrimStart, WithoutStart } from '../text.js';
import type { HasHole, OpenHole } from './holes.js';
import type { AfterName, MayGoOn } from './usage.js';
import type { ListMembers, OptionName, WordEnd, WordText } from './words.js';

export type WordItem<out Text = string> = { kind: 'word'; text: Text };
export type OptionItem<out Name = string, out Value = AttachedValue | undefined> = {
  kind: 'option';
  text: Name;
  value: Value;
};
export type GroupItem<out Open = string, out Body = unknown[]> = { kind: 'group'; open: Open; body: Body };
export type Bar = '|' | '||';

/** Marks an item that dots follow. */
export type Dotted = { dots: true };
/** Marks an option that a bracket follows with no space between. */
export type Glued = { glued: true };
/** Marks a word of `{a,b}`. */
export type Braced = { braced: true };

/** `Text` is as written, without the `=`. `Members` are those of a list. */
export type AttachedValue<out Kind = 'one' | 'attached', out Text = string, out Members = string> = {
  kind: Kind;
  text: Text;
  members: Members;
};

/** `Lines` is a chain of pairs, `[items, [items, []]]`. `Seen` is every word and option in them. */
export type Usage<out Lines, out Seen> = { lines: Lines; seen: Seen };

export type ReadUsage<
  Patterns,
  Program extends string,
  Lines = [],
  Seen = never,
  Spent extends string = '',
> = Spent extends TooMuchWork
  ? TooLarge
  : Patterns extends [infer Text extends string, infer Others]
    ? Text extends HasHole
      ? OpenHole<Shown<Program, Text>>
      : Items<TrimStart<Text>, Program> extends [infer Line, infer SeenHere, infer Next, infer Left extends string]
        ? ReadUsage<
            Next extends string ? [Next, Others] : Others,
            Program,
            [Line, Lines],
            Seen | SeenHere,
            `${Spent}${WithoutStart<Steps, Left>}${StepsForALine}`
          >
        : Text extends `${string}${MayGoOn}`
          ? RareForm<Shown<Program, Text>>
          : FailureIn<Items<TrimStart<Text>, Program>, Shown<Program, Text>>
    : Usage<Lines, Seen>;

type Shown<Program extends string, Text extends string> = `${Program}${Before<Text, ' \n'>}`;

type FailureIn<Result, Pattern extends string> =
  Result extends Fault<infer Problem extends string>
    ? Fault<`${Problem} in: ${Pattern}`>
    : Result extends TooLarge
      ? TooLarge
      : RareForm<Pattern>;

/** The compiler also limits the work for one expression, so all patterns share a budget. */
type TooMuchWork = `${Tenfold<`${Steps}${Hundred}`>}${string}`;
type StepsForALine = '.....';

/** The later stages recurse once for each level of brackets, and the compiler limits that. */
type Deepest = [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown];

/** Gives the items, all that was seen, the text of the next pattern where `| name` starts one, and the steps left. */
type Items<
  Text extends string,
  Program extends string,
  Done extends unknown[] = [],
  Stack extends unknown[] = [],
  Seen = never,
  Left = Steps,
> = Left extends `.${infer Fewer}`
  ? Text extends `${infer First}${infer Rest}`
    ? First extends '(' | '['
      ? Stack extends Deepest
        ? TooLarge
        : Items<TrimStart<Rest>, Program, [], [[First, Done], ...Stack], Seen, Fewer>
      : First extends ')' | ']'
        ? Stack extends [[infer Open, [...infer Outer]], ...infer Below]
          ? [Open, First] extends ['(', ')'] | ['[', ']']
            ? Items<TrimStart<Rest>, Program, [...Outer, GroupItem<Open, Done>], Below, Seen, Fewer>
            : NeverClosed<Open>
          : Fault<`A '${First}' closes no bracket`>
        : First extends '|'
          ? Rest extends `|${infer After}`
            ? Items<TrimStart<After>, Program, [...Done, '||'], Stack, Seen, Fewer>
            : [Stack, AfterName<TrimStart<Rest>, Program>] extends [[], infer Next extends string]
              ? [Done, Seen, Next, Fewer]
              : Items<TrimStart<Rest>, Program, [...Done, '|'], Stack, Seen, Fewer>
          : Text extends `...${string}`
            ? Items<TrimStart<WithoutStart<Text, '...'>>, Program, WithDots<Done>, Stack, Seen, Fewer>
            : Atom<Text, First> extends [infer Item, infer After extends string, infer Inner]
              ? Items<TrimStart<After>, Program, [...Done, Item], Stack, Seen | Item | Inner, Fewer>
              : Unsure
    : Stack extends [[infer Open, unknown], ...unknown[]]
      ? NeverClosed<Open>
      : [Done, Seen, undefined, Fewer]
  : TooLarge;

type NeverClosed<Open> = Fault<`A '${Open & string}' is never closed`>;

/** Dots that follow no item are a word. */
type WithDots<Done extends unknown[]> = Done extends [...infer Earlier, infer Last extends object]
  ? [...Earlier, Last & Dotted]
  : [...Done, WordItem<'...'>];

/** Gives a word, an option or a list in braces, the text after it, and the words inside it. */
type Atom<Text extends string, First> = First extends '-'
  ? Option<Text, OptionName<Text>>
  : First extends '{'
    ? Braces<Text>
    : Word<Text, WordText<Text>>;

type Word<Text extends string, Read extends string> =
  Read extends Containing<'\t'> ? Unsure : [WordItem<Read>, WithoutStart<Text, Read>, never];

type Braces<Text extends string> = Text extends `{${infer Inside}}${infer Rest}`
  ? ListMembers<Inside, ',' | '|'> extends infer Members extends string[]
    ? [Extract<Members[number], `-${string}`>] extends [never]
      ? [GroupItem<'{', BetweenBars<Members>>, Rest, WordItem<Members[number]>]
      : Unsure
    : ListMembers<Inside, ',' | '|'> extends undefined
      ? Word<Text, WordText<Text>>
      : Unsure
  : Word<Text, WordText<Text>>;

type BetweenBars<Members, Done extends unknown[] = []> = Members extends [infer Member, ...infer Others]
  ? Others extends []
    ? [...Done, WordItem<Member> & Braced]
    : BetweenBars<Others, [...Done, WordItem<Member> & Braced, '|']>
  : Done;

type Option<Text extends string, Name extends string> = Name extends '-' | '--'
  ? Word<Text, WordText<Text>>
  : Name extends '--[no-]'
    ? Unsure
    : WithoutStart<Text, Name> extends infer Rest extends string
      ? Rest extends `=${infer Value}`
        ? WithValue<Name, 'one', Value>
        : Rest extends `[=${infer Inside}]${infer After}`
          ? WithOptionalValue<Name, Inside, After>
          : Initial<Rest> extends '<'
            ? WithValue<Name, 'one', Rest>
            : Initial<Rest> extends ','
              ? Word<Text, WordText<Text>>
              : Initial<Rest> extends '['
                ? Rest extends `[=${string}`
                  ? Unsure
                  : [OptionItem<Name, undefined> & Glued, Rest, never]
                : Ended<OptionItem<Name, undefined>, Rest, never>
      : never;

type WithValue<Name, Kind, Text extends string> = Text extends `(${infer Inside})${infer Rest}`
  ? WithList<Name, Kind, `(${Inside})`, ListMembers<Inside, '|'>, Rest>
  : Text extends `{${infer Inside}}${infer Rest}`
    ? WithList<Name, Kind, `{${Inside}}`, ListMembers<Inside, ',' | '|'>, Rest>
    : Text extends `...${string}`
      ? Unsure
      : WordText<Text> extends infer Value extends string
        ? Ended<
            OptionItem<Name, AttachedValue<Kind, Value, never>>,
            WithoutStart<Text, Value>,
            Value extends '' ? never : WordItem<Value>
          >
        : never;

type WithList<Name, Kind, Text, Members, Rest> = Members extends string[]
  ? Ended<OptionItem<Name, AttachedValue<Kind, Text, Members[number]>>, Rest, WordItem<Members[number]>>
  : Unsure;

type WithOptionalValue<Name, Inside extends string, Rest extends string> = Inside extends `(${string})` | `{${string}}`
  ? WithValue<Name, 'attached', `${Inside}${Rest}`>
  : Inside extends Containing<'[' | '(' | '{' | '\n'>
    ? Unsure
    : Ended<OptionItem<Name, AttachedValue<'attached', Inside, never>>, Rest, never>;

/** The grammar reads an option again, as a word, where other text clings to it. */
type Ended<Item, Rest, Inner> =
  Initial<Rest> extends '' | ' ' | WordEnd
    ? [Item, Rest, Inner]
    : Rest extends `...${string}`
      ? [Item, Rest, Inner]
      : Unsure;
