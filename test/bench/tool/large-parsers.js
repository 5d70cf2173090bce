// The large tool for each parser.
import { commands, help } from './large.js';

const resultOf = (command, target, { quick41, from41, size41 }) => ({
  command,
  target,
  quick: quick41,
  from: from41,
  size: String(size41),
});

const withParser = (parser) => (argv) => {
  const { command, args } = parser.parse(argv);
  return resultOf(command, args['<target>'], {
    quick41: args['--quick41'],
    from41: args['--from41'],
    size41: args['--size41'],
  });
};

/** commander and cac are told of an option in the same way. */
function define(command, { name, flags, valued }, fallback, report) {
  for (const flag of flags) command.option(`--${flag}`, 'Turn it on.');
  for (const option of valued) command.option(`--${option} <x>`, 'Set it.', fallback);
  command.action((target, options) => report(resultOf(name, target, options)));
}

export const builders = {
  synopt: ({ compile }) => withParser(compile(help)),
  built: ({ compile }) => withParser(compile()),

  commander({ Command }) {
    const results = [];
    const large = new Command('large');
    for (const each of commands)
      define(large.command(`${each.name} <target>`).description('Do it.'), each, '1', (result) => results.push(result));
    return (argv) => large.parse(argv, { from: 'user' }) && results.pop();
  },

  cac({ cac }) {
    const results = [];
    const large = cac('large');
    for (const each of commands)
      define(large.command(`${each.name} <target>`, 'Do it.'), each, { default: '1' }, (result) =>
        results.push(result),
      );
    return (argv) => large.parse(['node', 'large', ...argv]) && results.pop();
  },

  yargs({ default: yargs }) {
    const large = yargs().strict();
    for (const { name, flags, valued } of commands) {
      const options = [
        ...flags.map((flag) => [flag, { type: 'boolean' }]),
        ...valued.map((option) => [option, { type: 'string', default: '1' }]),
      ];
      large.command(`${name} <target>`, 'Do it.', Object.fromEntries(options));
    }
    return (argv) => {
      const args = large.parseSync(argv);
      return resultOf(args._[0], args.target, args);
    };
  },
};
