// Help texts of the sizes that docs/types.md speaks of.

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export const navalFate = `Naval Fate.

Usage:
  naval_fate ship new <name>...
  naval_fate ship <name> move <x> <y> [--speed=<kn>]
  naval_fate ship shoot <x> <y>
  naval_fate mine (set|remove) <x> <y> [--moored|--drifting]
  naval_fate -h | --help
  naval_fate --version

Options:
  -h --help     Show this screen.
  --version     Show version.
  --speed=<kn>  Speed in knots [default: 10].
  --moored      Moored (anchored) mine.
  --drifting    Drifting mine.`;

/** A text of so many lines, of which a fifth are patterns and the rest options. None is prose, which costs less. */
export function helpOf(lines) {
  const patterns = times(
    lines / 5,
    (at) => `  tool group${at % 7} do${at} <in${at}> [<more>...] [--set-${at}=<v>] [options]`,
  );
  const options = times(lines - patterns.length - 3, (at) =>
    at % 3 === 2 && at >= patterns.length
      ? `  --flag-${at}  Turns on part ${at}.`
      : `  --set-${at}=<v>  Sets part ${at} [type: int] [default: ${at}].`,
  );
  return ['Usage:', ...patterns, '', 'Options:', ...options].join('\n');
}

const nested = (depth) =>
  `Usage: tool ${times(depth, (at) => `[-a | (x${at} || `).join('')}<x>${')...]'.repeat(depth)}`;
const options = (count, make) => `Usage: tool [options]\n\nOptions:\n${times(count, make).join('\n')}`;
const patterns = (count, make) => `Usage:\n${times(count, (at) => `  tool ${make(at)}`).join('\n')}`;

export const nearTheLimits = {
  'deep brackets': nested(4),
  'many options': options(490, (at) => `  --option-${at}=<v>  Sets it [default: ${at}].`),
  'many patterns': patterns(490, (at) => `do${at} <x>`),
  'many alternatives': `Usage: tool (${times(150, (at) => `do${at}`).join('|\n  ')})`,
  'many optional commands': `Usage: tool ${times(30, (at) => `[do${at}]`).join(' ')}`,
  'many choices': options(1, () => `  --x=<v>  [choices: ${times(300, (at) => `c${at}`).join('\n    ')}]`),
  'many blank lines': `Usage: tool${'\n'.repeat(495)}  tool`,
  'a long description': options(1, () => `  -x  ${'Does [much].\n    '.repeat(390)}`),
  'a long name': `Usage: tool --${'x'.repeat(380)} -${'v'.repeat(2)}\n  tool -${'v'.repeat(380)}`,
  'wide spaces': `Usage: tool${' '.repeat(380)}<x>\n${' '.repeat(380)}[<y>]`,
};

export const pastTheLimits = {
  'deep brackets': nested(50),
  'many lines': options(20_000, (at) => `  --option-${at}  Sets it.`),
  'a long line': `Usage: tool ${'<x> '.repeat(100_000)}`,
  'a long pattern': `Usage: tool ${'[<x>] [<y>]\n  '.repeat(400)}`,
  'many long patterns': patterns(490, (line) =>
    times(15, (at) => `${line}-${at}`)
      .join(' ')
      .slice(0, 90),
  ),
  'many patterns on a line': patterns(400, () => '| tool '.repeat(12)),
  'many ways': patterns(400, (line) => times(6, (at) => `[c${line}-${at}]`).join(' ')),
  'many names': options(400, (line) => `  ${times(11, (at) => `--${line}-${at}`).join(' ')}`),
  'many open tags': options(1, () => `  -x <v>  ${'[default: [default: [\n    '.repeat(400)}]`),
  'many tabs': `Usage: tool${'\t'.repeat(380)}<x>`,
};
