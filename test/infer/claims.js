// Holds the inferred types to the library: runs a text, and writes what it did as claims for the compiler to confirm.
import { compile, SpecError } from '../../src/index.js';
import { commandPaths } from '../../src/spec/commands.js';
import { everyElementOf } from '../../src/spec/elements.js';
import { isHelpOrVersion } from '../../src/spec/tree.js';
import { types } from '../../src/tools/index.js';
import { typeCheck } from './consumer.js';
import { commandLinesFor } from './texts.js';

const json = JSON.stringify;
const unionOf = (texts) => texts.map((text) => json(text)).join(' | ') || 'never';

const helpers = `
import type { HandlersOf, Parser } from 'synopt';
export type CommandsOf<Compiled> = Compiled extends Parser<unknown, infer Commands> ? Commands : never;
export type OptionsOf<Compiled> = Compiled extends Parser<unknown, infer _, infer Options> ? Options : never;
export type Result<Each> = Each extends { command: infer Command; args: infer Args } ? { command: Command; args: Args } : never;
type RequiredKeys<Handlers> = { [Key in keyof Handlers]-?: undefined extends Handlers[Key] ? never : Key }[keyof Handlers];
export type NeedsJust<Compiled, Keys> =
  string extends keyof HandlersOf<Compiled> ? true : Same<RequiredKeys<HandlersOf<Compiled>>, Keys>;
`;

/**
 * Checks texts, each { help, config, runs? }. Gives the claims that failed, each with its text, and of the texts that
 * compile the number in all and the number whose type is loose. `write` gives the source code of a text.
 */
export function checkClaims(compiler, texts, write = json) {
  const parsers = texts.map(parserOf);
  const sources = texts.map((text, at) => claimsOn(text, parsers[at], write, at));
  const files = Object.fromEntries(sources.map((source, at) => [`${at}.ts`, source]));
  const { errors } = typeCheck(compiler, { 'helpers.ts': helpers, ...files });
  const failures = [];
  let loose = 0;
  for (const error of errors) {
    const [, at, line] = /^(\d+)\.ts\((\d+)/.exec(error) ?? [];
    const claim = sources[at]?.split('\n')[line - 1];
    if (claim?.startsWith('const precision')) loose++;
    // A faulty text may be refused or have any type, but must not trouble the compiler.
    else if (parsers[at] || !error.includes("type 'Mistake<"))
      failures.push({ ...texts[at], runs: undefined, claim, error });
  }
  return { failures, compiled: parsers.filter(Boolean).length, loose };
}

function parserOf({ help, config }) {
  try {
    return compile(help, config);
  } catch (error) {
    if (error instanceof SpecError || error.message.includes('"stopAt"')) return undefined;
    throw error;
  }
}

function claimsOn({ help, config, runs = [] }, parser, write, seed) {
  const opening = `import { compile } from 'synopt';
import type { CommandsOf, NeedsJust, OptionsOf, Result } from './helpers.js';
declare const text: string;
const parser = compile(${write(help)}, ${json(config)});`;
  if (!parser) return opening;
  // A variable that turns on --help gets past the types, as docs/types.md says.
  const env = everyElementOf(parser.spec).some(({ key, tags }) => isHelpOrVersion(key) && tags.env) ? {} : { X: '1' };
  const given = new Set();
  const defaults = (options) => void given.add(`(${json(options)}) satisfies OptionsOf<typeof parser>;`);
  const generated = commandLinesFor(parser.spec, seed).map((argv, at) => ({
    argv,
    fallbacks: at % 4 ? {} : { env, defaults },
  }));
  const outcomes = [...runs, ...generated]
    .map(({ argv, fallbacks }) => parser.parse(argv, fallbacks))
    .filter(({ kind }) => kind === 'ok');
  const fits = new Set(outcomes.map(({ command, args }) => `(${json({ command, args })}) satisfies Result<Commands>;`));
  const claims = outcomes.slice(0, 1).map(({ args }) => `Same<keyof Commands['args'], ${unionOf(Object.keys(args))}>`);
  claims.push(`NeedsJust<typeof parser, ${unionOf(neededHandlers(parser))}>`);
  // A hole hides a default, which the written types know.
  if (write === json) claims.push('Same<Result<Commands>, Result<ArgsCommands>>', "Same<Commands['args'], Args>");
  return `${opening}
type Commands = CommandsOf<typeof parser>;
${[...fits, ...given].join('\n')}
${claims.map((claim) => `holds<IsLoose<Commands['args']> extends true ? true : ${claim}>();`).join('\n')}
const precision: IsLoose<Commands['args']> = false;
${types(parser, { keys: config.keys })}`;
}

/** Takes away, the longest first, each handler that the parser can do without. */
function neededHandlers(parser) {
  const accepts = (keys) => {
    try {
      return Boolean(parser.command(Object.fromEntries(keys.map((key) => [key, () => {}]))));
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  };
  let keys = [...new Set(parser.spec.usage.flatMap(commandPaths))];
  for (const key of keys.toSorted((a, b) => b.length - a.length)) {
    const fewer = keys.filter((other) => other !== key);
    if (accepts(fewer)) keys = fewer;
  }
  return keys;
}
