// npm run bench [-- <part>...]. Prints Markdown tables; docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { docopt } from 'synopt';
import { bundleOf } from './bundle.js';
import { limits } from './limits.js';
import { builders, copyBuilders } from './tool/parsers.js';

const args = docopt(`Usage: bench [<part>...]

  <part>  What to measure [choices: cold warm words scale size limits] [default: cold warm words scale size limits].`);

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const rounded = (number) => String(Number(number.toPrecision(3)));

/** Runs the jobs in turn, each in a fresh process, so that a slow moment falls on all alike. Gives their medians. */
function medians(jobs, rounds) {
  const samples = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, job] of jobs.entries())
      samples[at].push(JSON.parse(execFileSync(process.execPath, [here('measure.js'), ...job])));
  }
  return samples.map((all) => ({
    ...all[0],
    time: median(all.map(({ time }) => time)),
    megabytes: median(all.map(({ megabytes }) => megabytes)),
  }));
}

function table(heads, rows) {
  console.log(`\n${[heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

function compare(title, names, job, rounds, unit = 'ms') {
  const times = medians(names.map(job), rounds).map(({ time }) => time * (unit === 'µs' ? 1000 : 1));
  table(
    [title, unit, 'synopt ÷ it'],
    names.map((name, at) => [name, rounded(times[at]), rounded(times[0] / times[at])]),
  );
}

const parts = {
  cold: () => compare('Import, compile and first parse', Object.keys(builders), (name) => ['cold', name], 101),
  warm: () => compare('A parse with a built parser', Object.keys(builders), (name) => ['warm', name], 5, 'µs'),
  words: () => compare('100,000 words', Object.keys(copyBuilders), (name) => ['words', name, 1e5], 15),
  scale() {
    const rows = [
      ['words', 1e5],
      ['lines', 2000],
    ].map(([what, count]) => {
      const [small, large] = medians(
        [count, 10 * count].map((each) => [what, 'synopt', each]),
        7,
      );
      const both = (field) => `${rounded(small[field])} → ${rounded(large[field])}`;
      return [
        `${count.toLocaleString('en')} ${what} → ten times`,
        both('time'),
        rounded(large.time / small.time),
        both('megabytes'),
      ];
    });
    table(['Growth', 'ms', 'times', 'MB added'], rows);
  },
  size: () =>
    table(
      ['Bundled, minified and gzipped', 'bytes'],
      ['docopt', 'compile'].map((name) => [
        `\`import { ${name} }\``,
        gzipSync(bundleOf(name)).length.toLocaleString('en'),
      ]),
    ),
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
for (const part of args['<part>']) parts[part]();
