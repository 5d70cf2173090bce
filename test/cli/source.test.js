// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { describe, expect, test } from 'vitest';
import { readHelpFile } from '../../src/cli/help-file.js';
import { compile } from '../../src/index.js';
import { lint } from '../../src/tools/index.js';
import { synopt, workspace } from './workspace.js';

const space = workspace();
const read = (code, name = 'cli.js', choice = '') => readHelpFile(space.write(name, code) + choice);
const help = 'Usage: p <a>\n\n  <a>  A.';
const template = `\`${help}\``;

describe('finds the help', () => {
  test.for([
    ['in a call', `#!/usr/bin/env node\nimport { docopt } from 'synopt';\ndocopt(${template});`],
    ['in quotes', `const doc = ${JSON.stringify(help)};`],
    ['with a type', `export const text: string = ${template} as const;`, 'cli.ts'],
    ['as a default export', `export default ${template};`],
    ['as a result', `function text() { return ${template}.trim(); }`],
    ['under a tag', `const help = dedent${template};`],
    ['as a sum', `const help = 'Usage: p <a>\\n' + // Note.\n  "\\n" +\n  \`  <a>  A.\`;`],
    ['as a list', `const help = ['Usage: p <a>', '', '  <a>' + '  A.',].join('\\n');`],
    ['with CRLF', `docopt(${template});`.replaceAll('\n', '\r\n')],
    ['past comments', `// Usage: node cli.js\n/* \`Usage: q\n\` */\nconst help = ${template}; // it's`],
    ['past regular expressions', `const a = /[\`'"]Usage: q/, b = 1 / 2, c = /\\/*/;\ncompile(${template});`],
    [
      'past other strings',
      `const hint = 'Usage: see --help', usage = \`\${\`Usage: q\`}\`;\nconst a = ${template};\ncompile(a);`,
    ],
    ['past JSX', `const a = <b>it's \` here</b>;\nconst help = ${template};`, 'cli.tsx'],
    ['past a generic function', `const f = <T,>(x: T) => x;\nconst help = ${template};\nf(<br />);`, 'cli.tsx'],
    ['past prose about usage', `const help = ${template}, usage = 'CPU usage: 3%';`],
    ["past another library's compile", `const help = ${template};\nHandlebars.compile('Disk usage: {{n}}');`],
    ['past a cast', `const a = <string>b;\nconst help = ${template};`, 'cli.ts'],
    ['under another name', `import { docopt as go } from 'synopt';\nlog('Usage: a\\nb');\ngo(${template});`],
    [
      'in a file with no extension',
      `/* Licence. */\nconst { docopt } = require('synopt');\ndocopt(${template});`,
      'cli',
    ],
    ['in a header, before a mere hint', `${help.replace(/^/gm, '// ')}\nconsole.error('usage: see --help');`],
  ])('%s', async ([, code, name]) => {
    expect(compile((await read(code, name)).help).spec.text).toBe(help);
  });

  test('but leaves alone a help text that shows code', async () => {
    const text = "Usage: p\n\nExamples:\n  import p from 'p';\n  const help = 'Usage: q';\n";
    expect((await read(text, 'help')).help).toBe(text);
  });
});

test.for([
  "'Usage: p\\t\\x41\\u00e9\\u{1F600}\\'\\\\n\\0\\q 😀 a\\\nb'",
  '`Usage: p \\` \\${a} $ {b} \\\r\n c\r\n`',
  'String.raw`Usage: p C:\\new\\u`',
])('%j has the value that JavaScript gives it', async (literal) => {
  expect((await read(`docopt(${literal});`)).help).toBe(new Function(`return ${literal}`)());
});

describe("places are the file's", () => {
  test.for([
    'const a = 1;\n\nconst help = `Usage: p [-a] [-o FILE]`;',
    'const help = `${name} \\`x\\`\n\nUsage:\n  p \\\n  [-o FILE]`;',
    "\nconst help = 'Title\\n\\nUsage:\\n' +\n  '\\tp [-o FILE]';",
  ])('%j', async (code) => {
    const { help, place } = await read(code);
    const before = code.slice(0, code.indexOf('-o')).split('\n');
    expect(place(lint(help)[0])).toBe(`${space.folder}/cli.js:${before.length}:${before.at(-1).length + 1}`);
  });

  test('in a message too, and from standard input', () => {
    const input = "import 'a';\n\nexport const help = `Usage:\n  p <a>\n  p go`;";
    expect(synopt(['lint', '-'], { input }).stdout).toMatch(/^<stdin>:5:3: .* line 4 /);
  });
});

describe('a value that is only known when the program runs', () => {
  const described = (line) => `docopt(\`Usage: p [options]\n\nOptions:\n${line}\`);`;

  test.for([
    'p ${pkg.version}\n${pkg.description}\n\nUsage: p  # Since ${year}',
    'Usage: p [options]\n\n  --out=<f>  Not ${ {a: `${b}`}.a } [default: ${home}/out].\n             ${more} here.',
    'Usage: p\n\nExamples:\n  ${name} --help    Show it\n  ${more}',
    'Usage: p [-q]\n\n  -q  Quiet, see\n          ${url}',
    'Usage: p\n\nReport bugs at\n${url}',
    'Usage: p\n\nEnvironment:\n  ${name}  Where it is.\n\nFiles:\n  ${path}',
    'Show disk usage by folder.\n\n${about}\n\nUsage: p',
    'Usage: p\n\nSee ${url} for more.  Or ask.',
  ])('is shown as it is in %j', async (text) => {
    expect((await read(`docopt(\`${text}\`);`)).help).toBe(text);
  });

  test('is shown in a sum', async () => {
    expect((await read("docopt('p ' + pkg.version() + '\\nUsage: p');")).help).toBe('p ${pkg.version()}\nUsage: p');
  });

  test.for([
    ['  -j <n>  Jobs [type: int] [default: ${cpus}]', 'Default: ${cpus}.'],
    ['  -j <n>  Jobs [default: ${all[0]}]', 'Default: ${all[0]}.'],
  ])('is prose where a tag could not hold it: %j', async ([line, prose]) => {
    const { help } = await read(described(line));
    expect(help).toContain(prose);
    expect(lint(help)).toEqual([]);
  });

  test.for([
    'docopt(`Usage: ${it} <a>`);',
    'docopt(`Usage:\n  p (${it}) <a>`);',
    'docopt(`Usage:\n  p a\n    [${it}]`);',
    'docopt(`${it}Usage: p\n\n${it}`);',
    described('${it}'),
    described('  -a  A.\n  ${it}'),
    described('  -a  A.\n      ${it}'),
    described('\nFiles:\n  -a  A.\n${it}'),
    described('  --${it}  Text.'),
    described('  ${it}  Text.'),
    described('  --m=<m>  [choices: ${it}]'),
    described('  --m=<m>  [range: 1..${it}]'),
    described("  -a  A.${it ? '\\n  -b  B.' : ''}"),
    'const it = `Usage: p`;\ndocopt(`${it}\n${options}`);',
  ])('is refused in %j', async (code) => {
    await expect(read(code)).rejects.toThrow(/cli\.js:\d+:\d+: \$\{it.* may hold part of the interface.*--help/);
  });

  test('is never built into a module', () => {
    const path = space.write('built.js', described('  --out=<f>  Where [default: ${home}].'));
    const stderr = expect.stringContaining('built.js:4:30: This value is only known when the program runs');
    expect(synopt(['build', path])).toEqual({ status: 1, stdout: '', stderr });
  });

  test('is refused where it is added later', async () => {
    await expect(read("let help = 'Usage: p';\nhelp += more;")).rejects.toThrow('cli.js:2:1: What is added');
  });
});

describe('several help texts', () => {
  const code = "const add = 'Usage: p add';\ncompile(add);\ncompile(`Usage: p rm`);";

  test('are listed', async () => {
    await expect(read(code)).rejects.toThrow(
      /several help texts\. Name one, as \S+cli\.js:add \(line 1\) or \S+cli\.js:3\.$/,
    );
  });

  test('are chosen by name or by line', async () => {
    expect((await read(code, 'cli.js', ':add')).help).toBe('Usage: p add');
    expect((await read(code, 'cli.js', ':3')).help).toBe('Usage: p rm');
    await expect(read(code, 'cli.js', ':9')).rejects.toThrow('It holds no help text at "9". Name one');
  });
});

test('a source file with no help says so', async () => {
  await expect(read("docopt(readFileSync('help.txt', 'utf8'));")).rejects.toThrow('No string or leading comment');
});

test('a message about usage is not the help', async () => {
  await expect(read("docopt(help);\nconsole.error('usage: give a file');")).rejects.toThrow('No string or leading');
});

test('adopt takes the string, and not the code around it', () => {
  const input = `import 'a';\ndocopt(${template});`;
  expect(synopt(['adopt', '-'], { input }).stdout.trim()).toBe(help);
});

test('a subcommand reads a real program', () => {
  expect(synopt(['man', 'examples/copy.js']).stdout).toMatch(/^\.TH COPY 1 /);
});
