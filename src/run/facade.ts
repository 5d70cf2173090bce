// A bundler that splits its output may move the entry's code into a chunk, and leave a facade in its place:
//
//     import 'node:fs';
//     export { v as default } from './vcs-B3x9.js';
//
// The facade is read and not imported, since importing a file under another name would run it again.

/** A facade is a few lines. This leaves room for a licence and an inline source map. */
const mostBytes = 20_000;

const comment = /^#!.*|\/\*[\s\S]*?\*\/|(?<![:\w/])\/\/.*/g;
const name = String.raw`[\w$]+`;
const source = `["'][^"'\n]+["']`;
const statement = new RegExp(
  [
    `["']use strict["']`,
    String.raw`import\s*${source}`,
    String.raw`(?:import|export)\s*(?:\{[^{}]*\}|\*)\s*(?:from\s*${source})?`,
    String.raw`(?:(?:var|const)\s+)?(?:${name}\s*=\s*)?require\(${source}\)`,
    String.raw`Object\.definePropert(?:y|ies)\(exports,[^()]*\)`,
    String.raw`(?:module\.exports|exports\.${name})\s*=\s*${name}\.${name}`,
  ].join('|'),
  'g',
);

/** Whether the file at `path` does nothing but export what `chunk` does. */
export function isFacadeOf(path: string, chunk: string): boolean {
  const fs = process.getBuiltinModule?.('node:fs');
  const stats = fs?.statSync(path);
  if (!stats?.isFile() || stats.size > mostBytes) return false;
  const code = fs.readFileSync(path, 'utf8').replace(comment, '');
  if (!/\bexports?\b/.test(code) || /[^\s;,]/.test(code.replace(statement, ''))) return false;
  const { resolve } = process.getBuiltinModule('node:path');
  const sources = code.matchAll(/(?:from\s*|=\s*require\()["'](\.[^"'\n]+)["']/g);
  return [...sources].some(([, relative = '']) => resolve(path, '..', relative) === chunk);
}
