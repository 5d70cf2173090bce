import { nearestLines } from '../explain/nearest.js';
import { startsWithHelp } from '../help/topic.js';
import { onlyCandidate } from '../match/command-line.js';
import { withVisibleLines } from '../match/visible.js';
import { resolveDefaults, withoutDefaultsFunction } from '../parser/defaults.js';
import { judge } from '../parser/judge.js';
import type { Failed, NotOk, Ok } from '../parser/outcome.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import { startsWithPath } from '../spec/commands.js';
import type { FallbackSources } from '../values/fallbacks.js';
import { withdraw } from './contenders.js';
import { type Context, handlerFor, type Runnable } from './handlers.js';
import { helpAt, helpCommand } from './help.js';
import { mergeParents, type Parent } from './parents.js';
import { argvOf, fallbacksOf } from './process.js';
import { report, reportOwn } from './report.js';
import { type Route, route, type Stop } from './route.js';

/** Calls the handler that a command line names, and returns what it returns. */
export async function dispatch(
  root: Runnable,
  config: RunConfig,
  warn: (warnings: string[]) => void,
): Promise<unknown> {
  withdraw(root.handlers);
  const argv = argvOf(config);
  const fallbacks = fallbacksOf(config);
  const ending = { exit: config.exit, errorStatus: root.program.config.errorStatus };
  const end = (stop: Stop, outcome: NotOk) => report(stop.program, outcome, ending, stop.argv);
  const way = await route(root, argv);
  const { above, last } = way;
  const request = requestIn(way) ?? (isHelpCommand(last, fallbacks) ? await helpCommand(root, argv, last) : undefined);
  if (request) return end(last, request);

  const resolved = resolveDefaults(fallbacks, [...above, last]);
  if (resolved.kind === 'error') return end(last, resolved);
  const parents: Parent[] = [];
  const warnings: string[] = [];
  for (const stop of above) {
    const outcome = judgeParent(stop, resolved.sources);
    if (outcome.kind === 'error') return end(stop, outcome);
    parents.push({ args: outcome.args, slots: stop.program.slotsIn(stop.commandLine.likeliest.scope) });
    warnings.push(...outcome.warnings);
  }
  const outcome = judge(last.program, last.commandLine, resolved.sources);
  if (outcome.kind === 'error') return end(last, outcome);

  const error = (message: string) => reportOwn(last.program, message, usageNear(last), ending);
  const handler = handlerFor(last.handlers, outcome.command);
  if (!handler) {
    // A line such as `prog --help | --version` needs no handler, even where the settings do not answer it.
    if (last.commandLine.likeliest.tokens.asksVersion)
      return error(`${last.program.spec.program} has no version number to show.`);
    return end(last, { kind: 'help', text: helpAt(way) });
  }
  // The outcome itself is the context, so that its getters stay unread until a handler wants them.
  const context: Context = Object.assign(outcome, {
    parent: mergeParents(parents),
    error,
    warnings: [...warnings, ...outcome.warnings],
  });
  warn(context.warnings);
  return handler(outcome.args, context);
}

function requestIn(way: Route): NotOk | undefined {
  const { program, commandLine } = way.last;
  const stops = [...way.above, way.last];
  const allTokens = stops.map((stop) => stop.commandLine.likeliest.tokens);
  if (program.settings.hasHelp && allTokens.some(({ asksHelp }) => asksHelp))
    return { kind: 'help', text: helpAt(way) };
  const version = stops.findLast((stop) => stop.program.version !== undefined)?.program.version;
  const ownsVersion =
    program.version === undefined && commandLine.likeliest.tokens.options.some(({ name }) => name === '--version');
  if (version === undefined || ownsVersion || !allTokens.some(({ asksVersion }) => asksVersion)) return undefined;
  return { kind: 'version', text: version };
}

/** `help` is a word like any other where the program has its own use for it. */
function isHelpCommand({ program, commandLine, handlers }: Stop, fallbacks: Fallbacks): boolean {
  if (!program.settings.hasHelp || !startsWithHelp(commandLine.likeliest) || Object.hasOwn(handlers, 'help'))
    return false;
  const outcome = judge(program, commandLine, withoutDefaultsFunction(fallbacks));
  return outcome.kind === 'error' || startsWithPath(outcome.command, 'help');
}

function judgeParent({ program, commandLine }: Stop, sources: FallbackSources): Ok | Failed {
  const outcome = judge(program, commandLine, sources);
  if (outcome.kind === 'ok' || outcome.error.code !== 'unknown-option') return outcome;
  // Only the whole usage can tell where a misplaced option belongs.
  const whole = judge(program, onlyCandidate({ ...commandLine.likeliest, lines: program.spec.usage }), sources);
  return whole.kind === 'error' ? whole : outcome;
}

function usageNear({ commandLine }: Stop): string[] {
  return nearestLines(withVisibleLines(commandLine.likeliest)).map(({ text }) => text);
}
