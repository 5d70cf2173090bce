// npm run bench [-- <part>...]. Prints Markdown tables; docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { docopt } from 'synopt';
import { limits } from './limits.js';
import { makeProject } from './project.js';

const args = docopt(`Usage: bench [--starts=<n>] [<part>...]

  <part>        What to measure. Otherwise it is all of them [choices: start large bundled warm words scale size limits].
  --starts=<n>  How often to start each program [type: int] [range: 1..] [default: 101].`);

const project = makeProject();
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const rounded = (number) => String(Number(number.toPrecision(3)));
const titles = {
  built: 'synopt, from a built module',
  synopt: 'synopt',
  completing: 'synopt, offering completion',
  empty: 'an empty package',
};

/** Runs the jobs in turn, each in a fresh process, so that a slow moment falls on all alike. Gives their medians. */
function medians(jobs, rounds) {
  const samples = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, job] of jobs.entries()) {
      samples[at].push(JSON.parse(execFileSync(process.execPath, [join(project, 'measure.js'), ...job])));
    }
  }
  return samples.map((all) => ({ ...all[0], time: median(all.map(({ time }) => time)) }));
}

function table(heads, rows) {
  console.log(`\n${[heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

function compare(title, names, job, rounds, unit = 'ms') {
  const times = medians(names.map(job), rounds).map(({ time }) => time * (unit === 'µs' ? 1000 : 1));
  const commander = times[names.indexOf('commander')];
  table(
    [title, unit, '÷ commander'],
    names.map((name, at) => [titles[name] ?? name, rounded(times[at]), rounded(times[at] / commander)]),
  );
}

function compareStarts(title, tool, names, specifierOf) {
  compare(title, names, (name) => ['start', tool, name, specifierOf(name)], args['--starts']);
}

const installed = (tool) => (name) => ({ built: `./${tool}-built.js`, completing: 'synopt' })[name] ?? name;
const bundles = ['built', 'synopt', 'commander', 'cac'];
const rivals = ['commander', 'cac', 'yargs', 'docopt', 'neodoc', 'mri'];

const parts = {
  start: () =>
    compareStarts(
      'Start of a small tool',
      'small',
      ['empty', 'built', 'synopt', 'completing', ...rivals],
      installed('small'),
    ),
  large: () => compareStarts('Start of a large tool', 'large', [...bundles, 'yargs'], installed('large')),
  bundled: () => compareStarts('Start from a bundle', 'small', bundles, (name) => `./${name}-bundle.js`),
  warm: () => compare('A parse with a compiled parser', ['synopt', ...rivals], (name) => ['warm', name], 5, 'µs'),
  words: () => compare('100,000 words', ['synopt', 'commander', 'mri'], (name) => ['words', name, 1e5], 31),
  scale() {
    const rows = Object.entries({ words: 1e5, lines: 2000 }).map(([what, count]) => {
      const [small, large] = medians(
        [count, 10 * count].map((each) => [what, 'synopt', each]),
        7,
      );
      return [
        `${count.toLocaleString('en')} ${what}`,
        rounded(small.time),
        rounded(large.time),
        rounded(large.time / small.time),
      ];
    });
    table(['Growth', 'ms', 'ms for ten times as many', 'times'], rows);
  },
  size() {
    const rows = bundles.map((name) => {
      const code = readFileSync(join(project, `${name}-bundle.js`));
      return [titles[name] ?? name, rounded(code.length / 1000), rounded(gzipSync(code).length / 1000)];
    });
    table(['Bundle', 'kB minified', 'kB gzipped'], rows);
  },
  limits() {
    const names = Object.keys(limits);
    const results = medians(
      names.map((name) => ['limit', name]),
      3,
    );
    table(
      ['Input', 'Answer', 'ms', 'Peak MB'],
      results.map(({ answer, time, megabytes }, at) => [
        names[at].replaceAll('|', '\\|'),
        answer,
        Math.round(time),
        Math.round(megabytes),
      ]),
    );
  },
};

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of args['<part>'].length > 0 ? args['<part>'] : Object.keys(parts)) parts[part]();
