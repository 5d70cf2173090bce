// The way of one command line, once it is tokens: a reading and its dictionary, or else an explanation.

import type { Tokens } from './argv/tokens.js';
import { explain } from './explain/explain.js';
import { helpCommand, scopedHelp } from './explain/help.js';
import { errorOutcome, type Finding } from './explain/wording.js';
import { never, type Slack } from './match/attempt.js';
import { match, type Reading } from './match/match.js';
import type { NotOk } from './parser/outcome.js';
import type { Fallbacks } from './parser/settings.js';
import { dictionary, type Filled } from './values/dictionary.js';
import { type Offers, offersFor } from './values/fallbacks.js';
import { disagrees, standsIn } from './values/stand-ins.js';

export function parse(tokens: Tokens, fallbacks: Fallbacks): Filled | NotOk {
  const { help, version, spec } = tokens.program;
  if (help && tokens.asksHelp) return { kind: 'help', text: help === 'scoped' ? scopedHelp(tokens) : spec.text };
  if (version && tokens.asksVersion) return { kind: 'version', text: version };
  const result = judge(tokens, fallbacks);
  const isHelpCommand = help === 'scoped' && result.kind === 'error' && tokens.words[0] === 'help' && spec.commands[0];
  return isHelpCommand ? helpCommand(tokens) : result;
}

export function judge(tokens: Tokens, fallbacks: Fallbacks): Filled | NotOk {
  const offers: Offers = fallbacks.env || fallbacks.defaults ? offersFor(tokens, fallbacks) : new Map();
  try {
    const reading =
      !tokens.fault && (read(tokens, offers, false) ?? (tokens.program.allowUnknown && read(tokens, offers, true)));
    return reading ? dictionary(reading, offers) : errorOutcome(tokens, explain(tokens, offers));
  } catch (error) {
    // A refused value, or the end of the matcher's budget, is thrown from where it is met.
    if (error instanceof Error) throw error;
    return errorOutcome(tokens, error as Finding);
  }
}

/** A reading that needs no stand-in wins, and then one that needs only the environment. */
function read(tokens: Tokens, offers: Offers, allowsSurplus: boolean): Reading | undefined {
  if (!offers.size) return match(tokens, { allowsSurplus });
  const allowing = (...sources: unknown[]) => {
    const lack: Slack['lack'] = (leaf) =>
      leaf.type === 'option' && standsIn(offers, leaf) && sources.includes(offers.get(leaf.key)?.source) ? 0 : never;
    return match(tokens, { lack, demands: (node) => disagrees(offers, node), allowsSurplus });
  };
  return allowing() ?? allowing('env') ?? allowing('env', 'defaults');
}
