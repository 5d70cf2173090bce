// The places of hidden commands and options in one usage line.

import { groupBy } from '../collections.js';
import { isBranch, leavesOf } from '../spec/tree.js';
import type { Branch, Pattern } from '../spec/types.js';
import type { Source, Span } from './source.js';

export interface UsageText {
  source: Source;
  spans: ReadonlyMap<Pattern, Span>;
  isHidden(key: string): boolean;
  /** The names of an option, to find its letter in a stack. */
  namesOf(key: string): readonly string[];
}

interface Sibling {
  span: Span;
  isGone: boolean;
}

/** Whether a node cannot be matched without something hidden. */
export function requiresHidden(line: UsageText, node: Pattern): boolean {
  if (node.type === 'shortcut' || node.type === 'optional') return false;
  if (!isBranch(node)) return line.isHidden(node.key);
  const requires = (child: Pattern) => requiresHidden(line, child);
  return node.type === 'choice' || node.type === 'some' ? node.children.every(requires) : node.children.some(requires);
}

/** What to cut from a usage line that requires nothing hidden. */
export function placesIn(line: UsageText, tree: Branch): Span[] {
  const end = line.source.plain.slice(0, line.spans.get(tree.children[0] ?? tree)?.start).trimEnd().length;
  const programName: Sibling = { span: { start: end, end }, isGone: false };
  return cutsIn(line, tree, [programName]);
}

function cutsIn(line: UsageText, branch: Branch, siblings: Sibling[]): Span[] {
  const inner: Span[][] = [];
  for (const [span, nodes] of groupBy(branch.children, (child) => line.spans.get(child))) {
    const isAllGone = nodes.every((node) => isGone(line, node));
    if (span) siblings.push({ span, isGone: isAllGone });
    if (isAllGone) continue;
    if (span && nodes.length > 1) inner.push(lettersIn(line, span, nodes));
    else inner.push(nodes.filter(isBranch).flatMap((node) => cutsIn(line, node, [])));
  }
  return [...siblingCuts(line.source, siblings), ...inner.flat()];
}

function isGone(line: UsageText, node: Pattern): boolean {
  if (node.type === 'shortcut') return node.section !== undefined && node.keys.every(line.isHidden);
  if (requiresHidden(line, node)) return true;
  return isBranch(node) && node.children.length > 0 && node.children.every((child) => isGone(line, child));
}

/** The hidden letters of a stack such as `-abc`. */
function lettersIn({ source, isHidden, namesOf }: UsageText, { start, end }: Span, stacked: Pattern[]): Span[] {
  const names = stacked
    .flatMap((node) => leavesOf(node))
    .flatMap((leaf) => (leaf.type === 'option' && isHidden(leaf.key) ? namesOf(leaf.key) : []));
  const letters = source.plain
    .slice(start + 1, end)
    .slice(0, stacked.length)
    .split('');
  return letters.flatMap((letter, at) =>
    names.includes(`-${letter}`) ? { start: start + 1 + at, end: start + 2 + at } : [],
  );
}

/** Each sibling that is gone takes with it what parts it from a neighbour: a space, a bar or a line's end. */
export function siblingCuts({ plain }: Source, siblings: Sibling[]): Span[] {
  const isOneLine = (a: Span, b: Span) => !plain.slice(a.end, b.start).includes('\n');
  const cuts: Span[] = [];
  let kept: Span | undefined;
  let run: Span | undefined;
  for (const { span, isGone } of [...siblings, { span: undefined, isGone: false }]) {
    if (isGone && span) {
      run = { start: run?.start ?? span.start, end: span.end };
      continue;
    }
    // At the start of a wrapped line, the next sibling moves up, so that the indentation stays.
    if (run && span && (!kept || (!isOneLine(kept, run) && isOneLine(run, span))))
      cuts.push({ start: run.start, end: span.start });
    else if (run) cuts.push({ start: kept?.end ?? run.start, end: run.end });
    [kept, run] = [span, undefined];
  }
  return cuts;
}
