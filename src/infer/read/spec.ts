// What reading a help text gives: the counterpart of the Spec in src/spec/types.ts.

import type { WordEntry } from './entries.js';
import type { OptionSpec } from './options.js';
import type { Path, Summary } from './paths.js';

/** `Lines` is a union with a member for each usage line. `Count` has a dot for each of their paths. */
export type Spec<
  out Lines = Summary<ScopedPath>,
  out Count = string,
  out Table = OptionSpec,
  out Described = WordEntry,
> = {
  lines: Lines;
  count: Count;
  options: Table;
  words: Described;
};

/** The titles of a line's own sections, in lower case. The one with the strongest claim comes first. */
export type Scope = string[];

/** A path with the sections that belong to its line. */
export type ScopedPath<Each = Path, Own = Scope> = Each & { scope: Own };
