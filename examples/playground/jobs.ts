// What the page asks of the worker, and what it gets back. The worker keeps each answer small enough to show at once.

import type { Completion } from '../../src/index.js';
import type { Location } from '../../src/spec/types.js';
import type { Adoption } from '../../src/tools/adopt/adopt.js';
import type { State } from './state.js';

export interface Jobs {
  analyse(input: State & { diagramWidth: number }): Analysis;
  /** A job of its own, since it can take far longer than all the rest. */
  type(input: State): string;
  /** `line` is the command line up to the cursor. */
  complete(input: State): Offer[];
  adopt(input: State): Adoption;
}

export type Request = { [Name in keyof Jobs]: { name: Name; input: Parameters<Jobs[Name]>[0] } }[keyof Jobs];

export type Reply<Value> = { kind: 'done'; value: Value } | { kind: 'failed'; message: string };

export interface Analysis {
  problems: Problem[];
  result: Result;
  /** Absent where the text or a setting is faulty. */
  usage?: {
    program: string;
    names: Name[];
    words: Word[];
    diagram: { svg: string; linesLeftOut: number };
  };
}

export interface Problem extends Location {
  severity: 'error' | 'warning';
  message: string;
}

/** A command or a positional in the help text, which only the library can tell from prose. */
export interface Name extends Location {
  length: number;
  role: 'command' | 'value';
}

export interface Word {
  text: string;
  /** What took it, or what is wrong with it. */
  label: string;
  role: 'command' | 'value' | 'option' | 'other' | 'mistake';
}

export interface Result {
  kind: 'dictionary' | 'output' | 'mistake' | 'fault';
  /** A few words on what happened. */
  status: string;
  text: string;
  warnings?: string[];
}

export interface Offer extends Completion {
  /** What to add at the cursor, quoted as the line needs it. */
  ending: string;
}
