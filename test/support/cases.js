// Reads test/cases/*.cases. The format is described in test/cases/README.md.
import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../cases/', import.meta.url);

/** Splits a command line as a shell would, but knows only single quotes. */
export function words(line) {
  return (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, '$1'));
}

function expectation(line) {
  if (line.startsWith('{')) return { args: JSON.parse(line) };
  const [keyword] = line.split(/[ :]/);
  const detail = line.slice(keyword.length).trim();
  if (keyword === 'with') return { fallbacks: JSON.parse(detail) };
  if (keyword === 'outcome') return { fields: JSON.parse(detail) };
  if (keyword === 'help' || keyword === 'version') return { kind: keyword, mentions: words(detail) };
  if (keyword === 'offers') return { kind: keyword, mentions: words(detail) };
  if (keyword === 'lint') return { kind: keyword, isClean: detail === 'passes' };
  if (keyword === 'spec-error') return { kind: keyword, line: detail ? Number(detail) : undefined };
  if (keyword === 'says') return { message: detail };
  if (keyword !== 'error') throw new Error(`Cannot read this line of a case: ${line}`);
  const colon = detail.includes(':') ? detail.indexOf(':') : detail.length;
  const codes = detail.slice(0, colon).trim();
  return { kind: 'error', codes: codes ? codes.split('|') : undefined, mentions: words(detail.slice(colon + 1)) };
}

function casesIn(file) {
  const cases = [];
  for (const line of readFileSync(new URL(file, folder), 'utf8').split('\n')) {
    const current = cases.at(-1);
    if (line.startsWith('=== ')) {
      const [, name, ...config] = line.split(' ');
      cases.push({ name: `${file}: ${name}`, config: JSON.parse(config.join(' ') || '{}'), help: '', runs: [] });
    } else if (line.startsWith('$')) current.runs.push({ typed: line, argv: words(line.slice(1)), kind: 'ok' });
    else if (current.runs.length === 0) current.help += `${line}\n`;
    else if (line !== '') Object.assign(current.runs.at(-1), expectation(line));
  }
  return cases;
}

/** Each is { name, help, config, runs: { typed, argv, kind, args?, fallbacks?, … }[] }. */
export const cases = readdirSync(folder)
  .filter((file) => file.endsWith('.cases'))
  .flatMap(casesIn);
