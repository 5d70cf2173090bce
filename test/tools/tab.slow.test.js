import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { synopt, workspace } from '../cli/workspace.js';
import { optionalProgram } from '../support/optional.js';
import { root } from '../support/process.js';
import { openTerminal } from './terminal.js';

const help = `It's "quoted": $(touch ran) \`touch ran\` \\

Usage:
  fleet ship (launch|sink) [--moored|--drifting] [--mode=<m>] [--log=<file>] [--speed=<n>] [--odd=<o>]
  fleet load (all|<file>)
  fleet db:migrate
  fleet db:seed

Commands:
  launch  Float:it
  sink    $(touch>ran)

Options:
  --mode=<m>    [choices: fast slow tcp:one tcp:two]
  --speed=<n>   [type: int]
  --log=<file>
  --odd=<o>     [choices: a$(touch>ran) b'c größe]`;

const space = workspace();
const cwd = join(space.folder, 'work');
for (const name of ['alpha.txt', 'my notes.txt', 'sub/inner.txt']) space.write(`work/${name}`);

const library = (name) => pathToFileURL(join(root, `dist/${name}.js`));
space.write(
  'remote.mjs',
  `import { writeFileSync } from 'node:fs';
import { compile } from '${library('index')}';
const ran = () => writeFileSync('ran', '');
export default compile('Usage:\\n  vcs remote add [--fetch] <file>\\n  vcs remote prune', { program: 'vcs remote' })
  .command({ add: ran, prune: ran });`,
);
const program = space.write(
  'vcs.mjs',
  `import { writeFileSync } from 'node:fs';
import { compile } from '${library('index')}';
import { offerCompletion } from '${library('tools')}';
const main = compile('Usage:\\n  vcs [--quiet] remote [<args>...]\\n  vcs status').command({
  remote: { load: () => import('./remote.mjs') },
  status: () => writeFileSync('ran', ''),
});
await offerCompletion(main);
await main.run();`,
);
space.write('bin/vcs', `#!/bin/sh\nexec node "${program}" "$@"\n`);

const tmux = optionalProgram('tmux');
const paths = { bash: optionalProgram('bash'), zsh: optionalProgram('zsh'), fish: optionalProgram('fish') };

function scriptFor(shell, name = `fleet.${shell}`) {
  return space.write(name, synopt(['completion', shell, '-'], { input: help }).stdout);
}

// Bash 3 has no compopt, so that way through the script is tried with the builtin turned off.
describe.for([
  ['bash', 'bash', 'eval "$(vcs --completion bash)"'],
  ['bash without compopt', 'bash', 'enable -n compopt; eval "$(vcs --completion bash)"'],
  ['zsh', 'zsh', 'eval "$(vcs --completion zsh)"'],
  ['fish', 'fish', 'vcs --completion fish | source'],
])('Tab in %s', ([, shell, optIn]) => {
  const check = test.runIf(tmux && paths[shell]);
  const described = (...words) => (shell === 'bash' ? [] : words);
  let terminal;
  beforeAll(() => {
    const setup = `${optIn}\nsource ${scriptFor(shell)}`;
    if (tmux && paths[shell]) terminal = openTerminal({ tmux, shell, path: paths[shell], space, cwd, setup });
  });
  afterAll(() => terminal?.close());

  check.for([
    ['fleet sh', 'fleet ship '],
    ['fleet ship s', 'fleet ship sink '],
    ['fleet ship sink --dr', 'fleet ship sink --drifting '],
    ['fleet ship sink --moored --dr', 'fleet ship sink --moored --dr'],
    ['fleet ship sink --mode f', 'fleet ship sink --mode fast '],
    ['fleet ship sink --mode=f', 'fleet ship sink --mode=fast '],
    ['fleet ship sink --mode=tcp:t', 'fleet ship sink --mode=tcp:two '],
    ['fleet ship --mode=tcp:two --log "a b" la', 'fleet ship --mode=tcp:two --log "a b" launch '],
    ['fleet "ship" sink --mode "sl', 'fleet "ship" sink --mode "slow" '],
    ['fleet ship sink --odd=grö', 'fleet ship sink --odd=größe '],
    ['fleet ship sink --odd b', "fleet ship sink --odd b\\'c "],
    ['fleet ship sink --odd a', 'fleet ship sink --odd a\\$\\(touch\\>ran\\) '],
    ['fleet db:m', 'fleet db:migrate '],
    ['fleet load alp', 'fleet load alpha.txt '],
    ['fleet load all', 'fleet load all '],
    ['fleet load my\\ n', 'fleet load my\\ notes.txt '],
    ['fleet load su', 'fleet load sub/'],
    ['fleet ship sink --log sub/i', 'fleet ship sink --log sub/inner.txt '],
    ['fleet ship sink --log=my', 'fleet ship sink --log=my\\ notes.txt '],
    ['fleet ship sink --speed=alp', 'fleet ship sink --speed=alp'],
    ['fleet ship alp', 'fleet ship alp'],
    ['fleet load alpha.txt alp', 'fleet load alpha.txt alp'],
    ['fleet ship sink > alp', 'fleet ship sink > alpha.txt '],
    ['fleet --log $(echo a b) ship la', 'fleet --log $(echo a b) ship launch '],
    ['A=b fleet sh', 'A=b fleet ship '],
    ['true | fleet sh', 'true | fleet ship '],
    ['vcs rem', 'vcs remote '],
    ['vcs remote pr', 'vcs remote prune '],
    ['vcs remote add --f', 'vcs remote add --fetch '],
    ['vcs remote add --q', 'vcs remote add --quiet '],
    ['vcs remote add alp', 'vcs remote add alpha.txt '],
    ['vcs remote prune alp', 'vcs remote prune alp'],
    ['../bin/vcs st', '../bin/vcs status '],
    ['~/../bin/vcs st', '~/../bin/vcs status '],
  ])('%s', async ([line, expected]) => {
    expect(await terminal.completed(line)).toBe(expected);
  });

  check('lists commands with their descriptions', async () => {
    const line = 'fleet ship --moored --mode=fast --log=x --speed=1 --odd=größe ';
    await terminal.lists(line, ['launch', 'sink', ...described('Float:it', '$', 'touch>ran')]);
  });

  check('lists files beside a command', async () => {
    await terminal.lists('fleet load al', ['all', 'alpha.txt']);
  });

  check('completes a path in the home folder', async () => {
    space.write(`${terminal.home}/letter.txt`);
    expect(await terminal.completed('fleet load ~/let')).toBe('fleet load ~/letter.txt ');
  });

  check('runs no handler and nothing from the help text', async () => {
    await terminal.completed('vcs status ');
    await terminal.completed('vcs remote prune ');
    await terminal.completed('fleet ship sink --odd ');
    expect(readdirSync(cwd).sort()).toEqual(['alpha.txt', 'my notes.txt', 'sub']);
  });
});

test.runIf(tmux && paths.zsh)('zsh loads the script from its fpath, and uses it from the first Tab on', async () => {
  scriptFor('zsh', 'functions/_fleet');
  const setup = `fpath=(${space.folder}/functions $fpath); autoload -Uz compinit; compinit -u`;
  const terminal = openTerminal({ tmux, shell: 'zsh', path: paths.zsh, space, cwd, setup });
  try {
    expect(await terminal.completed('fleet sh')).toBe('fleet ship ');
    expect(await terminal.completed('fleet lo')).toBe('fleet load ');
  } finally {
    terminal.close();
  }
});
