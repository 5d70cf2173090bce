import type { UsageError } from '../explain/mistake.js';

export type { Completion } from '../complete/offers.js';
export type { ErrorCode, UsageError } from '../explain/mistake.js';

/** What a key can hold, unless the setting `values` converts it. */
export type Value = boolean | number | string | null | (boolean | number | string | (number | string)[])[];

/** The dictionary of a help text whose keys the compiler does not know. */
export type LooseArgs = Record<string, Value>;

export type ValueSource = 'argv' | 'env' | 'defaults' | 'default';

/** One command, positional or option as it stood in argv. */
export type Match = {
  key: string;
  value: unknown;
  /** Its place in argv. */
  index: number;
};

// An alias, not an interface: a user's declaration file can then spell it out without importing it.
export type Ok<Args = LooseArgs, Command extends string = string> = {
  kind: 'ok';
  args: Args;
  /** The command words matched, joined by spaces. */
  command: Command;
  /** By key, where the value came from. A key that nothing gave a value has no entry. */
  readonly sources: Record<string, ValueSource>;
  /** All that was typed, in order. */
  readonly matches: Match[];
  /** What `allowUnknown` left over. */
  rest: string[];
  /** A sentence for each deprecated command or option that was typed. */
  warnings: string[];
};

/** One way through the usage: its command words, its dictionary, and whether `run` needs a handler for just it. */
export type Route<Args = unknown, Command = string, NeedsHandler = boolean> = {
  command: Command;
  args: Args;
  needsHandler: NeedsHandler;
};

export type Failed = { kind: 'error'; error: UsageError };

export type NotOk = { kind: 'help'; text: string } | { kind: 'version'; text: string } | Failed;

export type Outcome<Args = LooseArgs, Command extends string = string> = Ok<Args, Command> | NotOk;
