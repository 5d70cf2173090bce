// A command is swallowed where a positional takes its word, on a command line that is written just as its line says.

import type { Budget } from '../../match/budget.js';
import { type Match, takersOf } from '../../match/match.js';
import type { Program } from '../../parser/program.js';
import { isAction } from '../../spec/commands.js';
import { hasWords, isBranch } from '../../spec/tree.js';
import type { Leaf, Pattern } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import { costOf, longestSample, mostSamples, type Profile, winnerAmong } from './contest.js';
import type { Problem } from './finding.js';
import { type Sampling, samplesOf, type Typed } from './samples.js';

const sampling: Sampling = {
  valuesOf: ({ type, key, pins }) => (type === 'command' ? [key] : (pins ?? [''])),
  many: 4,
};

/** `lines` are those that could compete with `owner`, in the order of the usage and with itself among them. */
export function swallowedCommand(
  program: Program,
  owner: Profile,
  lines: Profile[],
  budget: Budget,
): Problem | undefined {
  const commands = owner.words.filter(isAction);
  if (commands.length === 0) return undefined;
  // A later line can win only where docopt's reading of this one fails.
  const isAtRisk = hasValueBeforeCommand(owner);
  const rivals = isAtRisk ? lines : lines.slice(0, lines.indexOf(owner) + 1);
  const maySwallow = (rival: Profile) => rival !== owner && rival.hasPositional && !startsWithAll(rival, commands);
  if (!isAtRisk && !rivals.some(maySwallow)) return undefined;

  let count = 0;
  for (const sample of samplesOf(withoutOptionalOptions(owner.line.pattern), sampling)) {
    budget.spend(costOf(rivals, sample));
    if (sample.length > longestSample || ++count > mostSamples) {
      const message =
        'A command of this line may be read as a value, but there are too many command lines to try. Split the line, or put its commands first.';
      return { code: 'unchecked', message };
    }
    const winner = winnerAmong(program, rivals, owner, sample);
    const problem = winner && misreading(program, owner, sample, winner);
    if (problem) return problem;
  }
  return undefined;
}

function hasValueBeforeCommand({ words, scope }: Profile): boolean {
  const first = words.findIndex(({ type }) => type === 'positional');
  const comesAgain = ({ key }: Leaf) => scope.elements.get(key)?.repeats;
  return first >= 0 && words.some((leaf, at) => isAction(leaf) && (at > first || comesAgain(leaf)));
}

/** Whether a line requires these very commands before any other word. */
function startsWithAll({ words, required }: Profile, commands: Leaf[]): boolean {
  return commands.every(({ key }, at) => words[at]?.key === key && required.has(key));
}

/** They only make it harder for another line to take a command line, and would multiply the samples. */
function withoutOptionalOptions(node: Pattern): Pattern {
  if (node.type === 'shortcut') return { ...node, keys: [] };
  if (!isBranch(node)) return node;
  const kept = node.type === 'optional' ? node.children.filter(hasWords) : node.children;
  return { ...node, children: kept.map(withoutOptionalOptions) };
}

function misreading(program: Program, owner: Profile, sample: Typed[], winner: Match): Problem | undefined {
  const typed = sample.filter(({ type }) => type === 'word');
  const words = winner.tokens.wordIndexes.flatMap((index) => typed[index] ?? []);
  const takers = takersOf(winner);
  const isCommand = ({ value }: Typed) => value !== '' && value !== '-' && value !== '--';
  const at = words.findIndex((word, index) => isCommand(word) && takers[index]?.type === 'positional');
  const [word, taker] = [words[at], takers[at]];
  if (!word || !taker) return undefined;

  const shown = shortened([program.spec.program, ...sample.map(({ key }) => key)].join(' '), 120);
  const isOwnLine = winner.line === owner.line;
  const reader = isOwnLine ? 'this line' : `line ${winner.line.location.line}`;
  const isLater = !isOwnLine && winner.line.location.line > owner.line.location.line;
  const move = isOwnLine || isLater ? 'Put the command before the value' : 'Put this line first';
  const isLeading = words.slice(0, at).every(isCommand) && !program.settings.strict;
  const message = `In "${shown}", ${reader} reads ${shortened(word.key)} as ${shortened(taker.key)}. ${move}${isLeading ? ', or set strict' : ''}.`;
  return { code: 'command-as-value', message };
}
