import { afterEach, describe, expect, test, vi } from 'vitest';
import { compile, offerCompletion } from '../../src/index.js';
import { checkCompleterKeys } from '../../src/run/completer-keys.js';
import { answerRequest, runnableOf } from '../../src/run/completion.js';
import { node } from '../support/process.js';
import { project } from '../support/scratch.js';

const help = `Usage:
  p serve [options] [serve options] <site>...
  p logs [options] [logs options] [<site>]
  p watch [--watch=<what>]

Options:
  -v                 Talk.
  --config=<file>    [type: file] [default: p.json]
  --tags=<tags>      [separator: ,]

Serve options:
  -f, --from=<dir>   [type: dir]
  --port=<n>         [type: int] [default: 80]

Logs options:
  -f, --follow       Go on.
  --port=<n>         [type: int] [default: 81]`;

/** The lines of the answer to today's script for zsh. */
async function tab(program, line, values, defaults) {
  const answer = await answerRequest(runnableOf(program), 'zsh-2', line.split(' '), { values, defaults });
  return answer.split('\nsynopt>').slice(1).join('\n').trimEnd().split('\n');
}

afterEach(() => vi.restoreAllMocks());

test.for([
  ['serve -f ', 'folders:'],
  ['serve --from=a', 'folders:--from='],
  ['logs -f x', 'files:'],
  ['serve --tags=a,b,c', 'files:--tags=a,b,'],
  ['serve --port ', 'nothing:'],
])('the paths for p %s', async ([line, expected]) => {
  expect(await tab(compile(help), line)).toEqual([expected]);
});

test.for([
  [{ strict: true }, 'run -q --q', []],
  [{ lastWins: true }, 'run -q --q', ['--quiet']],
  [{ optionsFirst: 'after-commands' }, 'run --q', ['--quiet']],
  [{ optionsFirst: 'after-commands' }, 'run ls --q', []],
  [{ allowUnknown: 'words' }, 'run --other --q', ['--quiet']],
])('with %o, p %s offers %o', ([config, line, expected]) => {
  const parser = compile('Usage: p run [-q] <word>...\n\n  -q, --quiet', config);
  expect(parser.complete(line.split(' ')).map(({ value }) => value)).toEqual(expected);
});

describe('a function', () => {
  const values = {
    '<site>': async () => new Set(['blog', { value: 'books', description: 'All\n  of them' }, 'shop', 'b\x1b[0m', '']),
    '--tags': () => ['a', 'b'],
    '--port': () => [8080],
    '--config': () => ['last.json'],
  };

  test.for([
    ['serve b', ['nothing:', 'blog', 'books:All of them']],
    ['serve blog -v s', ['nothing:', 'shop']],
    ['logs ', ['nothing:', 'blog', 'books:All of them', 'shop']],
    ['logs blog s', ['nothing:']],
    ['serve --tags=a,', ['nothing:', '--tags=a,b']],
    ['logs --port ', ['nothing:', '8080']],
    ['serve --config ', ['files:', 'last.json']],
  ])('gives the candidates for p %s', async ([line, expected]) => {
    expect(await tab(compile(help), line, values)).toEqual(expected);
  });

  test('gets the typed part of the value, and the dictionary so far', async () => {
    const tags = vi.fn();
    await tab(compile(help, { keys: 'camel', values: { config: (name) => name.length } }), 'logs -f x --tags=a,b', {
      tags,
    });
    const args = { logs: true, serve: false, follow: true, site: ['x'], port: 81, config: 6, tags: [] };
    expect(tags.mock.calls).toEqual([['b', expect.objectContaining(args)]]);
  });

  test('sees what a configuration gives, if it can be read', async () => {
    const tags = (_, args) => [args['--port']];
    const defaults = (given) => JSON.parse(given['--config']);
    const offeredAfter = (line) => tab(compile(help), line, { '--tags': tags }, defaults);
    expect(await offeredAfter('logs --config={"--port":5} --tags ')).toEqual(['nothing:', '5']);
    expect(await offeredAfter('logs --config={ --tags ')).toEqual(['nothing:', '81']);
  });

  test('is called once, without the keys that are refused', async () => {
    const site = vi.fn();
    await tab(compile(`${help}\n\nUsage: p serve <site> <x>`), 'serve -v --port=x ', { '<site>': site });
    expect(site).toHaveBeenCalledOnce();
    expect(site.mock.calls[0][1]).toMatchObject({ '-v': true });
    expect(site.mock.calls[0][1]).not.toHaveProperty('--port');
  });

  test('is for the option where a command has the same camel-case name', async () => {
    expect(await tab(compile(help, { keys: 'camel' }), 'watch --watch ', { watch: () => ['src'] })).toContain('src');
  });
});

describe('the keys', () => {
  const module = compile('Usage: remote drop <name>', { keys: 'camel' }).command({ drop() {} });
  const load = vi.fn(() => module);
  const command = compile('Usage: p [-v] [--dir=<d>] remote [<args>...]').command({ remote: { load } });
  const check = (...keys) => checkCompleterKeys(runnableOf(command), keys);

  test('load no module while the program has them', async () => {
    load.mockClear();
    await check('--dir');
    expect(load).not.toHaveBeenCalled();
  });

  test('may be those of a module', async () => {
    await check('name', '<name>');
    const name = (_, args) => [`${args['--dir']}-${args.drop}`];
    expect(await tab(command, 'remote drop --dir=d d', { name })).toEqual(['nothing:', 'd-true']);
  });

  test('must name a value', async () => {
    await expect(check('<nmae>')).rejects.toThrow('lacks: "<nmae>". Did you mean "<name>"?');
    await expect(check('-v')).rejects.toThrow('names -v, which takes no value');
  });

  test('must hold functions', async () => {
    await expect(offerCompletion(help, { values: { '<site>': ['a'] } })).rejects.toThrow('must be a function');
  });
});

describe('in a process', () => {
  const cwd = project({
    'top.js': `import { compile, offerCompletion } from 'synopt';
const command = compile('Usage: top sub [<args>...]').command({ sub: { load: () => import('./sub.js') } }, import.meta);
const values = {
  '<name>': (word) => ({ a: () => (console.log('noise'), ['ann']), b: () => 'bob', c: () => [null] })[word](),
  [process.env.KEY ?? '<args>']: () => [],
};
await offerCompletion(command, { values });`,
    'sub.js': `import { compile } from 'synopt';
console.log('loaded');
export default compile('Usage: sub <name>').command({ '': () => {} }, import.meta);`,
  });
  const top = (line, env) => node(['top.js', ...line.split(' ')], { cwd, env });

  test.for([
    ['a', 'words\nann\n', 'noise'],
    ['b', 'words\n', 'Completing <name> failed: Its result must be a list, not "bob".'],
    ['c', 'words\n', 'Completing <name> failed: Each value must be a string or a number, not null.'],
  ])('only the answer is on stdout, for the word %s', ([word, stdout, said]) => {
    expect(top(`--synopt-complete zsh sub ${word}`)).toEqual({ status: 0, stdout, stderr: `loaded\n${said}\n` });
  });

  test('a command that starts itself waits while the keys are checked', () => {
    expect(top('--completion zsh')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^#compdef top/) });
    expect(top('--completion zsh', { KEY: '<x>' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"<x>"'),
    });
  });

  test('a script of a later version gets no answer', () => {
    expect(top('--synopt-complete zsh-3 s')).toMatchObject({ status: 1, stdout: '' });
  });
});

test('a command of any name leaves the values of a default command alone', async () => {
  const parser = compile('Usage:\n  p [<app>]\n  p x <y>', { strict: true });
  expect(await tab(parser, 'a', { '<app>': () => ['api'] })).toEqual(['nothing:', 'api']);
});
