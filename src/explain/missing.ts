import type { Tokens } from '../argv/tokens.js';
import { never, type Slack } from '../match/attempt.js';
import { best, progressOf } from '../match/furthest.js';
import { match, type Reading } from '../match/match.js';
import { search } from '../match/search.js';
import { hasWords, isCommandWord, requiredLeaves } from '../spec/tree.js';
import type { Leaf } from '../spec/types.js';
import { listed, oneOf } from '../text.js';
import { commandsIn } from '../values/dictionary.js';
import type { Offers } from '../values/fallbacks.js';
import { disagrees, standsIn } from '../values/stand-ins.js';
import { isHelpLine, withoutHelpLines } from './nearest.js';
import { type Need, needsOf, phrase } from './needs.js';
import { type Finding, givenName, leafName, quoted } from './wording.js';

type Candidate = Reading & { needs: Need[] };

/** Says what more is required. Undefined where none of the lines has a place for all that was typed. */
export function missing(tokens: Tokens, offers: Offers): Finding | undefined {
  const candidates = candidatesFor(tokens, offers);
  if (!candidates[0]) return undefined;
  const command = commandsIn(candidates[0]);
  const subject = command ? `${quoted(command)} needs` : 'Missing';

  // Where the lines part at a command, that is all to ask for now.
  const next = candidates.flatMap((each) => each.needs.find(hasWords) ?? each.needs[0] ?? []);
  const nextLeaves = next.flatMap(requiredLeaves);
  if (nextLeaves.some(isCommandWord) && new Set(next.map((need) => phrase([need]))).size > 1) {
    return {
      code: 'missing',
      lines: candidates.map((each) => each.line),
      keys: nextLeaves.map((leaf) => leaf.key),
      message: `${subject} ${nextLeaves.every(isCommandWord) ? 'a command: ' : ''}${oneOf(nextLeaves.map(leafName), 14)}.`,
    };
  }

  const ways = simplest(candidates);
  const { needs } = ways[0] as Candidate;
  const keys = ways.flatMap((way) => way.needs.flatMap(requiredLeaves)).map((leaf) => leaf.key);
  const subjects = needs.map((need) => {
    const names = [...new Set(need.causes.map((leaf) => causeName(tokens, offers, leaf.key)))].slice(0, 3);
    return names[0] ? `${listed(names, 'and')} ${names[1] ? 'need' : 'needs'}` : subject;
  });
  let message = ways[1]
    ? `${subject} ${ways.map((way) => phrase(way.needs)).join(', or else ')}.`
    : [...new Set(subjects)]
        .map((each) => `${each} ${phrase(needs.filter((_, at) => subjects[at] === each))}.`)
        .join(' ');
  const greedy = tokens.options.findLast(
    (given) => (given.option.form.kind === 'list' || given.option.form.kind === 'optional') && given.value !== true,
  );
  if (greedy && needs.some(hasWords)) message += ` If ${greedy.name} took too much, end its values with '--'.`;
  const variables = keys.flatMap(
    (key) => (key[0] === '-' && !offers.has(key) && tokens.program.slots.get(key)?.tags.env) || [],
  );
  if (variables[0]) message += ` You can also set ${oneOf(variables, 3)}.`;
  return { code: 'missing', lines: ways.map((each) => each.line), keys, message };
}

/** The partial readings that match the most commands, and then the most values from the environment. */
function candidatesFor(tokens: Tokens, offers: Offers): Candidate[] {
  const allowsSurplus = tokens.program.allowUnknown;
  const isMet = (leaf: Leaf | undefined) => leaf?.type === 'option' && standsIn(offers, leaf);
  // A long command line that fits thousands of lines is tried on the first of them only.
  const most = 16 + 5e4 / (1 + tokens.options.length + tokens.words.length);
  const readings: Reading[] = [];
  // To ask for more of an option that is already there is the last resort.
  for (const costOfMore of [never, 2]) {
    const lack: Slack['lack'] = (leaf, isGiven) => (isGiven ? costOfMore : isMet(leaf) ? 0 : 1);
    const slack: Slack = { lack, demands: (node) => disagrees(offers, node), allowsSurplus };
    for (const { line, reached } of progressOf(tokens).toSorted((a, b) => b.commands - a.commands)) {
      const mayFit = readings.length < most && (reached === tokens.words.length || allowsSurplus);
      const reading = mayFit && match(tokens, slack, [line], [search]);
      if (reading) readings.push(reading);
    }
    if (readings[0]) break;
  }
  const byCommands = best(
    withoutHelpLines(readings),
    (each) => each.runs.filter((run) => isCommandWord(run.leaf)).length,
  );
  const byValues = best(
    byCommands,
    (each) => each.takes.filter((take) => isMet(take.leaf as Leaf) && (take.leaf as Leaf).pins).length,
  );
  const hasRivals = tokens.program.spec.usage.filter((line) => !isHelpLine(line)).length > 1;
  return byValues.map((reading) => ({ ...reading, needs: needsOf(reading, isMet, hasRivals) }));
}

/** The three candidates that ask the least, without any that asks for all that another does and more. */
function simplest(candidates: Candidate[]): Candidate[] {
  const kept = new Map<Candidate, string[]>();
  for (const candidate of candidates.toSorted((a, b) => a.needs.length - b.needs.length)) {
    const texts = candidate.needs.map((need) => phrase([need]));
    const isCovered = [...kept.values()].some((others) => others.every((text) => texts.includes(text)));
    if (!isCovered && kept.size < 3) kept.set(candidate, texts);
  }
  return candidates.filter((candidate) => kept.has(candidate));
}

function causeName(tokens: Tokens, offers: Offers, key: string): string {
  const given = tokens.options.find((each) => each.option.key === key);
  const offer = offers.get(key);
  return given
    ? givenName(tokens, given)
    : `${key} (from ${offer?.source === 'env' ? offer.tags.env : 'the defaults'})`;
}
