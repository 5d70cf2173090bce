import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readShellLine } from '../../src/tools/check/shell-line.js';
import { runs } from '../support/patterns.js';
import { run } from '../support/process.js';

const commandsOf = (code) => readShellLine(code).commands.map((words) => words.map(({ text }) => text).join('·'));

test.for([
  [`p 'a b' "c \\"d\\"" e\\ f '' $'g\\'h'`, [`p·a b·c "d"·e f··g'h`]],
  ['p a \\\n  b\nq', ['p·a·b']],
  ['p a | q b && r; s & t || u', ['p·a', 'q·b', 'r', 's', 't', 'u']],
  ['p a |\n  q', ['p·a', 'q']],
  ['p <in >out 2>&1 a &>log >> log <<< text 2> err', ['p·a']],
  ['p <in 2>err', ['p']],
  ['p <file> --to=<a|b> <your name>', ['p·<file>·--to=<a|b>·<your name>']],
  ['p a#b # c', ['p·a#b']],
  ['(cd x && p a)', ['cd·x', 'p·a']],
  ['q "$(p "a b")" <(p c)', ['q·$(p "a b")·<(p c)', 'p·a b', 'p·c']],
])('%j', ([code, commands]) => {
  expect(commandsOf(code)).toEqual(commands);
});

test('says which words the shell would change', () => {
  const [words] = readShellLine(`p '$a' "$a" $a "$@" *.js '*.js' {a,b} \`x\` 5$`).commands;
  expect(words.map(({ becomes }) => becomes).join(' ')).toBe(
    'itself itself one many many many itself many many itself',
  );
});

test.for(["'", '"', '$(', '`'])('notes an open %s', (opener) => {
  expect(readShellLine(`p ${opener}a`).unclosed).toBe(opener);
});

test('gives the words that bash gives', () => {
  const piece = fc.constantFrom('a', '-b', '=', ' ', '  ', "'", '"', '\\', '\\\n', 'é');
  const lines = fc
    .sample(fc.array(piece, { maxLength: 12 }), runs(500))
    .map((pieces) => `show ${pieces.join('')} end`)
    .filter((line) => {
      const { unclosed, end } = readShellLine(line);
      return !unclosed && end === line.length;
    });
  const input = `show() { printf show; printf '·%s' "$@"; printf '\\0'; }\n${lines.join('\n')}\n`;
  expect(lines.flatMap(commandsOf)).toEqual(run('bash', [], { input }).stdout.split('\0').slice(0, -1));
});

test('comes to an end on any text', () => {
  const piece = fc.constantFrom(...' \n\\\'"`$(){}<>|&;#a2\r\u2028\u00a0');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 15 }), (pieces) => readShellLine(pieces.join('')).end <= pieces.length),
    runs(2000),
  );
  expect(readShellLine('$('.repeat(10_000)).unclosed).toBe('$(');
});
