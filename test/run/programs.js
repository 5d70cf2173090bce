// Programs that the tests of the process start, on Node and on other runtimes.
import { run } from '../support/process.js';

const start = `import { writeFileSync } from 'node:fs';
import { compile, docopt } from 'synopt';
const parser = compile('Usage: p', { errorStatus: 2 });
function writeRows() {
  for (let row = 0; row < 20000; row++) process.stdout.write('row number ' + row + '\\n');
  writeFileSync('written', '');
}`;

export const programs = {
  'echo.js': "import { docopt } from 'synopt';\nconsole.log(docopt('Usage: p <x>...')['<x>'].join());",
  'rows.js': `${start}
    setInterval(() => {}, 1000);
    writeRows();
    parser.error('Bad row.');
    console.log('went on');`,
  'rows-in-handler.js': `${start}
    await parser.run({ '': async (_, { error }) => { await null; writeRows(); error('Bad row.'); } });
    console.log('went on');`,
  'rows-caught.js': `${start}
    const crash = (error) => { console.error(error); process.exit(70); };
    process.on('uncaughtException', crash).on('unhandledRejection', crash);
    parser.run({ '': (_, { error }) => { writeRows(); error('Bad row.'); } }).catch(crash);`,
  'rows-then-help.js': `${start}\nwriteRows();\ndocopt('Usage: p');`,
  'warnings.js': `import { docopt } from 'synopt';
    const before = process.stderr.listenerCount('error');
    for (let i = 0; i < 20; i++) docopt('Usage: p [--old]\\n\\n  --old  [deprecated]', { argv: '--old' });
    console.log(process.stderr.listenerCount('error') - before);`,
};

/** Shell code that waits for the rows, but not for ever: where writes block, they wait for their reader. */
export const awaitRows = 'for _ in $(seq 60); do [ -e written ] && break; sleep 0.05; done';

/** Runs one of the programs that write rows, with a reader that starts only when all of them are written. */
export function slowlyRead(command, cwd, env) {
  const reader = `${awaitRows}; sleep 0.1; cat; rm -f written`;
  const { status, stdout } = run('bash', ['-c', `set -o pipefail; "$@" 2>&1 | (${reader})`, '-', ...command], {
    cwd,
    env,
  });
  const [rows] = /^(row number \d+\n)*/.exec(stdout);
  return { status, rows: rows.split('\n').length - 1, rest: stdout.slice(rows.length) };
}
