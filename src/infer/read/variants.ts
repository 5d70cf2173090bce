// A value such as `process.platform` makes a union of texts of a template. This gives the template back.

import type { Unsure } from '../failure.js';
import type { Before, Containing, HasAtMost, IsUnion, Steps, Tenfold } from '../text.js';
import type { Hole } from './holes.js';

/** One text, with a hole for each word in which they differ. It is `Unsure` where their lines or words do not pair up. */
export type CommonTemplate<Texts extends string> =
  HasAtMost<Texts, MostTexts> extends true ? Common<Texts, ['\n', ' ', '[', ']']> : Unsure;

/** The work grows with their number times their length. */
type MostTexts = Tenfold<'..'>;

/** Cuts all the texts at the first kind of stop, and each part that differs at the finer kinds. */
type Common<Texts extends string, Stops, Done extends string = '', Left = Steps> =
  true extends IsUnion<Texts>
    ? Stops extends [infer Stop extends string, ...infer Finer]
      ? [Extract<Texts, Containing<Stop>>] extends [never]
        ? Common<Texts, Finer, Done>
        : [Texts, Left, Common<Before<Texts, Stop>, Finer>] extends [
              Containing<Stop>,
              `.${infer Fewer}`,
              infer Head extends string,
            ]
          ? Common<After<Texts, Stop>, Stops, `${Done}${Head}${Stop}`, Fewer>
          : Unsure
      : `${Done}${Hole}`
    : `${Done}${Texts}`;

type After<Text, Stop extends string> = Text extends `${infer _Head}${Stop}${infer Rest}` ? Rest : never;
