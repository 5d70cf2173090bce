// Compiles the grammar into parser.js: its rules as a string for machine.js, and its actions as they are written.
// peggy's own output reads a text alike (test/grammar.test.js compares them), but is several times the size, and every
// CLI would have to compile it at each start.
import { writeFileSync } from 'node:fs';
import peggy from 'peggy';
import * as op from './machine.js';
import { grammar, startRules } from './sources.js';

const ast = peggy.generate(grammar, { output: 'ast', allowedStartRules: startRules });
const partsOf = (node) => [node.elements, node.alternatives, node.expression, node.delimiter].flat().filter(Boolean);
const callsIn = (node) => (node.type === 'rule_ref' ? [node.name] : partsOf(node).flatMap(callsIn));

const ruleNamed = (name) => ast.rules.find((rule) => rule.name === name);

// A rule with one caller is written in its place. The others come before their callers, where no cycle prevents it.
const calls = ast.rules.flatMap(callsIn);
const order = [];
const seen = new Set();
function visit(name) {
  if (seen.has(name)) return;
  seen.add(name);
  callsIn(ruleNamed(name)).forEach(visit);
  if (calls.filter((each) => each === name).length !== 1) order.push(name);
}
startRules.forEach(visit);
if (order.length > op.LATER_RULE - op.RULE)
  throw new Error('Raise LATER_RULE in machine.js: there are too many rules.');

/** The rules that are written so far. */
const written = [];
/** In the order of their operators. */
const actions = [];

const apply = (operator, ...operands) => operands.join('') + String.fromCharCode(operator);
const chain = (operator, parts) => parts.reduceRight((rest, part) => apply(operator, part, rest));
const nothing = apply(op.NOTHING);
const optional = (operand) => apply(op.CHOICE, operand, nothing);

function withAction(operand, code, operator = op.ACTION) {
  actions.push(code);
  return apply(operator, operand);
}

/** `isRead`: an action gets the node's value. The machine makes none for a terminal unless it is asked to. */
function emit(node, isRead = false) {
  const inner = (isInnerRead) => emit(node.expression, isInnerRead);
  switch (node.type) {
    case 'rule_ref':
      if (!order.includes(node.name)) return emit(ruleNamed(node.name).expression);
      return apply((order.indexOf(node.name) < written.length ? op.RULE : op.LATER_RULE) + order.indexOf(node.name));
    case 'literal':
    case 'class':
      return isRead ? withAction(terminal(node), 'text') : terminal(node);
    case 'text':
      return withAction(inner(), 'text');
    case 'group':
      return inner(isRead);
    case 'choice':
      return chain(
        op.CHOICE,
        node.alternatives.map((each) => emit(each, isRead)),
      );
    case 'sequence': {
      // A sequence has the value of its last part, so only an earlier pick needs an action.
      const picked = node.elements.slice(0, -1).find((each) => each.pick);
      const parts = node.elements.map((each) => (each === picked ? apply(op.LABEL, emit(each)) : emit(each)));
      return picked ? withAction(chain(op.SEQUENCE, parts), '(picked) => picked') : chain(op.SEQUENCE, parts);
    }
    case 'labeled':
      return node.label ? apply(op.LABEL, inner(true)) : inner(true);
    case 'action': {
      const labels = (node.expression.elements ?? [node.expression]).flatMap(({ label }) => label ?? []);
      return withAction(inner(), `(${labels.join(', ')}) => {${node.code}}`);
    }
    case 'semantic_and':
      return withAction(nothing, `() => {${node.code}}`, op.TEST);
    case 'simple_and':
      return apply(op.AND, inner());
    case 'simple_not':
      return apply(op.NOT, inner());
    case 'optional':
      return optional(inner(isRead));
    case 'zero_or_more':
    case 'one_or_more': {
      const least = node.type === 'one_or_more' ? 1 : 0;
      if (node.expression.type !== 'class') return apply(op.REPEAT + least, inner(), nothing);
      return least ? terminal(node.expression, true) : optional(terminal(node.expression, true));
    }
    case 'repeated':
      if (node.min?.value <= 2 && node.max.value === null)
        return apply(op.REPEAT + node.min.value, inner(), emit(node.delimiter));
  }
  throw unsupported(node);
}

function terminal(node, isRun) {
  const { type, value, parts, inverted, ignoreCase } = node;
  if (value === '') return nothing;
  const text = value ?? parts.map(charactersIn).join('');
  const isLiteral = type === 'literal' && text.length > 1;
  if (text.includes(op.END) || (/[a-z]/i.test(text) && ignoreCase !== isLiteral)) throw unsupported(node);
  const operator = isLiteral ? op.LITERAL : inverted ? (isRun ? op.OTHERS : op.OTHER) : isRun ? op.RUN : op.ONE;
  return apply(operator) + text + op.END;
}

/** One character, or all of a range. */
function charactersIn(part) {
  const [from, to = from] = [part].flat().map((character) => character.charCodeAt(0));
  return String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, at) => from + at));
}

function unsupported({ type, location }) {
  return new Error(`${location.source}:${location.start.line}: machine.js cannot run this ${type}.`);
}

for (const name of order) written.push(emit(ruleNamed(name).expression));

writeFileSync(
  new URL('parser.js', import.meta.url),
  `// Made by build.js from the .peggy files.
import { assemble, offset, run, text } from './machine.js';

${startRules.map((name) => `export const ${name} = ${order.indexOf(name)};`).join('\n')}

assemble(${JSON.stringify(written.join(''))});

export function parse(input, options) {
${[ast.initializer].flat()[0].code}
  return run(options.startRule, input, [
${actions.join(',\n')}
  ]);
}
`,
);
