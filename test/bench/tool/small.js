// The tool that every parser is asked to build: two command groups, six usage lines, five options.
export const help = `Depot keeper.

Usage:
  depot crate add <name>... [options]
  depot crate move <name> <shelf> [--speed=<n>] [options]
  depot crate drop <name> [--force] [options]
  depot shelf build <shelf> [--height=<cm>] [options]
  depot shelf clear <shelf> [--force] [options]
  depot shelf list [options]

Options:
  -s, --speed=<n>    Metres a minute [default: 10].
  --height=<cm>      How tall.
  -f, --force        Do not ask.
  -v, --verbose      Say more.
  -c, --config=<file>  Where the settings are.
`;

export const argv = ['crate', 'move', 'apples', 'b7', '--speed', '20', '-v'];
export const expected = { command: 'crate move', name: 'apples', shelf: 'b7', speed: '20', verbose: true };

/** Picks the compared fields from a docopt-style dictionary. */
export function fromDictionary(args) {
  const command = args.crate && args.move ? 'crate move' : 'other';
  return {
    command,
    name: args['<name>'][0],
    shelf: args['<shelf>'],
    speed: String(args['--speed']),
    verbose: args['--verbose'],
  };
}
