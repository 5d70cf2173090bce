// Runs the grammar as build.js writes it: one string in prefix notation, an operator and then its operands.
// A letter calls a rule. The order of the operators' codes tells what operands they have.

// Two operands. So has a digit: it repeats the first at least so many times, with the second between.
export const SEQUENCE = ',';
export const CHOICE = '/';
// One operand.
export const LABEL = ':';
export const AND = ';';
export const NOT = '<';
// One operand, and the next piece of code.
export const TEST = '?';
export const ACTION = '@';
/** In place of an operand that is left out. */
export const NOTHING = ' ';
// These are followed by a text, up to END: a literal in any case, one character in or not in a class, or a run of them.
export const LITERAL = '!';
export const ONE = '#';
export const RUN = '%';
export const OTHER = '&';
export const OTHERS = '(';
export const END = '_';
export const FIRST_RULE = 65;

// The state of the parse under way. No action starts another.
let input, actions, at, actionStart, value;
const labels = [];

/** What peggy gives to actions. */
export const text = () => input.slice(actionStart, at);
export const offset = () => actionStart;

/**
 * Makes a function of each rule. It says whether the rule matches at `at`, moves past the match and sets `value`.
 * A failure leaves `at` anywhere, so whatever goes on after one first goes back.
 */
export function assemble(code) {
  const rules = [];
  let place = 0;
  let actionCount = 0;
  function next() {
    const operator = code[place++];
    const rule = operator.charCodeAt(0) - FIRST_RULE;
    if (rule >= 0) return rules[rule] ?? (() => rules[rule]());
    if (operator > OTHERS) {
      const first = next();
      return combined(operator, first, operator < LABEL ? next() : operator > NOT && actionCount++);
    }
    if (operator === NOTHING) return undefined;
    const start = place;
    place = code.indexOf(END, place) + 1;
    return terminal(operator, code.slice(start, place - 1));
  }
  while (place < code.length) rules.push(next());
  return rules;
}

function terminal(operator, text) {
  if (operator === LITERAL) {
    return () => {
      at += text.length;
      return input.slice(at - text.length, at).toLowerCase() === text;
    };
  }
  const isOwn = operator === ONE || operator === RUN;
  const isRun = operator === RUN || operator === OTHERS;
  return () => {
    const start = at;
    while (at < input.length && (isRun || at === start) && text.includes(input[at]) === isOwn) at++;
    return at > start;
  };
}

/** For an action or a test, `second` is its index. */
function combined(operator, first, second) {
  if (operator === SEQUENCE) return () => first() && second();
  if (operator === LABEL) return () => first() && labels.push(value);
  if (operator === CHOICE) {
    return () => {
      const start = at;
      if (first()) return true;
      at = start;
      value = null;
      return !second || second();
    };
  }
  if (operator === AND || operator === NOT) {
    return () => {
      const start = at;
      const fails = !first();
      at = start;
      return fails === (operator === NOT);
    };
  }
  if (operator === ACTION || operator === TEST) {
    return () => {
      const start = at;
      const count = labels.length;
      if (first && !first()) {
        labels.length = count;
        return false;
      }
      actionStart = start;
      value = actions[second](...labels.splice(count));
      return operator === ACTION || value;
    };
  }
  return () => {
    const values = [];
    let end = at;
    while ((!values.length || !second || second()) && first()) {
      values.push(value);
      end = at;
    }
    at = end;
    value = values;
    return values.length >= operator;
  };
}

/** The value of a rule that matches any text. */
export function run(rule, text, code) {
  input = text;
  actions = code;
  at = labels.length = 0;
  rule();
  return value;
}
