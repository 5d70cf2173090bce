// The tool `copy <from>... <to>` for each parser. commander and mri leave the split to the program.
export const builders = {
  synopt({ compile }) {
    const parser = compile('Usage: copy <from>... <to>');
    return (argv) => {
      const { args } = parser.parse(argv);
      return { from: args['<from>'], to: args['<to>'] };
    };
  },
  commander({ Command }) {
    const copy = new Command('copy').argument('<paths...>');
    return (argv) => split(copy.parse(argv, { from: 'user' }).processedArgs[0]);
  },
  mri({ default: mri }) {
    return (argv) => split(mri(argv)._);
  },
};

const split = (paths) => ({ from: paths.slice(0, -1), to: paths.at(-1) });
