// Random sections that describe the same names, against a model that reads one line with one table of options.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { runs } from '../support/patterns.js';

const commands = ['dev', 'build', 'serve'];
const keys = ['--port', '--force', '--watch'];
const shortNames = ['-f', '-p', '-w'];

const description = fc.record({
  kind: fc.constantFrom('flag', 'text', 'int'),
  preset: fc.constantFrom(undefined, '1', '2'),
  hasShortName: fc.boolean(),
  isRepeatable: fc.constantFrom(false, false, true),
});

/** No two options of one section share a name. */
const section = fc
  .tuple(fc.shuffledSubarray(keys), fc.nat(2), fc.array(description, { minLength: 3, maxLength: 3 }))
  .map(([own, shift, descriptions]) =>
    own.map((key, at) => {
      const { hasShortName, ...rest } = descriptions[at];
      return { key, names: hasShortName ? [shortNames[(at + shift) % 3], key] : [key], ...rest };
    }),
  );

const tools = fc.record({
  shared: section,
  sections: fc.tuple(...commands.map(() => section)),
  takesShared: fc.tuple(...commands.map(() => fc.boolean())),
  isSharedFirst: fc.boolean(),
});

function helpOf({ shared, sections, takesShared, isSharedFirst }) {
  const entry = ({ names, kind, preset, isRepeatable }) => {
    const tags = [
      kind === 'int' && '[type: int]',
      kind !== 'flag' && preset && `[default: ${preset}]`,
      isRepeatable && '[repeatable]',
    ];
    return `  ${names.join(', ')}${kind === 'flag' ? '' : '=<v>'}  It. ${tags.filter(Boolean).join(' ')}\n`;
  };
  const block = (title, options) => (options.length > 0 ? `\n${title}:\n${options.map(entry).join('')}` : '');
  const lines = commands.map(
    (command, at) =>
      `  p ${takesShared[at] ? '[options] ' : ''}${command}${sections[at].length > 0 ? ` [${command} options]` : ''}\n`,
  );
  const blocks = commands.map((command, at) => block(`${command} options`, sections[at]));
  return `Usage:\n${lines.join('')}${blocks.toSpliced(isSharedFirst ? 0 : 3, 0, block('Options', shared)).join('')}`;
}

/** The options that the line of a command takes, its own first. */
function optionsOf({ shared, sections, takesShared }, at) {
  const inherited = shared.filter(({ key }) => !sections[at].some((own) => own.key === key));
  return [...sections[at], ...(takesShared[at] ? inherited : [])];
}

/** The values of the line's options, or undefined where the command line is refused. */
function model(options, command, argv, lastWins) {
  const uses = new Map(options.map((option) => [option, []]));
  const words = [];
  for (let at = 0; at < argv.length; at++) {
    const option = options.find(({ names }) => names.includes(argv[at]));
    if (option) uses.get(option).push(option.kind === 'flag' || argv[++at]);
    else words.push(argv[at]);
  }
  if (String(words) !== command) return undefined;
  const args = {};
  for (const [{ key, kind, preset, isRepeatable }, all] of uses) {
    if (all.includes(undefined) || (all.length > 1 && !isRepeatable && !lastWins)) return undefined;
    const given = isRepeatable ? all : all.slice(-1);
    const texts = given.length === 0 && preset ? [preset] : given;
    const values = kind === 'int' ? texts.map(Number) : texts;
    if (values.includes(Number.NaN) && kind === 'int') return undefined;
    if (kind === 'flag') args[key] = isRepeatable ? given.length : given.length > 0;
    else args[key] = isRepeatable ? values : (values[0] ?? null);
  }
  return args;
}

/** Mostly a use that the line takes, and now and then any word. */
const pieces = fc.array(fc.record({ pick: fc.nat(), value: fc.constantFrom('7', '8', '9', 'x'), isStray: fc.nat(7) }), {
  maxLength: 4,
});

function argvOf(options, command, chosen, place) {
  const uses = chosen.flatMap(({ pick, value, isStray }) => {
    if (isStray === 0) return [[[...keys, ...shortNames, value][pick % 7]]];
    const option = options[pick % options.length];
    return option ? [[option.names.at(pick % 5 < 2 ? 0 : -1), ...(option.kind === 'flag' ? [] : [value])]] : [];
  });
  return uses.toSpliced(place % (uses.length + 1), 0, [command]).flat();
}

test('each line reads argv by the descriptions of its own section', () => {
  const counts = { ok: 0, error: 0 };
  const property = fc.property(
    tools,
    fc.nat(2),
    pieces,
    fc.nat(),
    fc.boolean(),
    (tool, at, chosen, place, lastWins) => {
      const options = optionsOf(tool, at);
      const argv = argvOf(options, commands[at], chosen, place);
      const outcome = compile(helpOf(tool), { lastWins }).parse(argv);
      const args = model(options, commands[at], argv, lastWins);
      counts[outcome.kind]++;
      expect(outcome, `${helpOf(tool)}$ ${argv.join(' ')}\n${outcome.error?.message}`).toMatchObject(
        args ? { kind: 'ok', command: commands[at], args } : { kind: 'error' },
      );
    },
  );
  fc.assert(property, runs(600));
  expect(Math.min(counts.ok, counts.error)).toBeGreaterThan(100);
});

test("completion offers a line's own names, and no others", () => {
  const property = fc.property(tools, fc.nat(2), (tool, at) => {
    const offered = compile(helpOf(tool)).complete([commands[at], '--']);
    const wanted = optionsOf(tool, at).map(({ key }) => key);
    const names = offered.map(({ value }) => value.replace(/=$/, '')).filter((name) => name !== '--help');
    expect(names.sort(), helpOf(tool)).toEqual(wanted.sort());
  });
  fc.assert(property, runs(150));
});
