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

/**
 * For Node. V8 skims a function as the file loads, and reads it again to compile it at the first call. One that is
 * written `(function () {})` is compiled at once instead. `called` holds the offsets of those to write so.
 */
export function withEagerFunctions(code: string, called: Set<number>): string {
  return restyled(code, (edited, node) => {
    if (!called.has(node.start)) return false;
    if (node.type === 'ArrowFunctionExpression') arrowToFunction(edited, node);
    else edited.update(node.start, node.id.end, `var ${node.id.name}=(function`).appendLeft(node.end, ');');
    return true;
  });
}

/** For bundlers. Arrows are shorter, and minifiers do not make them of declarations. */
export function withArrows(code: string): string {
  return restyled(code, (edited, node) => {
    if (node.type === 'ArrowFunctionExpression') return false;
    edited.update(node.start, node.id.end, `var ${node.id.name}=`).appendLeft(node.body.start, '=>');
    edited.appendLeft(node.end, ';');
    return true;
  });
}

/** Offers `rewrite` each plain function. It says whether it made a change. */
function restyled(
  code: string,
  rewrite: (edited: MagicString, node: ArrowFunctionExpression | FunctionDeclaration) => boolean,
): string {
  const edited = new MagicString(code);
  const isPlain = (node: FunctionNode) => !node.async && !node.generator && !findNodeAfter(node, 0, 'ThisExpression');
  ancestor(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ArrowFunctionExpression(node) {
      if (isPlain(node)) rewrite(edited, node);
    },
    FunctionDeclaration(node, _, ancestors) {
      if (!node.id || !isPlain(node) || !rewrite(edited, node)) return;
      // A declaration can be called above the place where it stands, so it moves to the top of its block.
      const top = (ancestors.at(-2) as BlockStatement).body.find((statement) => !('directive' in statement));
      if (top && top.start !== node.start) edited.move(node.start, node.end, top.start);
    },
  });
  return edited.toString();
}

function arrowToFunction(edited: MagicString, { start, end, params, expression }: ArrowFunctionExpression): void {
  const sign = edited.original.indexOf('=>', params.at(-1)?.end ?? start);
  const isBare = params[0]?.start === start;
  edited.prependRight(start, isBare ? '(function(' : '(function');
  edited.update(sign, sign + 2, (isBare ? ')' : '') + (expression ? '{return ' : ''));
  edited.appendLeft(end, expression ? '})' : ')');
}
