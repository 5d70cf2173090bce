// Large and hostile inputs. Each gives the help text, argv and the answer that is right.
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const words = (count) => times(count, (at) => `w${at}`);
const flags = (count, prefix = 'f') => times(count, (at) => `--${prefix}${at}`);
const usage = (pattern) => `Usage: prog ${pattern}`;
const mixed = (count) => times(count, (at) => ['-a', `w${at}`, '-b', `--out=${at}`][at % 4]);
const pairs = (count) => times(count, (at) => `[--a${at} | --b${at}]`).join(' ');
const optional = (items) => items.map((item) => `[${item}]`).join(' ');
const positionals = (count) => times(count, (at) => `<p${at}>`);
const megabyte = (unit) => unit.repeat(Math.floor(1e6 / unit.length));

export const manyLines = (lines, options) =>
  `Usage:\n${times(lines, (at) => `  prog [options] c${at} <x> [--f${at % 50}]\n`).join('')}\nOptions:\n${flags(options)
    .map((flag) => `  ${flag}  A flag.\n`)
    .join('')}`;

export const limits = {
  'a million words against `<a>... <b>`': () => [usage('<a>... <b>'), words(1e6), 'ok'],
  'a million words failing against `<a>... end`': () => [usage('<a>... end'), words(1e6), 'missing'],
  'a million words and two options in conflict': () => [
    usage('<a>... <b>... (-c | -d)'),
    [...words(1e6), '-c', '-d'],
    'conflict',
  ],
  'a million commands and a stray word': () => [
    usage('(go | stop)...'),
    [...times(1e6, () => 'go'), 'x'],
    'unknown-command',
  ],
  'a million surplus words': () => [usage('go [-a]'), ['go', ...words(1e6)], 'ok', { allowUnknown: true }],
  '100,000 mixed options and words under one repeat': () => [usage('(-a | -b | --out=<o> | <x>)...'), mixed(1e5), 'ok'],
  'the same, giving back the last word': () => [usage('(<x> | -a | -b | --out=<o>)... <y>'), mixed(1e5), 'ok'],
  'the same, missing a command': () => [usage('[-a | -b | --out=<o> | <x>]... end'), mixed(1e5), 'missing'],
  'the same, with two options in conflict': () => [
    usage('(-a | -b | --out=<o> | <x>)... [-c | -d]'),
    ['-c', ...mixed(1e5), '-d'],
    'conflict',
  ],
  '50,000 pairs of an option and a word, one word short': () => [
    usage('(-a <x>)...'),
    times(99_999, (at) => (at % 2 ? 'w' : '-a')),
    'missing',
  ],
  '50,000 pairs of either of two options and a word, one word short': () => [
    usage('(-a <x> | -b <y>)...'),
    times(99_999, (at) => ['-a', 'w', '-b', 'w'][at % 4]),
    'missing',
  ],
  '5,000 words failing against nested repeats': () => [
    usage('(((<a>...)... <b>...)... [<c>]...)... end'),
    words(5000),
    'missing',
  ],
  '5,000 words against a repeat that reads ahead': () => [usage('((<a> | go)... end | <b>)...'), words(5000), 'ok'],
  '60 optional positionals and a missing command': () => [
    usage(`${optional(positionals(60))} end`),
    words(30),
    'missing',
  ],
  '2,000 optional positionals and a missing command': () => [
    usage(`${optional(positionals(2000))} end`),
    words(1000),
    'missing',
  ],
  '200 exclusive pairs': () => [usage(pairs(200)), flags(200, 'b'), 'ok'],
  '200 exclusive pairs, one of them broken': () => [usage(pairs(200)), [...flags(200, 'b'), '--a199'], 'conflict'],
  '200 flags with a positional missing': () => [usage(`${optional(flags(200))} <x>`), flags(200), 'missing'],
  '40 options under `||`': () => [usage(`(${flags(40).join(' || ')}) <x>... <y>`), [...flags(40), 'a', 'b'], 'ok'],
  '40 options under `||`, one of them twice': () => [usage(flags(40).join(' || ')), [...flags(40), '--f7'], 'repeated'],
  '40 commands under `||`, one of them twice': () => [usage(words(40).join(' || ')), [...words(40), 'w7'], 'repeated'],
  '2,000 usage lines with 500 options': () => [manyLines(2000, 500), ['c1999', 'x', ...flags(500).slice(49)], 'ok'],
  'the same, with no command': () => [manyLines(2000, 500), flags(500).slice(50), 'missing'],
  'the same, with a conflict': () => [manyLines(2000, 500), ['c1999', 'x', ...flags(500).slice(48)], 'conflict'],
  'the same, with a misspelt command': () => [manyLines(2000, 500), ['k1999', 'x'], 'unknown-command'],
  '50 brackets': () => [usage(`${'[(-a | '.repeat(25)}<x>${')]'.repeat(25)}`), ['x'], 'ok'],
  '100 nested repeats, failing': () => [
    usage(`${'(<x> '.repeat(100)}${')...'.repeat(100)} end`),
    words(1000),
    'missing',
  ],
  '50 brackets, not closed': () => [usage(`${'[('.repeat(25)}<x>`), [], 'SpecError'],
  '100,000 unclosed tags': () => [`${usage('[options]')}\n\n  -o <x>  ${'[default: '.repeat(1e5)}`, [], 'ok'],
  '1 MB of option descriptions': () => [
    `${usage('[options]')}\n\n${flags(40_000)
      .map((flag) => `  ${flag}=<x>  Sets it.\n`)
      .join('')}`,
    ['--f39999=a'],
    'ok',
  ],
  '1 MB of one pattern': () => [usage(words(140_000).join('|')), ['w139999'], 'ok'],
  '1 MB of prose': () => [`${megabyte('Some words (and more) on a line.\n')}${usage('<x>')}`, ['x'], 'ok'],
  '1 MB of `<`': () => [usage(megabyte('<')), ['x'], 'unknown-command'],
  '1 MB of `[` after an option': () => [`${usage('[options]')}\n\n  -o ${megabyte('[')}`, [], 'ok'],
  '1 MB of names on one line': () => [`${usage('[options]')}\n\n  ${flags(90_000).join(', ')}  Flags.`, ['--f9'], 'ok'],
  '1 MB of spaces in a pattern': () => [usage(`a${megabyte(' ')}b`), ['a', 'b'], 'ok'],
  'a 1 MB misspelt option': () => [manyLines(10, 500), [`--${megabyte('f')}`], 'unknown-option'],
  'a 1 MB stack of unknown letters': () => [usage('[-a]'), [`-${megabyte('z')}`], 'unknown-option'],
  'a 1 MB value that is no number': () => [
    `${usage('-n <n>')}\n\n  -n <n>  [type: number]`,
    ['-n', `${megabyte('1')}x`],
    'invalid-value',
  ],
  'an exact-cover puzzle': () => {
    const triples = times(
      120,
      (at) => `(--f${at % 40} --f${(at * 7 + 3) % 40} --f${(at * 11 + Math.floor(at / 40) + 5) % 40})`,
    );
    return [usage(`(${triples.join(' | ')})...`), flags(40), 'too-complex'];
  },
};

export const isHuge = (name) => /million|1 MB/.test(name);

/** The kind of the outcome, the code of its error, or the name of what was thrown. */
export function answerTo(compile, help, argv, config) {
  try {
    const outcome = compile(help, config).parse(argv);
    return outcome.error?.code ?? outcome.kind;
  } catch (error) {
    return error.name;
  }
}
