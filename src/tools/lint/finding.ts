import type { Location } from '../../spec/types.js';

export interface Finding extends Location {
  readonly code:
    | 'faulty-text'
    | 'foreign-style'
    | 'unreachable-option'
    | 'ambiguous-name'
    | 'late-option'
    | 'one-space'
    | 'stray-remark'
    | 'variable-name'
    | 'unbound-value'
    | 'ungrouped-choices'
    | 'unknown-section'
    | 'value-as-command'
    | 'command-as-value'
    | 'ignored-alias'
    | 'ignored-default'
    | 'spaced-default'
    | 'ignored-tag'
    | 'impossible-choice'
    | 'idle-dots'
    // A line that an earlier one shadows. It has nothing to do with the tag [hidden].
    | 'hidden-line'
    | 'unchecked';
  /** The problem, then the fix. */
  readonly message: string;
}

/** A finding that has no place yet. */
export type Problem = Pick<Finding, 'code' | 'message'>;
