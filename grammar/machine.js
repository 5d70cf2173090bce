// Runs the grammar as build.js writes it: one string in postfix notation, the operands and then their operator.
// These are the operators' character codes. Their order tells what they take.

// The text that follows, up to END: a literal in any case, or a class. Of that, one character or a run; or of all others.
export const LITERAL = 35;
export const ONE = 36;
export const RUN = 37;
export const OTHER = 38;
export const OTHERS = 39;
export const END = 'x';
// One operand. A test and an action also take the next piece of code.
export const TEST = 40;
export const ACTION = 41;
export const LABEL = 42;
export const AND = 43;
export const NOT = 44;
// Two operands. A repeat has the second between its rounds, and its code counts on by the rounds that it needs.
export const SEQUENCE = 45;
export const CHOICE = 46;
export const REPEAT = 47;
// None. The first stands for an operand that is left out. The others count on by the index of a rule to call: one that
// is already made, or one that is not.
export const NOTHING = 50;
export const RULE = 51;
export const LATER_RULE = 90;

// The state of the parse under way. No action starts another.
let input, actions, at, actionStart, value;
const labels = [];
/** The operands that wait for an operator. In the end, only the rules are left. */
const rules = [];

/** What peggy gives to actions. */
export const text = () => input.slice(actionStart, at);
export const offset = () => actionStart;

/**
 * Makes a function of each rule. It says whether the rule matches at `at`, moves past the match and sets `value`.
 * A failure leaves `at` anywhere, so whatever goes on after one first goes back.
 */
export function assemble(code) {
  let actionCount = 0;
  for (let place = 0; place < code.length; ) {
    const operator = code.charCodeAt(place++);
    if (operator < TEST) {
      const start = place;
      place = code.indexOf(END, place) + 1;
      rules.push(terminal(operator, code.slice(start, place - 1)));
    } else if (operator < NOTHING) {
      const second = operator > NOT ? rules.pop() : operator < LABEL && actionCount++;
      rules.push(combined(operator, rules.pop(), second));
    } else rules.push(operator < LATER_RULE ? rules[operator - RULE] : later(operator - LATER_RULE));
  }
}

function later(rule) {
  return () => rules[rule]();
}

function terminal(operator, text) {
  if (operator === LITERAL) {
    return () => {
      at += text.length;
      return input.slice(at - text.length, at).toLowerCase() === text;
    };
  }
  const isRun = operator === RUN || operator === OTHERS;
  const isOwn = operator < OTHER;
  return () => {
    const start = at;
    while (at < input.length && (isRun || at === start) && text.includes(input[at]) === isOwn) at++;
    return at > start;
  };
}

/** For a test or an action, `second` is the index of its code. */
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
  if (operator < LABEL) {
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
  if (operator < SEQUENCE) {
    return () => {
      const start = at;
      const fails = !first();
      at = start;
      return fails === (operator === NOT);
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
    return values.length >= operator - REPEAT;
  };
}

/** The value of a rule that matches any text. */
export function run(rule, text, code) {
  input = text;
  actions = code;
  at = labels.length = 0;
  rules[rule]();
  return value;
}
