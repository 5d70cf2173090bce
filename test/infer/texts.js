// Random help texts that use the whole language, and command lines that they are likely to accept.
import fc from 'fast-check';
import { scopesOf } from '../../src/spec/scope.js';

const any = fc.constantFrom;
const sometimes = (arbitrary, oneIn) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: any(''), weight: oneIn - 1 });
const joined = (between, ...parts) => fc.tuple(...parts).map((texts) => texts.filter(Boolean).join(between));
const several = (between, arbitrary, minLength, maxLength) =>
  fc.array(arbitrary, { minLength, maxLength }).map((texts) => texts.join(between));

const tags = fc.oneof(
  any('', '[default: 1]', '[type: int]', '[type: number] [default: 2]', '[range: 0...9]', '[type: file]'),
  any('[env: X]', '[env: X] [choices: red blue] [default: red]', '[type: dir] [default: .]'),
  any(
    '[choices: red blue]',
    '[choices: red, blue] [default: red]',
    '[choices: red|dark blue]',
    '[choices: "dark red" blue] [default: "dark red"]',
    '[possible values: red, 1]',
  ),
  any('[repeatable]', '[separator: ,]', '[type: int] [separator: ,] [default: 1,2]', '[hidden]', '[deprecated: no]'),
);

const prose = joined(' ', any('Does it.', 'Does it,\n                      and more.', ''), tags);
const valueForm = any('', '=<v>', ' <v>', ' V', '[=<v>]', ' [<v>]', ' <v> <w>', ' <v> [<v>...]', ' {red,blue}');

const optionNames = fc.oneof(
  {
    weight: 4,
    arbitrary: joined(
      '',
      any('--port', '-p, --port', '--watch', '-f, --force', '-f, --file', '-o', '--out-dir, --dest', '--[no-]color'),
      valueForm,
    ),
  },
  any(
    '-h, --help',
    '-h, --host=<v>',
    '--version',
    '-V, --version',
    '--version=<v>',
    '-v...',
    '--_x',
    '-process',
    '--cache, --no-cache',
    '-c, --cache=<v> / --no-cache',
  ),
);

const optionSection = joined(
  '\n',
  any(
    'Options:',
    'Options:',
    'Options :',
    'Options：',
    'Go options:',
    'Go options:',
    'Watch options:',
    'Go up options:',
  ),
  several(
    '\n',
    joined(
      '  ',
      optionNames.map((names) => `  ${names}`),
      prose,
    ),
    1,
    3,
  ),
);

const wordSection = joined(
  '\n',
  any('Arguments:', 'Commands:'),
  several('\n', joined('  ', any('  <port>', '  FILE', '  <x>', '  go, g', '  watch|w <x>', '  go up'), prose), 1, 2),
);

const { item } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: any('up', 'watch', '<x>', '<port>', 'FILE', '<x>...', '[<x>]', '[--]') },
    any('--port=<v>', '-p --port=<v>', '--watch', '--force', '-f', '-v', '--mode=(red|blue)', '--cache', '--help'),
    several(' ', tie('item'), 1, 2).map((items) => `[${items}]`),
    fc
      .tuple(tie('item'), any('|', '|', '||'), tie('item'), any('', '', '...'))
      .map(([a, bar, b, dots]) => `(${a} ${bar} ${b})${dots}`),
  ),
}));

const pattern = fc.oneof(
  {
    weight: 4,
    arbitrary: joined(
      ' ',
      any('', 'go', 'go', 'watch', 'go up', '(go|watch)', '[go]', 'help'),
      any('', '[options]', '[options]', '[go options]', '[options] [watch options]', '[OPTIONS]'),
      several(' ', item, 0, 2),
    ),
  },
  any('-h | --help', '--version', '(-h | --help | --version)', '[--help]', '<x> | --version', 'go --help'),
);

const help = joined(
  '\n\n',
  sometimes(any('A tool. Does it.'), 2),
  joined(
    '\n',
    any('Usage:', 'Usage:', 'usage', 'Usage :', 'Usage：'),
    several(
      '\n',
      pattern.map((text) => `  prog ${text}`),
      1,
      4,
    ),
  ),
  several('\n\n', optionSection, 0, 3),
  sometimes(wordSection, 2),
);

const config = fc.record(
  {
    keys: any('camel'),
    version: any('1.0'),
    help: any(true, false, 'scoped'),
    lastWins: any(true),
    stopAt: any(...Array(6).fill(undefined), '--port', '-f'),
  },
  { requiredKeys: [] },
);

/** Each is { help, config }. Some are faulty. */
export const variedTexts = fc.record({ help, config }, { noNullPrototype: true });

/** Command lines along each usage line, steered by a seed. Some are refused. */
export function commandLinesFor(spec, seed) {
  const numbers = fc.sample(fc.nat(59), { seed, numRuns: 500, unbiased: true });
  let drawn = 0;
  const below = (limit) => numbers[drawn++ % numbers.length] % limit;
  const pick = (members) => members[below(members.length)];
  const scopes = scopesOf(spec);

  function wordsOf(node, elements) {
    const within = (nodes) => nodes.flatMap((child) => wordsOf(child, elements));
    const value = () => pick(node.pins ?? elements.get(node.key).tags.choices ?? ['1', '2']);
    switch (node.type) {
      case 'sequence':
        return within(node.children);
      case 'optional':
        return within(node.children.filter(() => below(2)));
      case 'choice':
        return within([pick(node.children)]);
      case 'some':
        return within([pick(node.children), ...node.children.filter(() => !below(3))]);
      case 'repeat':
        return within(Array(1 + below(2)).fill(node.children[0]));
      case 'shortcut':
        return within(node.keys.filter(() => below(2)).map((key) => ({ type: 'option', key })));
      case 'command':
        return [pick([node.key, ...(node.aliases ?? [])])];
      case 'positional':
        return [value()];
      default: {
        const { names, form } = elements.get(node.key);
        const name = pick(names) ?? node.key;
        if (form.kind === 'flag' || name.startsWith('--no-') || (form.min === 0 && below(2))) return [name];
        return form.min > 1 ? [name, value(), value()] : [name.length > 2 ? `${name}=${value()}` : name + value()];
      }
    }
  }

  const lines = spec.usage.flatMap((line) => Array(4).fill(line));
  return [[], ...lines.map((line) => wordsOf(line.pattern, scopes(line.scope).elements))];
}
