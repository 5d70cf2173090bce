// What can stand in the place of the last word of a command line.

import { nameIn } from '../argv/names.js';
import type { OptionUse } from '../argv/tokens.js';
import { withinBudget } from '../match/budget.js';
import { type Candidate, type Rules, readInEachScope, readInScope } from '../match/command-line.js';
import { wordsReached } from '../match/progress.js';
import { withVisibleLines } from '../match/visible.js';
import { isOwnOption } from '../spec/scope.js';
import type { OptionSpec } from '../spec/types.js';
import { fitting, type Offer, offerNames, offerValues, offerWords, probe } from './offers.js';

/** `above` is what was typed for the programs whose options a module takes over. */
export function complete(rules: Rules, words: readonly string[], above: Candidate[] = []): Offer {
  const [before, current] = [words.slice(0, -1), words.at(-1) ?? ''];
  const result = withinBudget(() => {
    const all = [...readInEachScope(rules, rules.spec.usage, before, above.at(-1)?.scope.spellings).values()];
    const whole = all.filter((candidate) => wordsReached(candidate) === candidate.tokens.words.length);
    const candidates = (whole.length > 0 ? whole : all.slice(0, 1)).map(withVisibleLines);
    return candidates.flatMap((candidate) =>
      candidate.lines.length > 0 ? offersIn(candidate, before, current, above) : [],
    );
  });
  const offers = result.kind === 'done' ? result.value : [];
  return {
    completions: fitting(
      offers.flatMap(({ completions }) => completions),
      current,
    ),
    takers: offers.flatMap(({ takers }) => takers),
  };
}

function offersIn(candidate: Candidate, before: readonly string[], current: string, above: Candidate[]): Offer[] {
  const { rules, lines, scope, tokens } = candidate;
  const read = (argv: string[]) => readInScope(rules, lines, argv, above.at(-1)?.scope.spellings);
  const valuesOf = (option: OptionSpec, uses: OptionUse[], prefix: string) => {
    const owner = above.find((each) => isOwnOption(each.scope, option)) ?? withOwnUses(candidate, uses);
    return [offerValues(owner, option, prefix, current)];
  };

  const waiting = waitingOption(read([...before, current[0] === '-' ? `-${probe}` : probe]), candidate);
  if (tokens.fault && !(tokens.fault.kind === 'missing-value' && tokens.fault.option === waiting?.option)) return [];
  if (waiting) return valuesOf(waiting.option, waiting.earlier, '');
  if (!tokens.optionsEnded && current[0] === '-' && nameIn(current) !== current) {
    const prefix = `${nameIn(current)}=`;
    const option = read([`${prefix}x`]).tokens.options.at(-1)?.option;
    return option ? valuesOf(option, tokens.options, prefix) : [];
  }

  const own = withOwnUses(candidate, tokens.options);
  const words = offerWords(own, current, (word) => withOwnUses(read([...before, word]), tokens.options));
  const mayBeOption = !tokens.optionsEnded && (current === '' || current[0] === '-');
  if (mayBeOption && current !== '') words.takers = [];
  return mayBeOption ? [words, ...[own, ...above].map((each) => offerNames(each, scope.spellings, current))] : [words];
}

/** Reading the probe as one more word shows whether an option would take that as its value. */
function waitingOption(
  { tokens: probed }: Candidate,
  { tokens }: Candidate,
): { option: OptionSpec; earlier: OptionUse[] } | undefined {
  const last = probed.options.at(-1);
  if (last && String(last.value).endsWith(probe)) return { option: last.option, earlier: probed.options.slice(0, -1) };
  return probed.fault?.kind === 'missing-value' ? { option: probed.fault.option, earlier: tokens.options } : undefined;
}

/** Inherited options are judged by the program that owns them. */
function withOwnUses(candidate: Candidate, uses: OptionUse[]): Candidate {
  const options = uses.filter(({ option }) => isOwnOption(candidate.scope, option));
  return { ...candidate, tokens: { ...candidate.tokens, options } };
}
