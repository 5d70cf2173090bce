// How a function is written decides when V8 compiles it, and how well it compresses. What it does stays the same.

import {
  type ArrowFunctionExpression,
  type BlockStatement,
  type FunctionDeclaration,
  type Function as FunctionNode,
  parse,
} from 'acorn';
import { ancestor, findNodeAfter } from 'acorn-walk';
import MagicString from 'magic-string';

/** A declaration, with where the statements of its block start. */
type Declaration = FunctionDeclaration & { top: number };

/**
 * For Node. V8 skims a function as the file loads, and reads it again to compile it at the first call. One that is
 * written `(function () {})` is compiled at once instead. `called` holds the offsets of those to write so.
 */
export function withEagerFunctions(code: string, called: Set<number>): string {
  const edited = new MagicString(code);
  const { arrows, declarations } = plainFunctions(code);
  for (const arrow of arrows) if (called.has(arrow.start)) arrowToFunction(edited, arrow);
  for (const node of declarations.filter(({ start }) => called.has(start))) {
    edited.update(node.start, node.id.end, `var ${node.id.name}=(function`).appendLeft(node.end, ');');
    hoist(edited, node);
  }
  return edited.toString();
}

/** For bundlers. Arrows are shorter, and minifiers do not make them. Prose compresses best next to other prose. */
export function withArrows(code: string): string {
  const edited = new MagicString(code);
  const proseIn = ({ start, end }: Declaration) => Number(code.slice(start, end).includes('message'));
  for (const node of plainFunctions(code).declarations.sort((a, b) => proseIn(a) - proseIn(b))) {
    edited.update(node.start, node.id.end, `let ${node.id.name}=`);
    edited.appendLeft(node.body.start, '=>').appendLeft(node.end, ';');
    hoist(edited, node);
  }
  return edited.toString();
}

/** The functions that mean the same in either form, the inner ones first. */
function plainFunctions(code: string) {
  const arrows: ArrowFunctionExpression[] = [];
  const declarations: Declaration[] = [];
  const isPlain = (node: FunctionNode) => !node.async && !node.generator && !findNodeAfter(node, 0, 'ThisExpression');
  ancestor(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ArrowFunctionExpression(node) {
      // Tools find the exports of a CommonJS file by the shape of esbuild's helper, the only arrow with a for-in.
      if (isPlain(node) && !findNodeAfter(node, 0, 'ForInStatement')) arrows.push(node);
    },
    FunctionDeclaration(node, _, ancestors) {
      const first = (ancestors.at(-2) as BlockStatement).body.find((statement) => !('directive' in statement));
      if (node.id && first && isPlain(node)) declarations.push({ ...node, top: first.start });
    },
  });
  return { arrows, declarations };
}

/** A declaration can be called above the place where it stands, and a variable cannot. */
function hoist(edited: MagicString, { start, end, top }: Declaration): void {
  if (start !== top) edited.move(start, end, top);
}

function arrowToFunction(edited: MagicString, { start, end, params, expression }: ArrowFunctionExpression): void {
  const sign = edited.original.indexOf('=>', params.at(-1)?.end ?? start);
  const isBare = params[0]?.start === start;
  edited.prependRight(start, isBare ? '(function(' : '(function');
  edited.update(sign, sign + 2, (isBare ? ')' : '') + (expression ? '{return ' : ''));
  edited.appendLeft(end, expression ? '})' : ')');
}
