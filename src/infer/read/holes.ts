// A hole is the `${…}` of a template whose value is known only at run time. Later stages need a plain literal, so a
// mark takes its place, and each stage gives up where the mark could hide part of the interface.

import type { Unsure } from '../failure.js';
import type { Containing, IsLiteral, Replace } from '../text.js';

/** Unicode's stand-in for an embedded object. */
export type Hole = '\ufffc';
export type NumberHole = `${Hole}#`;
export type HasHole = Containing<Hole>;

export type MarkHoles<Line extends string> = IsLiteral<Line> extends true ? Line : MarkEach<`${Line}\n`>;

/** Goes a word at a time where it can, since that costs less. The newline keeps a last hole from matching as `string`. */
type MarkEach<Text extends string, Done extends string = ''> = Text extends '\n'
  ? Done
  : Text extends `${infer Word} ${infer Rest}`
    ? IsLiteral<Word> extends true
      ? MarkEach<Rest, `${Done}${Word} `>
      : MarkFirst<Text, Done>
    : MarkFirst<Text, Done>;

type MarkFirst<Text, Done extends string> = Text extends `${infer First}${infer Rest}`
  ? MarkEach<Rest, `${Done}${IsLiteral<First> extends true ? First : MarkOf<First>}`>
  : Done;

type MarkOf<Value> = Value extends `${number | bigint}` ? NumberHole : Hole;

export type OpenHole<Line extends string> =
  Unsure<`a run-time value may hold commands, options or tags in: ${ShowHoles<Line>}`>;

export type ShowHoles<Line extends string> = Replace<Replace<Line, NumberHole, Hole>, Hole, `\${…}`>;
