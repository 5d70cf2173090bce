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
};

/** One way through the usage: its command words, its dictionary, and whether `run` needs a handler for just it. */
export type Route<Args = unknown, Command = string, NeedsHandler = boolean> = {
  command: Command;
  args: Args;
  needsHandler: NeedsHandler;
};

export type ErrorCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'unknown-command'
  | 'missing'
  | 'conflict'
  | 'repeated'
  | 'unexpected-argument'
  | 'too-complex';

/** A mistake in the command line. */
export interface UsageError {
  code: ErrorCode;
  /** A sentence or two, with any suggestion and without the usage. */
  message: string;
  /** The place in argv of the word at fault, where there is one. */
  index?: number;
  /** The keys concerned, as the help text spells them: those that are missing, in conflict or wrongly given. */
  keys: string[];
  /** What the user may have meant. */
  suggestions: string[];
  /** The usage lines that the user was nearest to. */
  usage: string[];
}

export type NotOk =
  { kind: 'help'; text: string } | { kind: 'version'; text: string } | { kind: 'error'; error: UsageError };

export type Outcome<Args = LooseArgs, Command extends string = string> = Ok<Args, Command> | NotOk;

export interface Completion {
  value: string;
  description: string;
}
