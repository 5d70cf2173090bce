import { expect, test } from 'vitest';
import { nearest } from '../../src/text/spelling.js';

test.for([
  ['--verbsoe', '--verbose'],
  ['--colour', '--color'],
  ['--dryRun', '--dry-run'],
  ['--imput', '--input'],
  ['--nocahce', '--no-cache'],
  ['--ntoify', '--notify'],
  ['--asnyc', '--async'],
  ['stat', 'status'],
])('%s is a slip for %s', ([typed, meant]) => {
  expect(nearest(typed, ['--unrelated', meant])).toEqual([meant]);
});

test.for([
  ['--watch', '--no-watch'],
  ['--watch', '--nowatch'],
  ['--watch', '--watch-off'],
  ['--notify', '--no-notify'],
  ['--with-ssl', '--without-ssl'],
  ['--sync', '--async'],
  ['--input-file', '--output-file'],
  ['--log-min', '--log-max'],
  ['--sort-asc', '--sort-desc'],
  ['attach', 'detach'],
  ['install', 'uninstall'],
  ['encode', 'decode'],
])('%s and %s are opposites', ([one, other]) => {
  expect([...nearest(one, [other]), ...nearest(other, [one])]).toEqual([]);
});

test('only the nearest are given, and three at most', () => {
  expect(nearest('buld', ['bundle', 'build'])).toEqual(['build']);
  expect(nearest('cat', ['bat', 'hat', 'mat', 'rat'])).toEqual(['bat', 'hat', 'mat']);
});
