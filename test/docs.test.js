// Runs the samples of the README and docs/. A page is read from top to bottom:
// - a `js` block whose first line is `// name.js` is saved as that file, and any other one is run and must succeed;
// - a `text` block that holds a usage is the help text from there on;
// - in a `console` block, a line that starts with node, npx, npm or echo is run, and must print what follows it.
//   Any other `$` line is read by the help text, and what follows is its error, or JSON with some keys of its dictionary.
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../src/index.js';
import { words } from './support/cases.js';
import { node, root, run } from './support/process.js';
import { project } from './support/scratch.js';

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];
const testedWithTheirCode = [
  'docs/types.md',
  'docs/cli.md',
  'docs/completion.md',
  'docs/checking.md',
  'docs/help-files.md',
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({ language, code }));
}

function leadsSomewhere(link, page) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(join(root, target))) return false;
  const anchorOf = ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return !anchor || [...textOf(target).matchAll(/^#+ (.*)/gm)].map(anchorOf).includes(anchor);
}

function checkSession(session, help, cwd) {
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [line, ...printed] = step.trimEnd().split('\n');
    const expected = printed.join('\n');
    const variables = words(line).filter((word) => /^[A-Z_]+=/.test(word));
    const [program, ...argv] = words(line).slice(variables.length);
    if (['node', 'npx', 'npm', 'echo'].includes(program)) {
      const { stdout } = run('bash', ['-c', `{ ${line}\n} 2>&1`], { cwd });
      expect(stdout.trimEnd(), line).toBe(expected);
      continue;
    }
    const parser = compile(help);
    const outcome = parser.parse(argv, { env: Object.fromEntries(variables.map((word) => word.split('='))) });
    expect(program).toBe(parser.spec.program);
    if (expected.startsWith('{')) expect(outcome, line).toMatchObject({ args: JSON.parse(expected) });
    else expect(`error: ${outcome.error?.message}`, line).toBe(expected);
  }
}

describe.each(pages)('%s', (page) => {
  const blocks = testedWithTheirCode.includes(page) ? [] : blocksOf(page).filter(({ language }) => language !== '');

  if (blocks.length > 0) {
    test('has samples that do what it says', () => {
      const cwd = project();
      for (const name of ['.bin/tsc', '@types'])
        symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name));
      let help;
      for (const { language, code } of blocks) {
        expect(['js', 'text', 'console', 'sh']).toContain(language);
        if (language === 'text') help = compile(code).spec.text;
        if (language === 'console') checkSession(code, help, cwd);
        if (language !== 'js') continue;
        const name = /^(?:#!.*\n)?\/\/ (\S+\.js)\n/.exec(code)?.[1];
        writeFileSync(join(cwd, name ?? 'sample.js'), code);
        if (!name) expect(node(['sample.js'], { cwd }), code).toMatchObject({ status: 0, stderr: '' });
      }
    });
  }

  test('links only to files and headings that exist', () => {
    const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
    expect(links.filter((link) => !leadsSomewhere(link, page))).toEqual([]);
  });
});

test("the README's first command prints the dictionary of the log keeper", () => {
  const [line] = blocksOf('README.md')
    .find(({ language }) => language === 'sh')
    .code.split('\n');
  // The test command has already installed and built.
  const { stdout } = run('bash', ['-c', line.replace(/^npm ci.*? && /, '')]);
  expect(JSON.parse(stdout)).toMatchObject({ '--verbose': true, process: 2, upload: 1, '<file>': ['a.log', 'b.log'] });
});
