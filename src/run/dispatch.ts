import type { Tokens } from '../argv/tokens.js';
import { helpCommand, scopedHelp, sectionsFor } from '../explain/help.js';
import { nearestLines } from '../explain/nearest.js';
import { judge } from '../parse.js';
import type { LooseArgs, NotOk, Ok } from '../parser/outcome.js';
import type { Fallbacks, RunConfig } from '../parser/settings.js';
import type { Program } from '../program.js';
import { isBranch, isCommandWord, keysOf, leavesOf } from '../spec/tree.js';
import type { Branch, Pattern } from '../spec/types.js';
import { withDetails } from '../values/details.js';
import type { Filled } from '../values/dictionary.js';
import { type Context, type Handler, handlerKey, noHandler } from './handlers.js';
import { argvOf, fallbacksOf } from './process.js';
import { report, reportOwn } from './report.js';
import { route, type Stop, type Unit } from './route.js';

/** Calls the handler that a command line names, and returns what it returns. */
export async function dispatch(root: Unit, config: RunConfig): Promise<unknown> {
  const argv = argvOf(config);
  const ending = { exit: config.exit, errorStatus: root.program.errorStatus };
  const stops = await route(root, argv);
  const last = stops.at(-1) as Stop;
  const asked = requested(stops);
  if (asked) return report(last.program, asked, ending, false);

  const fallbacks = fallbacksOf(config);
  let parent: LooseArgs = {};
  let matched: Ok | undefined;
  for (const stop of stops) {
    parent = { ...parent, ...matched?.args };
    const result = stop === last ? judge(stop.tokens, fallbacks) : judgeParent(stop, fallbacks);
    const outcome = withDetails(stop.tokens, result);
    if (stop === last && isHelpCommand(stop, outcome))
      return report(stop.program, await helpOn(root, argv, stop), ending, false);
    if (outcome.kind !== 'ok') return report(stop.program, outcome, ending, stop.argv.length === 0);
    matched = outcome;
  }

  const { args, command } = matched as Ok;
  const key = handlerKey(last.handlers, command);
  const handler = key === undefined ? undefined : last.handlers[key];
  if (typeof handler !== 'function') throw noHandler([command]);
  const error = (message: string) => reportOwn(last.program, message, usageNear(last), ending);
  // The outcome itself is the context, so that its getters stay unread until a handler wants them.
  const context: Context = Object.assign(matched as Ok, { parent, error });
  return (handler as Handler)(args, context);
}

function requested(stops: Stop[]): NotOk | undefined {
  const last = stops.at(-1) as Stop;
  if (last.program.help && stops.some(({ tokens }) => tokens.asksHelp))
    return { kind: 'help', text: helpText(stops, last.tokens) };
  const version = stops.findLast(({ program }) => program.version)?.program.version;
  const ownsVersion = !last.program.version && last.tokens.options.some(({ name }) => name === '--version');
  return version !== undefined && !ownsVersion && stops.some(({ tokens }) => tokens.asksVersion)
    ? { kind: 'version', text: version }
    : undefined;
}

/** The help on the last stop's command, then the options that it takes over from above. */
export function helpText(stops: Pick<Stop, 'program' | 'onward'>[], topic: Tokens): string {
  const { spellings } = (stops.at(-1) as Stop).program;
  const inherited = stops.slice(0, -1).map(({ program, onward }) => {
    const keys = new Set(onward.flatMap(({ pattern }) => [...keysOf(pattern)]));
    const options = program.spec.options.filter(({ key }) => keys.has(key) && !spellings.has(key));
    const heading = `Options of ${program.spec.program}`;
    return sectionsFor(
      options.map((option) => ({ ...option, descriptions: option.descriptions.map((each) => ({ ...each, heading })) })),
      [],
    );
  });
  return scopedHelp(topic) + inherited.join('');
}

/** `help` is a word like any other where the text has its own use for it. */
function isHelpCommand({ program, tokens, handlers }: Stop, outcome: Ok | NotOk): boolean {
  if (!program.help || tokens.words[0] !== 'help' || program.spec.commands.length === 0) return false;
  const isDeclared = outcome.kind === 'ok' && /^help( |$)/.test(outcome.command);
  return !Object.hasOwn(handlers, 'help') && (outcome.kind !== 'ok' || isDeclared);
}

async function helpOn(root: Unit, argv: readonly string[], asking: Stop): Promise<NotOk> {
  const at = argv.length - asking.argv.length + (asking.tokens.wordIndexes[0] as number);
  const stops = await route(root, argv.toSpliced(at, 1));
  const { tokens } = stops.at(-1) as Stop;
  const answer = helpCommand({
    ...tokens,
    words: ['help', ...tokens.words],
    wordIndexes: [at, ...tokens.wordIndexes],
  });
  return answer.kind === 'error' ? answer : { kind: 'help', text: helpText(stops, tokens) };
}

function judgeParent(stop: Stop, fallbacks: Fallbacks): Filled | NotOk {
  const outcome = judge({ ...stop.tokens, program: upToModule(stop) }, fallbacks);
  // Only the whole usage can tell where a misplaced option belongs.
  const whole =
    outcome.kind === 'error' && outcome.error.code === 'unknown-option'
      ? judge({ ...stop.tokens, program: stop.program }, fallbacks)
      : outcome;
  return whole.kind === 'error' ? whole : outcome;
}

/** The program as far as the module's name: the positionals after it, such as `<args>...`, are the module's. */
function upToModule({ program, onward }: Stop): Program {
  const usage = onward.map((line) => {
    const { children } = line.pattern;
    const end = children.findLastIndex((node) => leavesOf(node).some(isCommandWord));
    const optional = (node: Pattern): Branch => ({ type: 'optional', children: [node], location: node.location });
    const isArgument = (node: Pattern): boolean =>
      isBranch(node) ? node.children.every(isArgument) : node.type === 'positional';
    return {
      ...line,
      pattern: {
        ...line.pattern,
        children: children.map((node, at) => (at > end && isArgument(node) ? optional(node) : node)),
      },
    };
  });
  return { ...program, spec: { ...program.spec, usage } };
}

function usageNear({ tokens }: Stop): string[] {
  return nearestLines(tokens).map(({ text }) => text);
}
