import { expect, test } from 'vitest';
import { specOf } from '../support/stages.js';

test.for([
  ['remove, rm, del', { remove: ['rm', 'del'] }],
  ['remove|rm <name>', { remove: ['rm'] }],
  ['rm, remove', { remove: ['rm'] }],
  ['remote remove, remote rm', { remove: ['rm'] }],
  ['list, ls', {}],
])('%s', ([names, aliases]) => {
  const { commands } = specOf(`Usage: p remote remove <name> | (list|ls)\n\nCommands:\n  ${names}  It.`);
  expect(Object.fromEntries(commands.flatMap((each) => (each.aliases ? [[each.key, each.aliases]] : [])))).toEqual(
    aliases,
  );
});
