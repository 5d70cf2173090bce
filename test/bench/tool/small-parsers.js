// The same tool for each parser. A builder takes the imported package and gives a function from argv to the result.
import { expected, fromDictionary, help } from './small.js';

const moved = (name, shelf, { speed, verbose }) => ({
  command: 'crate move',
  name,
  shelf,
  speed: String(speed),
  verbose,
});

export const builders = {
  synopt({ compile }) {
    const parser = compile(help);
    return (argv) => fromDictionary(parser.parse(argv).args);
  },

  built({ compile }) {
    const parser = compile();
    return (argv) => fromDictionary(parser.parse(argv).args);
  },

  async completing({ compile, offerCompletion }) {
    const parser = compile(help);
    await offerCompletion(parser);
    return (argv) => fromDictionary(parser.parse(argv).args);
  },

  // The floor: what it costs to import anything at all.
  empty: () => () => expected,

  commander({ Command }) {
    let result;
    const depot = new Command('depot')
      .option('-v, --verbose', 'Say more.')
      .option('-c, --config <file>', 'Where the settings are.');
    const crate = depot.command('crate');
    crate.command('add <name...>').action(() => {});
    crate
      .command('move <name> <shelf>')
      .option('-s, --speed <n>', 'Metres a minute.', '10')
      .action((name, shelf, { speed }) => {
        result = moved(name, shelf, { speed, verbose: depot.opts().verbose });
      });
    crate
      .command('drop <name>')
      .option('-f, --force', 'Do not ask.')
      .action(() => {});
    const shelf = depot.command('shelf');
    shelf
      .command('build <shelf>')
      .option('--height <cm>', 'How tall.')
      .action(() => {});
    shelf
      .command('clear <shelf>')
      .option('-f, --force', 'Do not ask.')
      .action(() => {});
    shelf.command('list').action(() => {});
    return (argv) => {
      depot.parse(argv, { from: 'user' });
      return result;
    };
  },

  yargs({ default: yargs }) {
    const force = { force: { alias: 'f', type: 'boolean' } };
    const depot = yargs()
      .options({ verbose: { alias: 'v', type: 'boolean' }, config: { alias: 'c', type: 'string' } })
      .command('crate', 'Crates', (crate) =>
        crate
          .command('add <name..>', 'Add')
          .command('move <name> <shelf>', 'Move', { speed: { alias: 's', type: 'string', default: '10' } })
          .command('drop <name>', 'Drop', force),
      )
      .command('shelf', 'Shelves', (shelf) =>
        shelf
          .command('build <shelf>', 'Build', { height: { type: 'string' } })
          .command('clear <shelf>', 'Clear', force)
          .command('list', 'List'),
      )
      .strict();
    return (argv) => {
      const args = depot.parseSync(argv);
      return { ...moved(args.name, args.shelf, args), command: args._.join(' ') };
    };
  },

  // cac has no nested commands, so the second word is an argument.
  cac({ cac }) {
    let result;
    const depot = cac('depot')
      .option('-v, --verbose', 'Say more.')
      .option('-c, --config <file>', 'Where the settings are.');
    depot
      .command('crate <action> [...words]')
      .option('-s, --speed <n>', 'Metres a minute.', { default: 10 })
      .option('-f, --force', 'Do not ask.')
      .action((action, [name, shelf], options) => {
        result = { ...moved(name, shelf, options), command: `crate ${action}` };
      });
    depot
      .command('shelf <action> [shelf]')
      .option('--height <cm>', 'How tall.')
      .option('-f, --force', 'Do not ask.')
      .action(() => {});
    return (argv) => {
      depot.parse(['node', 'depot', ...argv]);
      return result;
    };
  },

  docopt({ default: { docopt } }) {
    return (argv) => fromDictionary(docopt(help, { argv }));
  },

  neodoc({ default: neodoc }) {
    const spec = neodoc.parse(help);
    return (argv) => {
      const args = neodoc.run(spec, { argv, laxPlacement: true });
      return fromDictionary({ ...args, '<name>': [args['<name>']].flat() });
    };
  },

  // mri only splits words: it knows no commands and checks nothing.
  mri({ default: mri }) {
    return (argv) => {
      const alias = { s: 'speed', f: 'force', v: 'verbose', c: 'config' };
      const args = mri(argv, {
        alias,
        boolean: ['force', 'verbose'],
        string: ['speed', 'height', 'config'],
        default: { speed: '10' },
      });
      return { ...moved(args._[2], args._[3], args), command: `${args._[0]} ${args._[1]}` };
    };
  },
};
