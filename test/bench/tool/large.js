// A large tool: 60 commands, each with an argument and five options of its own.
export const commands = Array.from({ length: 60 }, (_, at) => ({
  name: `task${at}`,
  flags: [`quick${at}`, `quiet${at}`],
  valued: [`from${at}`, `into${at}`, `size${at}`],
}));

const section = ({ name, flags, valued }) =>
  [
    `${name} options:`,
    ...flags.map((flag) => `  --${flag}     Turn it on.`),
    ...valued.map((option) => `  --${option}=<x>  Set it [default: 1].`),
  ].join('\n');

export const help = [
  `Usage:\n${commands.map(({ name }) => `  large ${name} <target> [${name} options]`).join('\n')}`,
  `Commands:\n${commands.map(({ name }) => `  ${name}  Do it.`).join('\n')}`,
  ...commands.map(section),
].join('\n\n');

export const argv = ['task41', 'here', '--quick41', '--from41', 'there'];
export const expected = { command: 'task41', target: 'here', quick: true, from: 'there', size: '1' };
