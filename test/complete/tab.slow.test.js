import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { synopt, workspace } from '../cli/workspace.js';
import { optionalProgram } from '../support/optional.js';
import { root } from '../support/process.js';
import { openTerminal } from '../support/terminal.js';

const help = `It's "quoted": $(touch ran) \`touch ran\` \\

Usage:
  fleet ship (launch|sink) [--moored|--drifting] [--mode=<m>] [--log=<file>] [--speed=<n>] [--odd=<o>]
  fleet load (all|<file>)
  fleet db:migrate
  fleet db:seed
  fleet pack [--into=<dir>] [--with=<files>] [--tags=<tags>] [--secret] [<from>]
  fleet debug

Commands:
  pack, zip  Pack.
  debug   [hidden]
  launch  Float:it
  sink    $(touch>ran)

Options:
  --mode=<m>    [choices: fast slow tcp:one tcp:two]
  --speed=<n>   [type: int]
  --log=<file>
  --odd=<o>     [choices: a$(touch>ran) b'c größe]
  --into=<dir>    [type: dir]
  --with=<files>  [type: file] [separator: ,]
  --tags=<tags>   [choices: red ruby blue] [separator: ,]
  --secret        [hidden]
  <from>          [type: dir]`;

const space = workspace();
const cwd = join(space.folder, 'work');
for (const name of ['alpha.txt', 'my notes.txt', 'sub/inner.txt', 'sun.txt']) space.write(`work/${name}`);

const library = (name) => pathToFileURL(join(root, `dist/${name}.js`));
space.write(
  'remote.mjs',
  `import { writeFileSync } from 'node:fs';
import { compile } from '${library('index')}';
const ran = () => writeFileSync('ran', '');
export default compile('Usage:\\n  vcs remote add [--fetch] <file>\\n  vcs remote prune [<name>]', { program: 'vcs remote' })
  .command({ add: ran, prune: ran });`,
);
const program = space.write(
  'vcs.mjs',
  `import { execSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { compile, offerCompletion } from '${library('index')}';
const main = compile(\`Usage:
  vcs [--quiet] [-C <dir>] remote [<args>...]
  vcs status
  vcs switch [--by=<who>] [--noisy=<n>] [--broken=<b>] [--fatal=<f>] [--note=<n>] <branch>

  -C <dir>
  --by=<who>  [separator: ,]\`).command({
  switch() {},
  remote: { load: () => import('./remote.mjs') },
  status: () => writeFileSync('ran', ''),
});
await offerCompletion(main, {
  values: {
    '<branch>': async () => [{ value: 'main', description: 'Stable' }, 'fix:it/now', 'two words', 'x$(touch ran)'],
    '<name>': (word, args) => ['origin', args['-C'] + '-away'],
    '--by': () => ['ann', 'bob'],
    '--note': () => readdirSync(process.env.HOME).filter((name) => name.endsWith('.note')),
    '--noisy'() {
      console.log('quack');
      console.error('quack');
      execSync('echo quack; printf quack', { stdio: 'inherit' });
      process.on('exit', () => console.log('quack'));
      return ['quiet'];
    },
    '--broken': () => Promise.reject(new Error('quack')),
    '--fatal'() {
      execSync('echo quack', { stdio: 'inherit' });
      process.exit(3);
    },
  },
});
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
    const setup = `alias v=vcs; alias vs='vcs switch'; alias fl=fleet\n${optIn}\nsource ${scriptFor(shell)}`;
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
    ['fleet load sub', 'fleet load sub/'],
    ['fleet ship sink --log sub/i', 'fleet ship sink --log sub/inner.txt '],
    ['fleet ship sink --log=my', 'fleet ship sink --log=my\\ notes.txt '],
    ['fleet ship sink --speed=alp', 'fleet ship sink --speed=alp'],
    ['fleet ship alp', 'fleet ship alp'],
    ['fleet load alpha.txt alp', 'fleet load alpha.txt alp'],
    ['fleet ship sink > alp', 'fleet ship sink > alpha.txt '],
    ['fleet --log $(echo a b) ship la', 'fleet --log $(echo a b) ship launch '],
    ['fleet pack su', 'fleet pack sub/'],
    ['fleet pack alp', 'fleet pack alp'],
    ['fleet pack --into su', 'fleet pack --into sub/'],
    ['fleet pack --into=su', 'fleet pack --into=sub/'],
    ['fleet pack --into=alp', 'fleet pack --into=alp'],
    ['fleet pack --with=sun.txt,alp', 'fleet pack --with=sun.txt,alpha.txt '],
    ['fleet pack --with sun.txt,my', 'fleet pack --with sun.txt,my\\ notes.txt '],
    ['fleet pack --with my\\ notes.txt,sub/i', 'fleet pack --with my\\ notes.txt,sub/inner.txt '],
    ['fleet pack --tags=red,r', 'fleet pack --tags=red,ruby '],
    ['fleet zip --ta', 'fleet zip --tags '],
    ['fleet pack --se', 'fleet pack --se'],
    ['fleet deb', 'fleet deb'],
    ['A=b fleet sh', 'A=b fleet ship '],
    ['true | fleet sh', 'true | fleet ship '],
    ['vcs rem', 'vcs remote '],
    ['vcs remote pr', 'vcs remote prune '],
    ['vcs remote add --f', 'vcs remote add --fetch '],
    ['vcs remote add --q', 'vcs remote add --quiet '],
    ['vcs remote add alp', 'vcs remote add alpha.txt '],
    ['vcs remote prune alp', 'vcs remote prune alp'],
    ['vcs remote prune or', 'vcs remote prune origin '],
    ['vcs -C far remote prune f', 'vcs -C far remote prune far-away '],
    ['vcs switch ma', 'vcs switch main '],
    ['vcs switch fix', 'vcs switch fix:it/now '],
    ['vcs switch two', 'vcs switch two\\ words '],
    ['vcs switch alp', 'vcs switch alp'],
    ['vcs switch --by=ann,b', 'vcs switch --by=ann,bob '],
    ['vcs switch --noisy q', 'vcs switch --noisy quiet '],
    ['vcs switch --broken a', 'vcs switch --broken a'],
    ['vcs switch --fatal al', 'vcs switch --fatal alpha.txt '],
    ['v sw', 'v switch '],
    ['vs ma', 'vs main '],
    ['fl sh', 'fl ship '],
    ['../bin/vcs st', '../bin/vcs status '],
    ['~/../bin/vcs st', '~/../bin/vcs status '],
  ])('%s', async ([line, expected]) => {
    // Where bash quotes a file's name, it quotes commas too.
    expect((await terminal.completed(line)).replace('\\,', ',')).toBe(expected);
  });

  check('lists commands with their descriptions', async () => {
    const line = 'fleet ship --moored --mode=fast --log=x --speed=1 --odd=größe ';
    await terminal.lists(line, ['launch', 'sink', ...described('Float:it', '$', 'touch>ran')]);
  });

  check('lists files beside a command', async () => {
    await terminal.lists('fleet load al', ['all', 'alpha.txt']);
  });

  check("lists a program's own values, and nothing that it prints", async () => {
    await terminal.lists('vcs switch --by ', ['ann', 'bob']);
    for (const option of ['--noisy', '--broken', '--fatal']) {
      await terminal.completed(`vcs switch ${option} q`);
      expect(terminal.screen()).toMatch(/^> vcs switch [^\n]*§$/);
    }
  });

  check('asks again when the same line is typed after a command', async () => {
    space.write(`${terminal.home}/old.note`);
    expect(await terminal.completed('vcs switch --note ')).toBe('vcs switch --note old.note ');
    await terminal.enter('mv ~/old.note ~/new.note');
    expect(await terminal.completed('vcs switch --note ')).toBe('vcs switch --note new.note ');
  });

  check('completes a path in the home folder', async () => {
    space.write(`${terminal.home}/letter.txt`);
    expect(await terminal.completed('fleet load ~/let')).toBe('fleet load ~/letter.txt ');
  });

  check('runs no handler and nothing from the help text', async () => {
    await terminal.completed('vcs status ');
    await terminal.completed('vcs switch x');
    await terminal.completed('vcs remote prune ');
    await terminal.completed('fleet ship sink --odd ');
    expect(readdirSync(cwd).sort()).toEqual(['alpha.txt', 'my notes.txt', 'sub', 'sun.txt']);
  });
});

test.runIf(tmux && paths.bash)(
  'bash follows an alias that starts the program in any way, and runs nothing else',
  async () => {
    const setup = `eval "$(vcs --completion bash)"
alias vcs='A=b node "${program}"' v='vcs -C far remote' w='touch ran; node ${program}'
complete -F _synopt_vcs v w`;
    const terminal = openTerminal({ tmux, shell: 'bash', path: paths.bash, space, cwd, setup });
    try {
      expect(await terminal.completed('vcs sw')).toBe('vcs switch ');
      expect(await terminal.completed('v prune f')).toBe('v prune far-away ');
      expect(await terminal.completed('w sw')).toBe('w sw');
      expect(readdirSync(cwd)).not.toContain('ran');
    } finally {
      terminal.close();
    }
  },
);

// The first release printed these scripts, and users have saved them.
test.for(['bash', 'zsh', 'fish'])('a saved script for %s gets the new answers', async (shell, { skip }) => {
  skip(!tmux || !paths[shell]);
  const setup = `source ${join(root, `test/complete/saved/vcs.${shell}`)}`;
  const terminal = openTerminal({ tmux, shell, path: paths[shell], space, cwd, setup });
  try {
    expect(await terminal.completed('vcs sw')).toBe('vcs switch ');
    expect(await terminal.completed('vcs switch ma')).toBe('vcs switch main ');
    expect(await terminal.completed('vcs remote add alp')).toBe('vcs remote add alpha.txt ');
    expect(await terminal.completed('vcs switch --broken a')).toBe('vcs switch --broken a');
  } finally {
    terminal.close();
  }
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
