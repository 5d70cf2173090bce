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
const isInlined = (name) => calls.filter((each) => each === name).length === 1;
const order = [];
const seen = new Set();
function visit(name) {
  if (seen.has(name)) return;
  seen.add(name);
  callsIn(ruleNamed(name)).forEach(visit);
  if (!isInlined(name)) order.push(name);
}
startRules.forEach(visit);

/** In the order in which their operators end, which is how the machine counts them. */
const actions = [];

function withAction(operator, operand, code) {
  actions.push(code);
  return operator + operand;
}

const optional = (operand) => op.CHOICE + operand + op.NOTHING;
const chain = (operator, parts) => parts.reduceRight((rest, part) => operator + part + rest);

/** `isRead`: an action gets the node's value. The machine makes none for a terminal unless it is asked to. */
function emit(node, isRead = false) {
  const inner = (isInnerRead) => emit(node.expression, isInnerRead);
  switch (node.type) {
    case 'rule_ref':
      return isInlined(node.name)
        ? emit(ruleNamed(node.name).expression)
        : String.fromCharCode(op.FIRST_RULE + order.indexOf(node.name));
    case 'literal':
    case 'class':
      return isRead ? withAction(op.ACTION, terminal(node), 'text') : terminal(node);
    case 'text':
      return withAction(op.ACTION, inner(), 'text');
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
      const parts = node.elements.map((each) => (each === picked ? op.LABEL : '') + emit(each));
      return picked
        ? withAction(op.ACTION, chain(op.SEQUENCE, parts), '(picked) => picked')
        : chain(op.SEQUENCE, parts);
    }
    case 'labeled':
      return (node.label ? op.LABEL : '') + inner(true);
    case 'action': {
      const labels = (node.expression.elements ?? [node.expression]).flatMap(({ label }) => label ?? []);
      return withAction(op.ACTION, inner(), `(${labels.join(', ')}) => {${node.code}}`);
    }
    case 'semantic_and':
      return withAction(op.TEST, op.NOTHING, `() => {${node.code}}`);
    case 'simple_and':
      return op.AND + inner();
    case 'simple_not':
      return op.NOT + inner();
    case 'optional':
      return optional(inner(isRead));
    case 'zero_or_more':
    case 'one_or_more': {
      const least = node.type === 'one_or_more' ? 1 : 0;
      if (node.expression.type !== 'class') return least + inner() + op.NOTHING;
      return least ? terminal(node.expression, true) : optional(terminal(node.expression, true));
    }
    case 'repeated':
      if (node.min?.type === 'constant' && node.max.value === null)
        return node.min.value + inner() + emit(node.delimiter);
  }
  throw new Error(`${node.location.source}:${node.location.start.line}: machine.js cannot run this ${node.type}.`);
}

function terminal({ type, value, parts, inverted }, isRun) {
  if (value === '') return op.NOTHING;
  if (type === 'literal') return (value.length === 1 ? op.ONE : op.LITERAL) + value + op.END;
  const operator = inverted ? (isRun ? op.OTHERS : op.OTHER) : isRun ? op.RUN : op.ONE;
  const ranges = parts.map((part) => [part].flat().map((character) => character.charCodeAt(0)));
  const codes = ranges.flatMap(([from, to = from]) => Array.from({ length: to - from + 1 }, (_, at) => from + at));
  return operator + String.fromCharCode(...codes) + op.END;
}

const code = order.map((name) => emit(ruleNamed(name).expression)).join('');
const starts = startRules.map((name) => `export const ${name} = ${order.indexOf(name)};\n`).join('');

writeFileSync(
  new URL('parser.js', import.meta.url),
  `// Made by build.js from the .peggy files.
import { assemble, offset, run, text } from './machine.js';

${starts}
const rules = assemble(${JSON.stringify(code)});

export function parse(input, options) {
${[ast.initializer].flat()[0].code}
  return run(rules[options.startRule], input, [
${actions.join(',\n')}
  ]);
}
`,
);
