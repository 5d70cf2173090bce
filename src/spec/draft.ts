import type { Entry } from './entries.js';
import type { Source } from './source.js';
import type { OptionSpec, ValueForm, WordSpec } from './types.js';

// While a help text is being read, later lines still add to what earlier ones declared.
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] extends readonly (infer Member)[] ? Member[] : T[Key] };
export type OptionDraft = Draft<OptionSpec>;
export type WordDraft = Draft<WordSpec>;

/** A help text, and what is known of it so far. */
export interface Reader extends Source {
  entries: Entry[];
  /** By key: first the options that it describes, then those that only its patterns name. */
  options: Map<string, OptionDraft>;
  spellings: Spellings;
  /** By a heading such as "push options", in lower case, the keys of the options under it. */
  sections: Map<string, string[]>;
  /** The keys of `[options]`, which are known only once every pattern is read. */
  unreached: string[];
  /** Whether a pattern has `[options]`, or what stands for it. */
  hasShortcut?: boolean;

  /** The options with a place that takes any value. */
  unpinned: Set<string>;
  /** By key, the values that any line pins. */
  pinned: Map<string, Set<string>>;
  /** The words that are described under `positional arguments:`. */
  barePositionals: Set<unknown>;
}

/** What typing one name of an option means. */
export interface Spelling {
  name: string;
  option: OptionSpec;
  /** The option's own form, unless this name differs: `--no-x` takes no value. */
  form: ValueForm;
  /** The value when none is typed. */
  implied: boolean | string;
  /** Another option that claims the same short name. */
  rival?: OptionSpec;
}

export type Spellings = Map<string, Spelling>;

export const flagForm: ValueForm = { kind: 'flag', min: 0, placeholder: '' };

export function hasOptionalValue(form: ValueForm): boolean {
  return form.kind === 'attached' || form.kind === 'optional';
}

export function takesList(form: ValueForm): boolean {
  return form.kind === 'list' || form.kind === 'rest';
}
