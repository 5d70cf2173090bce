// The names of a described option with their value forms, as in src/read/names.ts.

import type { Unsure } from '../failure.js';
import type { Capital, Containing, Initial, IsUpperCase, Joined, SmallLetter, Without } from '../text.js';
import type { StartsOption } from './lines.js';
import type { NamePart, Value, ValuePart } from './name-parts.js';

/** `Needed` has one member for each word that the form needs. */
export type Form<out Kind = string, out Needed = unknown[], out Placeholder = string> = {
  kind: Kind;
  needed: Needed;
  placeholder: Placeholder;
};
export type FlagForm = Form<'flag', [], ''>;

/** `Members` are those of a list that is its one value. `IsCounted` is true for `--verbose...`. */
export type Name<out Text = string, out Written = Form, out Members = string, out IsCounted = boolean> = {
  text: Text;
  form: Written;
  members: Members;
  counted: IsCounted;
};

type MostNames = { length: 9 };
type Dots = ValuePart<'...'>;

/**
 * Gives the names, and the prose that follows them where no gap marks it. Before prose only the first value of each
 * name counts, so both readings are kept until the end shows which it is.
 */
export type ReadNames<Text extends string, HasGap, Whole extends Name[] = [], Cut extends Name[] = []> =
  NamePart<Text> extends [infer Read extends string, infer Glued extends ValuePart[], infer Rest extends string]
    ? Values<Rest, HasGap, Glued> extends [infer All extends ValuePart[], infer After extends string]
      ? After extends ''
        ? [[...Whole, NameOf<Read, All, Glued>], '']
        : Whole extends MostNames
          ? Unsure
          : StartsOption<After> extends true
            ? ReadNames<
                After,
                HasGap,
                [...Whole, NameOf<Read, All, Glued>],
                [...Cut, NameOf<Read, OnlyFirst<All>, Glued>]
              >
            : [[...Cut, NameOf<Read, OnlyFirst<All>, Glued>], After]
      : Unsure
    : Unsure;

type OnlyFirst<Values> = Values extends [infer First, ...unknown[]] ? [First] : [];

/** Gives the values of one name, and the text from the next name or the prose on. */
type Values<Text extends string, HasGap, Found extends unknown[]> =
  EndsValues<Text> extends true
    ? [Found, Text]
    : Value<Text> extends [infer Part extends ValuePart, infer Rest extends string]
      ? (HasGap extends true ? false : StartsProse<Part, Found, Rest>) extends true
        ? [Found, Text]
        : Values<Rest, HasGap, [...Found, Part]>
      : Unsure;

type EndsValues<Text extends string> = Text extends '' ? true : StartsOption<Text>;

/** One plain word between a name and the next name or the line's end is a placeholder: `-e script, --expr=script`. */
type StartsProse<Part extends ValuePart, Earlier, Rest extends string> = Part extends Dots
  ? false
  : IsPlaceholder<Part> extends true
    ? IsArticle<Part['text'], Rest>
    : [Earlier, EndsValues<Rest>] extends [[], true]
      ? LooksLikeProse<Part['text']>
      : true;

type IsArticle<Text, Rest> = [Text, Initial<Rest>] extends ['A', SmallLetter] ? true : false;

type LooksLikeProse<Text> = Text extends `${string}${SmallLetter}.` | Containing<': '>
  ? true
  : Text extends `${infer First}${infer Second}${string}`
    ? [First, Second] extends [Capital, SmallLetter]
      ? true
      : false
    : false;

type IsPlaceholder<Part extends ValuePart> =
  Part extends ValuePart<string, boolean, never>
    ? Part['text'] extends `${'' | '[' | '[='}<${string}`
      ? true
      : IsUpperCase<Part['text']>
    : true;

type NameOf<Text, Values, Glued> = Values extends []
  ? Name<Text, FlagForm, never, false>
  : Without<Values, Dots> extends infer Own extends ValuePart[]
    ? Name<
        Text,
        Own extends [] ? FlagForm : FormOf<Own, Joined<Own>, Without<Own, ValuePart<string, true>>, Glued>,
        Own extends [unknown] ? Own[number]['members'] : never,
        Values extends [Dots, ...unknown[]] ? true : false
      >
    : never;

type FormOf<Values extends ValuePart[], Placeholder, Needed, Glued> =
  Values[0] extends ValuePart<Glued extends [] ? `[=${string}` : string, true>
    ? Form<'attached', [], Placeholder>
    : Values extends [...unknown[], ValuePart<Containing<'...'>, true>]
      ? Form<'list', Needed, Placeholder>
      : Needed extends []
        ? Form<'optional', [], Placeholder>
        : IsTuple<Values, Placeholder, Needed> extends true
          ? Form<'tuple', Needed, Placeholder>
          : Form<'one', [unknown], Placeholder>;

type IsTuple<Values extends ValuePart[], Placeholder, Needed> = Needed extends [unknown]
  ? false
  : Placeholder extends Containing<', '>
    ? false
    : IsPlaceholder<Values[number]>;
