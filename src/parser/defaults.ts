// The setting `defaults` as a function, which may read a file that an option names.

import { invalidValue } from '../explain/refusal.js';
import type { CommandLine } from '../match/command-line.js';
import { usesOfCommand } from '../match/progress.js';
import { messageOf } from '../text/prose.js';
import { shortened } from '../text/terminal.js';
import { isThenable } from '../values/converter.js';
import { optionValues } from '../values/dictionary.js';
import { type FallbackSources, findFallbacks } from '../values/fallbacks.js';
import { failed } from './judge.js';
import type { Failed } from './outcome.js';
import type { Program } from './program.js';
import type { Fallbacks } from './settings.js';
import { isObject } from './validate.js';

/** One program's part of a command line. There are several where it leads through modules. */
export interface Part {
  program: Program;
  commandLine: CommandLine;
}

type Resolved = { kind: 'resolved'; sources: FallbackSources } | Failed;

export function withoutDefaultsFunction({ env, defaults }: Fallbacks): FallbackSources {
  return { env, defaults: typeof defaults === 'function' ? undefined : defaults };
}

/** Calls the function once, unless an option cannot be read: that mistake is reported whatever the defaults. */
export function resolveDefaults(fallbacks: Fallbacks, parts: readonly Part[]): Resolved {
  const { env, defaults } = fallbacks;
  const uncalled: Resolved = { kind: 'resolved', sources: withoutDefaultsFunction(fallbacks) };
  const last = parts.at(-1);
  if (typeof defaults !== 'function' || !last) return uncalled;

  let given: Record<string, unknown> = {};
  for (const { program, commandLine } of parts) {
    const candidate = [commandLine.likeliest, ...commandLine.candidates].find(({ tokens }) => !tokens.fault);
    if (!candidate) return uncalled;
    const slots = program.slotsIn(candidate.scope);
    const fromEnv = findFallbacks(slots, candidate.tokens, { env });
    let values = optionValues(candidate.tokens.options, slots, fromEnv);
    // Another command's option is out of place whatever its value, and the match will say so.
    if (values.kind === 'refused') values = optionValues(usesOfCommand(candidate), slots, fromEnv);
    if (values.kind === 'refused') return failed(candidate, invalidValue(values));
    given = { ...given, ...values.value };
  }

  let result: unknown;
  try {
    result = defaults(given);
  } catch (error) {
    return failed(last.commandLine.likeliest, { code: 'invalid-value', message: shortened(messageOf(error), 500) });
  }
  refuseIfAsynchronous(result);
  const found = result ?? undefined;
  if (found === undefined || isObject(found)) return { kind: 'resolved', sources: { env, defaults: found } };
  // It most likely comes from the user's file.
  return failed(last.commandLine.likeliest, {
    code: 'invalid-value',
    message: 'The configuration must be an object, with a value for each name.',
  });
}

function refuseIfAsynchronous(result: unknown): void {
  if (!isThenable(result)) return;
  // Nobody will wait for it, and a rejection that nobody handles would end the process.
  Promise.resolve(result).catch(() => {});
  throw new TypeError('The function "defaults" is asynchronous. It must return its object at once.');
}
