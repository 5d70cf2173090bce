import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../src/index.js';
import { linesOf, widthOf } from '../../../src/tools/diagram/label.js';
import { figureOf } from '../../../src/tools/diagram/layout.js';
import { tracksOf } from '../../../src/tools/diagram/track.js';
import { helpFor, runs, usages } from '../../support/patterns.js';

const figures = fc.tuple(usages, fc.integer({ min: 200, max: 800 })).map(([lines, room]) => {
  const [{ track }] = tracksOf(compile(helpFor(lines)).spec);
  const figure = figureOf(track, room, () => 0);
  const shapes = figure.draw(0, 0);
  const boxes = shapes
    .filter(({ kind }) => kind === 'box')
    .map(({ at: [x, y], width, lines }) => ({
      left: x,
      right: x + width,
      top: y - 13,
      bottom: y - 4 + 17 * lines.length,
    }));
  return { figure, shapes, boxes, rails: shapes.filter(({ kind }) => kind === 'rail') };
});

const stretchesOf = ({ points }) =>
  points.slice(1).map(([x, y], at) => {
    const [fromX, fromY] = points[at];
    return { left: Math.min(x, fromX), right: Math.max(x, fromX), top: Math.min(y, fromY), bottom: Math.max(y, fromY) };
  });

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test('nothing runs through a box, or leaves the figure', () => {
  const property = fc.property(figures, ({ figure, boxes, rails }) => {
    const all = [...boxes, ...rails.flatMap(stretchesOf)];
    expect(boxes.filter((box) => all.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    const isOutside = ({ left, right, top, bottom }) =>
      left < 0 || right > figure.width || top < -figure.above || bottom > figure.below;
    expect(all.filter(isOutside)).toEqual([]);
  });
  fc.assert(property, runs(200));
});

test('each rail ends on a box, on another rail or at the exit', () => {
  const property = fc.property(figures, ({ figure, boxes, rails }) => {
    const looseEnds = rails.flatMap((rail) => {
      const others = [...boxes, ...rails.filter((other) => other !== rail).flatMap(stretchesOf)];
      const isJoined = ([x, y]) =>
        String([x, y]) === String(figure.exit) ||
        others.some(({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom);
      return [rail.points[0], rail.points.at(-1)].filter((end) => !isJoined(end));
    });
    expect(looseEnds).toEqual([]);
  });
  fc.assert(property, runs(200));
});

const words = Array.from({ length: 40 }, (_, at) => `word${at}`);

test.for([
  ['a long line', words.join(' ')],
  ['a long group in a repeat in a choice', `(a | (${words.join(' ')})...)`],
  ['a long label', `--mode=(${words.join('|')})`],
  ['a long word', words.join('')],
])('%s wraps to fit', ([, pattern]) => {
  const [{ track }] = tracksOf(compile(`Usage: p ${pattern}`).spec);
  expect(figureOf(track, 400, () => 0).width).toBeLessThanOrEqual(400);
});

test('a label breaks after a bar, and never before an accent', () => {
  expect(linesOf('(red|green|blue)', widthOf('(red|green|b'))).toEqual(['(red|green|', 'blue)']);
  expect(linesOf('e\u0301e\u0301', widthOf('e'))).toEqual(['e\u0301', 'e\u0301']);
});

test('a wide character takes two columns', () => {
  expect(widthOf('日本🚂')).toBe(widthOf('abcdef'));
});
