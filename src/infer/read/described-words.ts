// Which commands or arguments a line describes, as in src/read/described-words.ts.

import type { Containing, Initial, IsUpperCase, OrElse, Replace, SmallLetter } from '../text.js';
import type { TermOf, TextLine } from './lines.js';

/** A word of the usage, or undefined. It is a union where a line lists several. */
export type DescribedWord<Line extends TextLine, Words> = OrElse<ListedCommands<Line, Words>, TermWord<Line, Words>>;

/** In `ship new  Launch one.` it is the last command that is described. */
type TermWord<Line extends TextLine, Words> =
  TermOf<Line['lead']> extends infer Term extends Words & string
    ? Line['prose'] extends ''
      ? Term
      : CommandsIn<`${Line['lead']} `, Words> extends [Term, ...unknown[], infer Last]
        ? Last
        : Term
    : undefined;

type CommandsIn<Text, Words, Found extends unknown[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? CommandsIn<Rest, Words, [Word, Initial<Word>] extends [Words, SmallLetter] ? [...Found, Word] : Found>
  : Found;

/** The words of the usage in `install, i` or `remote remove|rm <name>`. The others are aliases, which have no key. */
export type ListedCommands<Line extends TextLine, Words> =
  Line['lead'] extends Containing<',' | '|'>
    ? Line['prose'] extends ''
      ? never
      : Replace<WithoutValues<Replace<Line['lead'], '...', ''>>, '|', ','> extends infer Paths extends Containing<','>
        ? AsCommands<LastWords<`${Paths},`, Words>, Words>
        : never
    : never;

type WithoutValues<Text extends string> = WithoutBetween<WithoutBetween<Text, '<', '>'>, '[', ']'>;

type WithoutBetween<
  Text extends string,
  Open extends string,
  Close extends string,
> = Text extends `${infer Head}${Open}${string}${Close}${infer Rest}`
  ? WithoutBetween<`${Head}${Rest}`, Open, Close>
  : Text;

/** The last word of each path. It is undefined where a path is empty or starts with words that the usage lacks. */
type LastWords<Paths, Words, Found = never> = Paths extends `${infer Path},${infer Others}`
  ? LastWords<Others, Words, Found | LastWord<`${Path} `, Words>>
  : Found;

type LastWord<Path, Words, Last = undefined> = Path extends `${infer Word} ${infer Rest}`
  ? Word extends ''
    ? LastWord<Rest, Words, Last>
    : Last extends undefined
      ? LastWord<Rest, Words, Word>
      : IsUpperCase<Word> extends true
        ? LastWord<Rest, Words, Last>
        : Last extends Words
          ? LastWord<Rest, Words, Word>
          : undefined
  : Last;

type AsCommands<Listed, Words> = [Extract<Listed, NoCommand> | UpperCase<Listed & Words>] extends [never]
  ? Listed & Words
  : never;

type NoCommand = undefined | `-${string}` | Containing<'(' | ')' | '{' | '}'>;

type UpperCase<Word> = Word extends string ? (IsUpperCase<Word> extends true ? Word : never) : never;
