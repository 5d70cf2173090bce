// Shapes as SVG. The look is in attributes, which survive where a style sheet is stripped. The classes let a page
// restyle it. All text stands on a fill of its own and the rails are mid-grey, so it reads on any ground.

import { printable } from '../../text/terminal.js';
import { captionSize, fontSize, lineHeight } from './label.js';
import { bend, boxHeight, type Point, type Shape } from './layout.js';
import type { Role } from './track.js';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** For screen readers: its name, and what it shows. */
  readonly title: string;
  readonly description: string;
  readonly shapes: readonly Shape[];
}

type Attributes = Record<string, string | number>;

const grey = '#7d8590';
const fonts = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";

const looks: Record<Role, { fill: string; stroke: string; text: Attributes }> = {
  program: { fill: '#39424e', stroke: grey, text: { fill: '#ffffff', 'font-weight': 'bold' } },
  command: { fill: '#dcebff', stroke: '#4a86d8', text: { fill: '#0b3270', 'font-weight': 'bold' } },
  value: { fill: '#dcf5e3', stroke: '#3a9a5c', text: { fill: '#0c4423', 'font-style': 'italic' } },
  option: { fill: '#fff0cf', stroke: '#bd8420', text: { fill: '#573700' } },
};

export function svgOf({ width, height, title, description, shapes }: Picture): string {
  // Rails share stretches, where a lit one must lie on top. Boxes cover the ends of all.
  const layerOf = (shape: Shape) => (shape.kind === 'rail' ? Number(shape.isLit) : 2);
  const content = [
    element('title', {}, escaped(title)),
    element('desc', {}, description.replace(/[^\n]+/g, escaped)),
    ...shapes.toSorted((a, b) => layerOf(a) - layerOf(b)).map(markupOf),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: 'none',
    'stroke-width': 1.5,
    'font-family': fonts,
    'font-size': fontSize,
    'text-anchor': 'middle',
  };
  return `${element('svg', root, `\n${content.join('\n')}\n`)}\n`;
}

function markupOf(shape: Shape): string {
  const named = (name: string) => ({ class: shape.isLit ? `${name} lit` : name });
  switch (shape.kind) {
    case 'rail':
      return element('path', { ...named('rail'), d: roundedPath(shape.points), stroke: grey });
    case 'arrow':
      return element('path', { ...named('arrow'), d: `M${shape.at.join(' ')}l8 -4v8z`, fill: grey });
    case 'frame': {
      const { at, width, height } = shape;
      const dashes = { stroke: grey, 'stroke-width': 1, 'stroke-dasharray': 3 };
      return element('rect', { ...named('frame'), x: at[0], y: at[1], width, height, rx: 4, ...dashes });
    }
    case 'caption': {
      const { at, width, text } = shape;
      const [x, y] = at;
      const plate = element('rect', { x: x - width / 2, y: y - 8, width, height: 16, rx: 4, fill: '#e9ecf0' });
      const words = element('text', { x, y: y + 4, fill: '#39424e', 'font-size': captionSize }, escaped(text));
      return element('g', named('caption'), plate + words);
    }
    case 'box': {
      const { at, width, box, lines } = shape;
      const [x, y] = at;
      const { fill, stroke, text } = looks[box.role];
      const frame = { x, y: y - boxHeight / 2, width, height: boxHeight + (lines.length - 1) * lineHeight };
      const content = [
        box.tooltip ? element('title', {}, escaped(box.tooltip)) : '',
        outlineOf(box.role, frame, { fill, stroke }),
        ...lines.map((line, row) =>
          element('text', { x: x + width / 2, y: y + 4.5 + row * lineHeight, ...text }, escaped(line)),
        ),
      ];
      return element('g', named(`box ${box.role}`), content.join(''));
    }
  }
}

/** Each role has its own outline, for those who cannot tell the colours apart. */
function outlineOf(role: Role, frame: Record<'x' | 'y' | 'width' | 'height', number>, paint: Attributes): string {
  if (role !== 'option') return element('rect', { ...frame, rx: role === 'value' ? 2 : boxHeight / 2, ...paint });
  const { x, y, width, height } = frame;
  const [slant, half] = [7, boxHeight / 2];
  const [edge, upright] = [width - 2 * slant, height - boxHeight];
  const top = `M${x} ${y + half}l${slant} ${-half}h${edge}l${slant} ${half}`;
  return element('path', { d: `${top}v${upright}l${-slant} ${half}h${-edge}l${-slant} ${-half}z`, ...paint });
}

/** A path through points that are level with or straight above one another, with its corners rounded. */
function roundedPath(points: readonly Point[]): string {
  const steps = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before) return `M${point.join(' ')}`;
    if (!after) return `L${point.join(' ')}`;
    return `L${towards(point, before).join(' ')}Q${point.join(' ')} ${towards(point, after).join(' ')}`;
  });
  const isStraight = points.every(([, y]) => y === points[0]?.[1]);
  return isStraight ? `${steps[0]}${steps.at(-1)}` : steps.join('');
}

function towards([x, y]: Point, [toX, toY]: Point): Point {
  return [x + bend * Math.sign(toX - x), y + bend * Math.sign(toY - y)];
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

const escapes: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  // XML has no way to hold these two.
  '\ufffe': '\ufffd',
  '\uffff': '\ufffd',
};

function escaped(text: string): string {
  return printable(text.replaceAll('\t', ' ')).replace(/[&<>\ufffe\uffff]/g, (found) => escapes[found] ?? found);
}
