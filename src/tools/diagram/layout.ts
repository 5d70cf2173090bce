// Places the boxes and rails of a track. Each part is measured first, and drawn once its parent knows where.
// The railroad-diagrams library is not used because it wraps only where it is told to, and cannot light a path.

import { printable } from '../../text/terminal.js';
import { captionSize, lineHeight, linesOf, widthOf } from './label.js';
import type { Box, Track } from './track.js';

export type Point = readonly [x: number, y: number];

/** `at` is where the rail enters a box, the middle of a caption, the top left of a frame, or the tip of an arrow that points left. */
export type Shape = { readonly isLit: boolean } & (
  | { readonly kind: 'rail'; readonly points: readonly Point[] }
  | { readonly kind: 'box'; readonly at: Point; readonly width: number; readonly box: Box; readonly lines: string[] }
  | { readonly kind: 'caption'; readonly at: Point; readonly width: number; readonly text: string }
  | { readonly kind: 'frame'; readonly at: Point; readonly width: number; readonly height: number }
  | { readonly kind: 'arrow'; readonly at: Point }
);

/** All is measured from the point on its left edge where the rail enters. */
export interface Figure {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  /** Where the rail leaves, which is lower down if something in it has wrapped. */
  readonly exit: Point;
  draw(x: number, y: number): Shape[];
}

/** How many times the lit path runs through a track. */
export type Passes = (track: Track) => number;

export const boxHeight = 26;
/** The radius of a rail's bends. */
export const bend = 8;
const boxPadding = 11;
const gap = 10;
/** What a choice or a loop needs on each side for its rails. */
const side = 2 * bend;
/** However deep the brackets, a label gets this much before it wraps. */
const leastLabelRoom = 130;

/** Lays a track out within the width `room`, as far as wrapping can. */
export function figureOf(track: Track, room: number, passes: Passes): Figure {
  const isLit = passes(track) > 0;
  switch (track.kind) {
    case 'box':
      return boxFigure(track, room, isLit);
    case 'sequence': {
      const parts = track.parts.map((part) => figureOf(part, room - 2 * side, passes));
      const whole = row(parts, isLit);
      if (whole.width <= room) return whole;
      const rows = inRows(parts, room - 2 * side).map((figures) => row(figures, isLit));
      return rows.length > 1 ? wrapped(rows, isLit) : whole;
    }
    case 'choice':
      return choice(
        track.branches.map((branch) => ({
          figure: figureOf(branch, room - 2 * side, passes),
          isLit: passes(branch) > 0,
        })),
      );
    case 'loop': {
      const body = figureOf(track.body, room - 2 * side, passes);
      return loop(body, track.caption, isLit, passes(track.body) > passes(track));
    }
    case 'frame':
      return frame(figureOf(track.body, room - 2 * gap, passes), track.caption, isLit);
  }
}

function boxFigure(box: Box, room: number, isLit: boolean): Figure {
  const lines = linesOf(printable(box.label), Math.max(room - 2 * boxPadding, leastLabelRoom));
  const width = Math.ceil(largest(lines.map((line) => widthOf(line)))) + 2 * boxPadding;
  return {
    width,
    above: boxHeight / 2,
    below: boxHeight / 2 + (lines.length - 1) * lineHeight,
    exit: [width, 0],
    draw: (x, y) => [{ kind: 'box', at: [x, y], width, box, lines, isLit }],
  };
}

function row(figures: Figure[], isLit: boolean): Figure {
  const placed: { figure: Figure; left: number; level: number; from: number }[] = [];
  let exit: Point = [0, 0];
  let width = 0;
  for (const figure of figures) {
    const left = placed.length > 0 ? width + gap : 0;
    const [from, level] = exit;
    placed.push({ figure, left, level, from });
    exit = [left + figure.exit[0], level + figure.exit[1]];
    width = left + figure.width;
  }
  return {
    width,
    above: largest(placed.map(({ figure, level }) => figure.above - level)),
    below: largest(placed.map(({ figure, level }) => figure.below + level)),
    exit,
    draw: (x, y) =>
      placed.flatMap(({ figure, left, level, from }) => [
        ...(left > from ? [rail(isLit, [x + from, y + level], [x + left, y + level])] : []),
        ...figure.draw(x + left, y + level),
      ]),
  };
}

function inRows(figures: Figure[], room: number): Figure[][] {
  const rows: Figure[][] = [];
  let width = 0;
  for (const figure of figures) {
    const last = rows.at(-1);
    if (last && width + gap + figure.width <= room) {
      last.push(figure);
      width += gap + figure.width;
    } else {
      rows.push([figure]);
      width = figure.width;
    }
  }
  return rows;
}

/** Rows under one another. From the end of each, the rail runs back beneath it to the start of the next. */
function wrapped(rows: Figure[], isLit: boolean): Figure {
  const placed = stacked(rows, 2 * side).map((each, at) => ({ ...each, left: at > 0 ? side : 0 }));
  const exits = placed.map(({ figure, left, level }): Point => [left + figure.exit[0], level + figure.exit[1]]);
  return {
    width: largest(placed.map(({ figure, left }) => left + figure.width)) + side,
    above: largest(placed.map(({ figure, level }) => figure.above - level)),
    below: largest(placed.map(({ figure, level }) => figure.below + level)),
    exit: exits.at(-1) ?? [0, 0],
    draw: (x, y) =>
      placed.flatMap(({ figure, left, level }, at) => {
        const shapes = figure.draw(x + left, y + level);
        const next = placed[at + 1];
        if (!next) return shapes;
        const end: Point = [x + left + figure.exit[0], y + level + figure.exit[1]];
        const [near, far] = [x + 2, x + left + figure.width + side - 2];
        const [back, start] = [y + level + figure.below + side, y + next.level];
        return [
          ...shapes,
          rail(isLit, end, [far, end[1]], [far, back], [near, back], [near, start], [x + next.left, start]),
          { kind: 'arrow', at: [(near + far) / 2, back], isLit },
        ];
      }),
  };
}

/** The first branch is on the rail itself, and the others hang below it. */
function choice(branches: { figure: Figure; isLit: boolean }[]): Figure {
  const placed = stacked(
    branches.map(({ figure }) => figure),
    bend,
  );
  const width = largest(placed.map(({ figure }) => figure.width)) + 2 * side;
  const drop = placed[0]?.figure.exit[1] ?? 0;
  return {
    width,
    above: largest(placed.map(({ figure, level }) => figure.above - level)),
    below: largest(placed.map(({ figure, level }) => figure.below + level)),
    exit: [width, drop],
    draw: (x, y) =>
      placed.flatMap(({ figure, level }, at) => {
        const isLit = branches[at]?.isLit === true;
        const end: Point = [x + side + figure.exit[0], y + level + figure.exit[1]];
        const [fork, join] = [x + bend, x + width - bend];
        return [
          rail(isLit, [x, y], [fork, y], [fork, y + level], [x + side, y + level]),
          ...figure.draw(x + side, y + level),
          rail(isLit, end, [join, end[1]], [join, y + drop], [x + width, y + drop]),
        ];
      }),
  };
}

/** The way back runs above the body, with an arrow, and with the caption if there is one. */
function loop(body: Figure, caption: string | undefined, isLit: boolean, isRepeated: boolean): Figure {
  const captionWidth = caption ? captionWidthOf(caption) : 0;
  const width = Math.max(body.width, caption ? captionWidth + 2 * side : 0) + 2 * side;
  const left = Math.floor((width - body.width) / 2);
  const halfCaption = caption ? bend : 0;
  const rise = Math.max(body.above + bend + halfCaption, 2 * bend);
  return {
    width,
    above: rise + Math.max(halfCaption, bend / 2),
    below: body.below,
    exit: [width, body.exit[1]],
    draw(x, y) {
      const [near, far, middle] = [x + bend / 2, x + width - bend / 2, x + width / 2];
      const [top, end] = [y - rise, y + body.exit[1]];
      const shapes: Shape[] = [
        rail(isLit, [x, y], [x + left, y]),
        ...body.draw(x + left, y),
        rail(isLit, [x + left + body.exit[0], end], [x + width, end]),
        rail(isRepeated, [far - bend, end], [far, end], [far, top], [near, top], [near, y], [near + bend, y]),
        { kind: 'arrow', at: [caption ? middle - captionWidth / 2 - side : middle - 4, top], isLit: isRepeated },
      ];
      if (caption) shapes.push({ kind: 'caption', at: [middle, top], width: captionWidth, text: caption, isLit });
      return shapes;
    },
  };
}

function frame(body: Figure, caption: string, isLit: boolean): Figure {
  const width = body.width + 2 * gap;
  const [rise, below] = [body.above + side, body.below + bend];
  return {
    width,
    above: rise + bend,
    below,
    exit: [gap + body.exit[0], body.exit[1]],
    draw: (x, y) => [
      { kind: 'frame', at: [x + gap / 2, y - rise], width: width - gap, height: rise + below, isLit },
      { kind: 'caption', at: [x + width / 2, y - rise], width: captionWidthOf(caption), text: caption, isLit },
      rail(isLit, [x, y], [x + gap, y]),
      ...body.draw(x + gap, y),
    ],
  };
}

function captionWidthOf(caption: string): number {
  return Math.ceil(widthOf(caption, captionSize)) + boxPadding;
}

/** Gives each figure the level at which its rail enters, with `space` between one figure and the next. */
export function stacked(figures: Figure[], space: number): { figure: Figure; level: number }[] {
  let level = 0;
  return figures.map((figure, at) => {
    const previous = figures[at - 1];
    if (previous) level += Math.max(previous.below + space + figure.above, 2 * bend);
    return { figure, level };
  });
}

export function rail(isLit: boolean, ...points: Point[]): Shape {
  return { kind: 'rail', points, isLit };
}

/** `Math.max(...lengths)` would overflow the stack on a very long list. */
export function largest(lengths: number[]): number {
  return lengths.reduce((most, length) => Math.max(most, length), 0);
}
