import type { Spec } from '../../spec/types.js';
import { specOf } from '../spec-of.js';
import { type Figure, figureOf, largest, type Passes, rail, stacked } from './layout.js';
import { svgOf } from './svg.js';
import { type LineTrack, tracksOf } from './track.js';

/** About what a README has room for. */
const pageWidth = 820;
const margin = 8;
const betweenLines = 22;
const endLength = 12;

/** One SVG with a railroad diagram for each usage line. */
export function diagram(parser: { readonly spec: Spec }): string {
  const spec = specOf(parser);
  return drawLines(spec.program, tracksOf(spec), pageWidth, () => 0);
}

/** The same for some lines, at any width, with a path lit. */
export function drawLines(program: string, lines: readonly LineTrack[], width: number, passes: Passes): string {
  const figures = lines.map(({ track }) =>
    withEnd(figureOf(track, width - 2 * margin - endLength, passes), passes(track) > 0),
  );
  const placed = stacked(figures, betweenLines);
  const top = margin + (figures[0]?.above ?? 0);
  return svgOf({
    width: largest(figures.map((figure) => figure.width)) + 2 * margin,
    height: top + largest(placed.map(({ figure, level }) => level + figure.below)) + margin,
    title: `Railroad diagram of the usage of ${program}`,
    description: lines.map(({ line }) => line.text).join('\n'),
    shapes: placed.flatMap(({ figure, level }) => figure.draw(margin, top + level)),
  });
}

/** Adds the bar at which a line ends. */
function withEnd(figure: Figure, isLit: boolean): Figure {
  return {
    ...figure,
    width: figure.width + endLength,
    draw(x, y) {
      const [from, level] = [x + figure.exit[0], y + figure.exit[1]];
      const end = from + endLength;
      return [
        ...figure.draw(x, y),
        rail(isLit, [from, level], [end, level]),
        rail(isLit, [end, level - 7], [end, level + 7]),
      ];
    },
  };
}
