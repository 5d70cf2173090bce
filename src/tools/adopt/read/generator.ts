import type { Style } from '../page.js';

/**
 * What gives each generator away: all the marks of a row must be there, and the first such row wins.
 * The adopted text lacks at least one mark of each row, so it is not taken for a generator's again.
 */
const marks: [Style, ...RegExp[]][] = [
  ['yargs', /\s\[(boolean|string|number|array|count)\]( \[(required|choices:|default:).*)?$/m],
  ['oclif', /^USAGE\n {2}\$ /m],
  ['citty', /^USAGE:? `?\S/m, /^(OPTIONS|ARGUMENTS|COMMANDS)\n\n/m],
  ['sade', /^Usage\n +\$ /m, /-h, --help +Displays this message/],
  ['cac', /^Usage:\n +\$ /m, /-h, --help +Display this message/],
  ['commander', /^Usage: \S/m, /[Dd]isplay help for command|output (usage information|the version number)/],
  ['click', /^Usage: .*\[OPTIONS\]/m, /Show this message and exit|^ {2}-.* (TEXT|INTEGER)\b/m],
  [
    'argparse',
    /^usage: \S/m,
    /^(positional arguments|optional arguments|options):$/im,
    /\[-h\]|^positional arguments:$/im,
  ],
  [
    'cobra',
    /^(Usage:|USAGE).*\n?.*\[(flags|command|OPTIONS)\]/m,
    /^((Global )?Flags:|(INHERITED )?FLAGS)$|help for \w/m,
  ],
  // docker's own template
  ['cobra', /^Usage: {2}\S/m, /^ +(-\w, )?--[\w-]+ (string|list|int|duration) {2}/m],
  ['cobra', /^USAGE\n/m, /^(INHERITED )?FLAGS$/m], // gh's own template
  ['cobra', /^ +(-\w, )?--[\w-]+=(false|''):$/m], // kubectl's own template
  ['clap', /^(USAGE:\n|Usage: \S)/m, /-h, --help\s+Prints? (help|this)/],
  ['optionator', /^ +-\S.* (\w+::String|\[String\]|Int) {2}/m, / - (default|either): /],
  ['commander', /^Usage: \S.* \[options\]/m, /\((choices|default):\s+["[]|^ {2}-.{0,80}<\w+\.\.\.>/m],
  ['meow', /^ *usage(:?\s+\$ |$)/im],
];

/** The generator that printed a text, if its marks are there. */
export function generatorOf(text: string): Style | undefined {
  return marks.find(([, ...all]) => all.every((mark) => mark.test(text)))?.[0];
}
