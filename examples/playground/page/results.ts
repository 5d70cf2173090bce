// The side of the page that shows what the library made of the text and the command line.

import type { Analysis, Result, Word } from '../jobs.js';
import { byId, create } from './dom.js';

const diagram = byId('diagram', HTMLDivElement);
const smallestScale = 0.85;

export function showResults({ result, usage }: Analysis): void {
  showResult(result);
  byId('words', HTMLOListElement).replaceChildren(...(usage?.words ?? []).map(labelled));
  // Half-typed text is faulty most of the time, so the last picture and type stay, dimmed.
  byId('results', HTMLDivElement).classList.toggle('stale', !usage);
  if (!usage) return;
  byId('program', HTMLSpanElement).textContent = usage.program;
  showDiagram(usage.diagram.svg, usage.diagram.linesLeftOut);
}

function showResult({ kind, status, text, warnings = [] }: Result): void {
  const badge = byId('status', HTMLSpanElement);
  badge.className = `badge ${kind}`;
  badge.textContent = status;
  const output = byId('output', HTMLPreElement);
  output.replaceChildren(...warnings.map((warning) => create('span', 'warning', `${warning}\n`)));
  if (kind === 'dictionary') output.append(...coloured(text));
  else if (text.startsWith('error:')) output.append(create('b', 'mistake', 'error:'), text.slice('error:'.length));
  else output.append(text);
}

function labelled({ text, label, role }: Word): HTMLElement {
  return create('li', role, create('code', '', text), ' ', create('small', '', label));
}

/** The width to lay a diagram out for. Shrinking it a little looks better than wrapping it. */
export function diagramWidth(): number {
  return diagram.clientWidth / smallestScale;
}

function showDiagram(svg: string, linesLeftOut: number): void {
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  picture.style.minWidth = `${Number(picture.getAttribute('width')) * smallestScale}px`;
  const lines = linesLeftOut === 1 ? 'One usage line is' : `${linesLeftOut} usage lines are`;
  const note = create('p', 'hint', `${lines} left out, to keep the page quick. "synopt diagram" draws them all.`);
  diagram.replaceChildren(picture, linesLeftOut > 0 ? note : '');
  revealLitLine();
}

/** `scrollIntoView` would move the whole page, away from what is being typed. */
function revealLitLine(): void {
  const start = diagram.querySelector('.program.lit')?.getBoundingClientRect();
  const pane = byId('diagram-pane', HTMLDivElement);
  const { top, bottom, height } = pane.getBoundingClientRect();
  if (start && (start.top < top || start.bottom > bottom)) pane.scrollTop += start.top - top - height / 4;
}

/** Colours JSON or a type: each key as the diagram would, and what was not given faintly. */
export function coloured(code: string): (Node | string)[] {
  return code.split(/(?<=\n)/).flatMap((line) => {
    const [, key, value] = /^( +(?:"(?:[^"\\]|\\.)*"|[\w$]+)): (.*)$/s.exec(line) ?? [];
    if (key === undefined || value === undefined) return line;
    const role = /^ +"--?[^"-]/.test(key) ? 'option' : /^ +"?(<|[A-Z][^a-z]*$)/.test(key) ? 'value' : 'command';
    const isAbsent = /^(false|null|0|\[\])[,;]?\n$/.test(value);
    return create('span', isAbsent ? 'absent' : '', create('span', role, key), `: ${value}`);
  });
}
