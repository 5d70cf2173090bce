import { withWords } from '../../argv/tokens.js';
import { overBudget } from '../../match/attempt.js';
import { furthest } from '../../match/furthest.js';
import { partialReading } from '../../match/match.js';
import { route, type Stop, type Unit } from '../../run/route.js';
import type { Element } from '../../spec/types.js';

/** Whether file names belong at the cursor: nowhere, as the whole word, or after `--name=`. */
export type Kind = 'words' | 'files' | 'files-after-equals';

/** No argv can hold this character, so it shows where the word being typed ends up. */
const mark = '\0';

export async function kindAt(unit: Unit, words: readonly string[]): Promise<Kind> {
  const probe = (words.at(-1) ?? '') + mark;
  const stops = await route(unit, [...words.slice(0, -1), probe]);
  const last = stops.at(-1) as Stop;
  const { fault } = last.tokens;
  if (last.tokens.words.at(-1) === probe) return !fault && takesFreeWord(last) ? 'files' : 'words';

  const isMarked = (value: unknown) => typeof value === 'string' && value.endsWith(mark);
  const given = stops.flatMap(({ tokens }) => tokens.options).find(({ value }) => [value].flat().some(isMarked));
  const taker = fault?.isFlag ? undefined : (fault ?? given);
  if (!taker?.option || !isFree(taker.option)) return 'words';
  if (taker.index < last.argv.length - 1) return 'files';
  return /^-[^=]+=/.test(probe) ? 'files-after-equals' : 'words';
}

function takesFreeWord({ program, tokens }: Stop): boolean {
  const before = withWords(tokens, tokens.words.length - 1);
  const lines = program.spec.usage.filter((line) => {
    const { reached, expected } = furthest(before, line);
    const isOpen = expected.some(({ key }) => isFree(program.slots.get(key) as Element));
    return program.allowUnknown || (reached === before.words.length && isOpen);
  });
  try {
    return partialReading(tokens, lines) !== undefined;
  } catch (error) {
    if (error === overBudget) return true;
    throw error;
  }
}

/** A number or a choice is no file. */
function isFree({ type, tags }: Element): boolean {
  return type !== 'command' && !tags.choices && !tags.type;
}
