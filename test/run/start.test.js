// Which command starts by itself, without a bundler. Real bundles are in bundles.slow.test.js.
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { node } from '../support/process.js';
import { project } from '../support/scratch.js';

const commandOf = (program, rest, handlers) =>
  `compile('Usage: ${program} ${rest}', { program: '${program}' }).command({ ${handlers} }, import.meta)`;
const rm = commandOf('t rm', '<x>...', "'': (args) => console.log(...args['<x>'])");
const top = commandOf('t', 'rm [<args>...]', 'rm: { load: () => rm }');
const head = "import { compile } from 'synopt';";

const cwd = project({
  'rm.js': `${head} export default ${rm};`,
  'module-first.js': `${head} const rm = ${rm}; ${top};`,
  'module-last.js': `${head} ${top}; const rm = ${rm};`,
  'also-run.js': `${head} await ${rm}.run();`,
  'calls-another.js': `${head} await compile('Usage: setup').command({ '': () => {} })([]); ${rm};`,
  'runs-another.js': `${head} await compile('Usage: setup').run({ '': () => {} }, { argv: [] }); ${rm};`,
  'facade.js': "#!/usr/bin/env node\nimport 'node:fs';\nexport { default } from './rm.js';\n//# sourceMappingURL=x.map",
  'imports.js': "import './rm.js';",
  'uses.js': "export { default } from './rm.js';\nconsole.log('own');",
  'fails.js': `${head} ${commandOf('t', '<x>', "'': () => Promise.reject(new Error('It broke.'))")};`,
});

test.each([
  ['module-first.js rm a', 'a\n'],
  ['module-last.js rm a', 'a\n'],
  ['also-run.js a', 'a\n'],
  ['calls-another.js a', 'a\n'],
  ['runs-another.js a', 'a\n'],
  ['facade.js a', 'a\n'],
  ['imports.js a', ''],
  ['uses.js a', 'own\n'],
])('%s prints %j', (line, stdout) => {
  expect(node(line.split(' '), { cwd })).toEqual({ status: 0, stdout, stderr: '' });
});

test('under -e, the first argument is not taken for the file that was started', () => {
  expect(node(['-e', "import('./rm.js')", `${cwd}/rm.js`], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('what the handler throws ends the process', () => {
  expect(node(['fails.js', 'a'], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('It broke.') });
});

test.each(['cli.js', null, { argv: [] }])('%j is no import.meta', (script) => {
  expect(() => compile('Usage: p').command({ '': () => {} }, script)).toThrow('must be import.meta or module');
});
