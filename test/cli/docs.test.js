import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, root, run } from '../support/process.js';
import { workspace } from './workspace.js';

const space = workspace();
mkdirSync(join(space.folder, 'node_modules'));
symlinkSync(root, join(space.folder, 'node_modules/synopt'));
symlinkSync(join(root, 'examples'), join(space.folder, 'examples'));

function samples(page, language) {
  const blocks = readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

space.write('greet.sh', samples('cli.md', 'bash')[0]);
space.write('bin/greet', `#!/bin/sh\nexec node "${space.write('greet.mjs', samples('completion.md', 'js')[0])}" "$@"`);
space.write('bin/hop', `#!/bin/sh\nexec node "${space.write('hop.mjs', samples('completion.md', 'js')[1])}" "$@"`);
space.write('ship.js', samples('checking.md', 'js')[0]);
space.write('pack.js', samples('help-files.md', 'js')[0]);

describe.for(['cli.md', 'completion.md', 'checking.md', 'help-files.md'])('%s', (page) => {
  const sessions = samples(page, 'console').flatMap((block) => [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)]);
  test.for(sessions.map(([, line, output]) => [line, output]))('%s', ([line, stdout]) => {
    expect(run('sh', ['-c', line], { cwd: space.folder, env: { PATH: space.PATH } })).toMatchObject({
      stdout,
      stderr: '',
    });
  });
});

test.for(['cli.md', 'checking.md'])('the sample of synopt/tools in %s prints what its comments say', (page) => {
  const sample = samples(page, 'js').find((code) => code.includes('synopt/tools'));
  const stdout = [...sample.matchAll(/; \/\/ (.*\n)/g)].map((comment) => comment[1]).join('');
  expect(node([space.write('tools.mjs', sample)])).toEqual({ status: 0, stdout, stderr: '' });
});
