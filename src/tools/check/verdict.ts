// What the parser says of one command line, unless the line stands for words that are not known.

import type { Parser, Spec, UsageError } from '../../index.js';
import { everyElementOf } from '../../spec/elements.js';
import { type Invocation, variableIn } from './invocation.js';
import type { Word } from './shell-line.js';

export type Verdict =
  { kind: 'accepted'; warnings: string[] } | { kind: 'refused'; message: string } | { kind: 'unknown' };

/** `<file>`, `[options]`, `--color[=when]`, `(a | b)`, `{a|b}` or `file...`, but not `log[12].txt` or `./...`. */
const patternSign = /<.+>|^[[(]|\[=|^-.*=[[(]|^--\[|^\{[^}]*$|(?<!\/)\.\.\.$|…/;
const usualPlaceholders = ['COMMAND', 'SUBCOMMAND', 'CMD', 'OPTION', 'OPTIONS', 'FLAGS', 'ARG', 'ARGS'];
const usualValues = ['N', 'NUM', 'NUMBER', 'VALUE'];
/** `"<a b>"`, `{}`, `{port}`, `{{port}}` or `%PORT%` */
const slot = /^(<.+>|\{+[\w.-]*\}+|%\w+%)$/;

export function judgeFor(parser: Pick<Parser, 'spec' | 'parse'>): (invocation: Invocation) => Verdict {
  const placeholders = placeholdersOf(parser.spec);
  const isUnknown = ({ text, bare, becomes }: Word) =>
    becomes !== 'itself' ||
    placeholders.has(bare.replace(/^.*=/, '').replace(/^(YOUR|MY)[_-]/, '')) ||
    slot.test(text.replace(/^-[\w-]+=/, ''));

  return (invocation) => {
    const { argv, variables } = invocation;
    if (argv.some(({ bare }) => patternSign.test(bare))) return { kind: 'unknown' };
    const env = Object.fromEntries(variables.map(({ text }) => text.split(/=(.*)/s)));
    const outcome = parser.parse(
      argv.map(({ text }) => text),
      { env },
    );
    if (outcome.kind !== 'error') return { kind: 'accepted', warnings: outcome.kind === 'ok' ? outcome.warnings : [] };
    if (isVersionOutput(argv) || mayComeFrom(outcome.error, invocation, isUnknown)) return { kind: 'unknown' };
    return { kind: 'refused', message: outcome.error.message };
  };
}

/** The words in capitals that a document may write in place of a value, such as `PORT` for `--port=<n>`. */
function placeholdersOf(spec: Spec): Set<string> {
  const names = everyElementOf(spec).flatMap((element) => {
    if (element.type === 'command') return [];
    return element.type === 'option' ? [element.key, element.form.placeholder] : element.key;
  });
  const capitals = names.flatMap((name) => name.toUpperCase().match(/\w[\w-]*/g) ?? []);
  return new Set([
    ...usualPlaceholders,
    ...usualValues,
    ...capitals,
    ...capitals.map((name) => name.replaceAll('-', '_')),
  ]);
}

/** `tool 1.2.0`, `tool version 1.2.0` and `tool v1.2 ready` are what a program prints. */
function isVersionOutput(argv: Word[]): boolean {
  return /^(version )?(v?\d+\.\d+\.\d+\S*|v\d+\.\d+\S*( [^-\s]\S*)*)$/.test(argv.map(({ text }) => text).join(' '));
}

/** Whether the mistake may be gone once the unknown words have their values. */
function mayComeFrom(error: UsageError, invocation: Invocation, isUnknown: (word: Word) => boolean): boolean {
  const { argv, variables, isOpenEnded } = invocation;
  const culprit = error.index === undefined ? undefined : argv[error.index];
  switch (error.code) {
    case 'unknown-option':
    case 'ambiguous-option':
      return culprit !== undefined && isUnknown(culprit) && /^[^=]*[$`]/.test(culprit.text);
    case 'invalid-value':
      if (!culprit) return variables.some((word) => isUnknown(word) && error.message.includes(variableIn(word)));
      return isUnknown(culprit) || argv.some((word) => isUnknown(word) && error.message.includes(startOf(word)));
    case 'missing':
    case 'missing-value':
      return isOpenEnded || argv.some(({ becomes }) => becomes === 'many');
    case 'unknown-command':
    case 'unexpected-argument':
      // A variable with no quotes may be empty, or hold options. A pattern for files gives at least one word.
      return (
        (culprit !== undefined && error.code === 'unknown-command' && isUnknown(culprit)) ||
        argv.slice(0, (error.index ?? argv.length) + 1).some(mayVanish)
      );
    default:
      return false;
  }
}

function mayVanish({ text, bare, becomes }: Word): boolean {
  return (becomes === 'many' && /^[$`]/.test(text)) || /^(OPTIONS?|FLAGS|ARGS)$/.test(bare);
}

/** A message shortens a long value. */
function startOf({ text }: Word): string {
  return text.slice(0, 20);
}
