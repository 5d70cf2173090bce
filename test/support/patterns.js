// Random usage patterns, and two naive readers of them that share no code with the matcher.
import fc from 'fast-check';

export const runs = (quick) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261),
  numRuns: quick * Number(process.env.FUZZ_SCALE ?? 1),
});

const leaf = fc.oneof(
  fc.constantFrom('go', 'stop').map((key) => ({ type: 'command', key })),
  fc.constantFrom('<x>', '<y>', '<z>').map((key) => ({ type: 'positional', key })),
  fc.constantFrom('-a', '-b', '-c').map((key) => ({ type: 'option', key })),
  fc
    .constantFrom(['red'], ['blue'], ['red', 'blue'], undefined)
    .map((pins) => ({ type: 'option', key: '--ink', pins })),
);

const { node } = fc.letrec((tie) => {
  const branch = (type, minLength) =>
    fc.array(tie('node'), { minLength, maxLength: 3 }).map((children) => ({ type, children }));
  const repeat = tie('node').map((child) => ({ type: 'repeat', children: [child] }));
  const branches = [branch('sequence', 2), branch('optional', 1), branch('choice', 2), branch('some', 2), repeat];
  return { node: fc.oneof({ maxDepth: 3 }, { arbitrary: leaf, weight: 5 }, ...branches) };
});

/** The usage lines of one help text. */
export const usages = fc.array(
  fc.array(node, { minLength: 1, maxLength: 3 }).map((children) => ({ type: 'sequence', children })),
  { minLength: 1, maxLength: 2 },
);

export function written({ type, key, pins, children }) {
  if (key === '--ink') return `--ink=${pins ? (pins.length > 1 ? `(${pins.join('|')})` : pins[0]) : '<ink>'}`;
  if (key) return key;
  const parts = children.map(written);
  if (type === 'repeat') return `(${parts[0]})...`;
  if (type === 'optional') return `[${parts.join(' ')}]`;
  return `(${parts.join({ sequence: ' ', choice: ' | ', some: ' || ' }[type])})`;
}

export function helpFor(lines) {
  return `Usage:\n${lines.map((line) => `  prog ${written(line)}\n`).join('')}\nOptions:\n  --ink=<ink>  [choices: red blue green]\n`;
}

const anyWord = fc.constantFrom('go', 'stop', 'one', 'two', '-a', '-b', '-c', '--ink=red', '--ink=blue', '--ink=green');

/** A command line that the pattern allows, steered by a stream of numbers. */
function sample({ type, key, pins, children }, next) {
  if (key === '--ink') return [`--ink=${(pins ?? ['green'])[next() % (pins?.length ?? 1)]}`];
  if (key) return [type === 'positional' ? ['one', 'two', 'go'][next() % 3] : key];
  const first = next() % children.length;
  const used = {
    sequence: () => children,
    optional: () => children.filter(() => next() % 2),
    choice: () => [children[first]],
    some: () => [children[first], ...children.filter((_, at) => at !== first && next() % 2)],
    repeat: () => Array(1 + (next() % 2)).fill(children[0]),
  }[type]();
  return used.flatMap((child) => sample(child, next));
}

export const validLines = fc
  .tuple(usages, fc.infiniteStream(fc.nat(11)))
  .map(([lines, numbers]) => {
    const next = () => numbers.next().value;
    return { lines, argv: sample(lines[next() % lines.length], next) };
  })
  .filter(({ argv }) => argv.length <= 7);

/** A valid command line with one word removed, added or misspelt. */
export const slips = fc.tuple(validLines, fc.nat(), fc.nat(2), anyWord).map(([{ lines, argv }, place, kind, word]) => {
  const at = place % (argv.length + 1);
  const changes = [argv.toSpliced(at, 1), argv.toSpliced(at, 0, word), argv.toSpliced(at, 1, `${argv[at] ?? 'go'}q`)];
  return { lines, argv: changes[kind] };
});

export const anyLines = fc.oneof(
  validLines,
  slips,
  fc.record({ lines: usages, argv: fc.array(anyWord, { maxLength: 5 }) }),
);

export function startOf(argv) {
  return { words: argv.filter((word) => word[0] !== '-'), options: argv.filter((word) => word[0] === '-'), taken: [] };
}

export const sizeOf = ({ words, options }) => words.length + options.length;

/** Every state that a leaf can lead to. `taken` is the key that took each word. */
function steps({ type, key, pins }, state) {
  const { words, options, taken } = state;
  if (type !== 'option') {
    const fits = words.length > 0 && (type === 'positional' || words[0] === key);
    return fits ? [{ options, words: words.slice(1), taken: [...taken, key] }] : [];
  }
  return options.flatMap((word, at) => {
    const [name, value] = word.split('=');
    return name === key && (key !== '--ink' || (pins ?? ['red', 'blue', 'green']).includes(value))
      ? [{ ...state, options: options.toSpliced(at, 1) }]
      : [];
  });
}

const distinct = (states) => [...new Map(states.map((state) => [JSON.stringify(state), state])).values()];

/** Lists every reading, in the order of preference. */
export function everyReading(pattern, state) {
  const { type, children } = pattern;
  if (!children) return steps(pattern, state);
  if (type === 'choice') return distinct(children.flatMap((child) => everyReading(child, state)));
  if (type === 'sequence' || type === 'optional') {
    const skipped = (from) => (type === 'optional' ? [from] : []);
    return children.reduce(
      (states, child) => distinct(states.flatMap((from) => [...everyReading(child, from), ...skipped(from)])),
      [state],
    );
  }
  const rounds = children.flatMap((child, at) => {
    const rest = type === 'repeat' ? pattern : { type, children: children.toSpliced(at, 1) };
    return everyReading(child, state).flatMap((to) => [
      ...(sizeOf(to) < sizeOf(state) ? everyReading(rest, to) : []),
      to,
    ]);
  });
  return distinct(rounds);
}

/** docopt's reading: one state, or undefined. */
export function greedyReading(pattern, state) {
  const { type, children } = pattern;
  if (!children) return steps(pattern, state)[0];
  if (type === 'sequence') return children.reduce((from, child) => from && greedyReading(child, from), state);
  if (type === 'optional') return children.reduce((from, child) => greedyReading(child, from) ?? from, state);
  const tried = children.map((child) => ({ child, to: greedyReading(child, state) })).filter(({ to }) => to);
  const [longest] = tried.toSorted((a, b) => sizeOf(a.to) - sizeOf(b.to));
  if (!longest || type === 'choice' || sizeOf(longest.to) === sizeOf(state)) return longest?.to;
  const rest = type === 'repeat' ? pattern : { type, children: children.toSpliced(children.indexOf(longest.child), 1) };
  return greedyReading(rest, longest.to) ?? longest.to;
}
