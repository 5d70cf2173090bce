// The items of a pattern → its paths, as in src/read/patterns.ts and src/read/repeats.ts.

import type { Initial, IsUpperCase, OrElse } from '../text.js';
import type { Form } from './names.js';
import type {
  AliasKey,
  CommandLeaf,
  Either,
  Extended,
  FlagLeaf,
  Nothing,
  Optional,
  OptionLeaf,
  PinnedLeaf,
  PositionalLeaf,
  Repeat,
  Shortcut,
  Some,
  Summary,
} from './paths.js';
import type { IsFollowedByOtherName, Resolve } from './pattern-names.js';
import type { CopyOf, PinsOf } from './pattern-values.js';
import type { AliasStrength, SectionName } from './shortcuts.js';
import type { Named, Spellings } from './spellings.js';
import type { AttachedValue, Bar, Braced, Dotted, Glued, GroupItem, OptionItem, WordItem } from './syntax.js';
import type { AsChoices } from './words.js';

/** `BarePositionals` are the plain words that argparse's heading makes positionals. `Aliases` count as `[options]`. */
export type PatternContext<
  out Names = Spellings,
  out Headings = string,
  out BarePositionals = string,
  out Aliases = string,
> = {
  spellings: Names;
  headings: Headings;
  barePositionals: BarePositionals;
  aliases: Aliases;
};

/** Stands for what is not followed exactly. It is looked for once, when all the patterns are read. */
export type UnsureKey = '[ unsure ]';
type UnsureSummary = Shortcut<UnsureKey>;

/** `Run` is the sequence being read. `Somes` and `Choices` are what stands before the last `||` and `|`. */
export type ReadPattern<
  Items,
  Context extends PatternContext,
  EachIsOptional = false,
  Run extends Summary = Nothing,
  Somes = undefined,
  Choices = undefined,
> = Items extends [infer Item, ...infer Others]
  ? Item extends '|'
    ? ReadPattern<Others, Context, false, Nothing, undefined, EndChoice<Choices, EndSome<Somes, Run>>>
    : Item extends '||'
      ? ReadPattern<Others, Context, false, Nothing, EndSome<Somes, Run>, Choices>
      : ReadItem<Item, Others, Context> extends [infer Read extends Summary, infer After]
        ? ReadPattern<
            After,
            Context,
            EachIsOptional,
            Extended<Run, EachIsOptional extends true ? Optional<Read> : Read>,
            Somes,
            Choices
          >
        : UnsureSummary
  : EndChoice<Choices, EndSome<Somes, Run>>;

type EndSome<Somes, Last extends Summary> = Somes extends Summary ? Some<Somes, Last> : Last;
type EndChoice<Choices, Last extends Summary> = Choices extends Summary ? Either<Choices, Last> : Last;

/** Gives the part that an item makes, and the items after it. */
type ReadItem<Item, Others, Context extends PatternContext> = Item extends OptionItem
  ? ReadOptions<Item, Resolve<Item, Context['spellings']>, Others, Context['spellings']>
  : [Node<Item, Context>, Others];

type Node<Item, Context extends PatternContext> =
  AliasStrength<Item> extends Context['aliases']
    ? Shortcut<AliasStrength<Item> extends 'odd' ? UnsureKey : AliasKey>
    : Item extends WordItem
      ? RepeatIfDotted<Item, Word<Item, Context['barePositionals']>>
      : Item extends GroupItem
        ? Group<Item, Context> extends infer Read extends Summary
          ? RepeatIfDotted<Item, Read>
          : never
        : never;

type RepeatIfDotted<Item, Read extends Summary> = Item extends Dotted ? Repeat<Read> : Read;

/** The brackets of `MODE[,MODE]` change what the word inside is, and the items do not tell where they stood. */
type Word<Item extends WordItem, Bare> = Item['text'] extends 'options'
  ? Shortcut<'[]'>
  : IsPositional<Item['text'], Item, Bare> extends true
    ? Initial<Item['text']> extends ',' | '@' | ':' | '=' | '.'
      ? UnsureSummary
      : PositionalLeaf<Item['text']>
    : CommandLeaf<Item['text'], Item['text'] extends '-' | '--' ? '' : Item['text']>;

type IsPositional<Text extends string, Item, Bare> = Text extends `<${string}>`
  ? true
  : Item extends Braced
    ? false
    : Text extends Bare
      ? true
      : IsUpperCase<Text>;

type Group<Item extends GroupItem, Context extends PatternContext> = Item['open'] extends '['
  ? [Extract<Item['body'][number], Bar>] extends [never]
    ? SectionName<Item['body']> extends infer Heading extends Context['headings']
      ? Shortcut<`[${Heading}]`>
      : ReadPattern<Item['body'], Context, true>
    : Optional<ReadPattern<Item['body'], Context>>
  : ReadPattern<Item['body'], Context>;

type ReadOptions<Item extends OptionItem, Spelt, Others, Names extends Spellings> = Spelt extends [
  infer Flags extends Summary,
  infer Last extends Named,
  infer IsAttached,
]
  ? Last['form']['kind'] extends 'flag'
    ? [
        RepeatIfDotted<
          Item,
          Extended<
            Flags,
            Last['option']['negatable'] extends true
              ? OptionLeaf<Last['option']['key']>
              : FlagLeaf<Last['option']['key']>
          >
        >,
        Others,
      ]
    : [IsAttached, Extract<Item, Dotted>, IsFollowedByOtherName<Last, Others, Names>] extends [false, never, true]
      ? [Flags, Others]
      : CopyOf<Last['form'], Others, IsAttached, Item extends Glued ? true : false> extends [
            infer Copy extends unknown[],
            infer After,
          ]
        ? [
            RepeatIfDotted<
              Last['form']['kind'] extends 'list' ? Item : OrElse<Extract<Copy[number], Dotted>, Item>,
              Extended<Flags, ValueLeaf<Last['option']['key'], Pins<Last, Item['value'], Copy[0]>>>
            >,
            After,
          ]
        : never
  : undefined;

type ValueLeaf<Key, Values> = [Values] extends [never] ? OptionLeaf<Key> : PinnedLeaf<Key, Values>;

type Pins<Last extends Named, Value, Copied> =
  Last['form'] extends Form<string, [unknown, unknown, ...unknown[]]>
    ? never
    : Value extends AttachedValue
      ? Value extends AttachedValue<'one', string, never>
        ? Value['text'] & Last['option']['tags']['choices']
        : AsChoices<Value['members']>
      : Copied extends WordItem
        ? Copied['text'] & Last['option']['tags']['choices']
        : PinsOf<Copied>;
