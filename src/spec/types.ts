// The Spec: a help text as plain, read-only data. All that follows `read/` works from this alone.
// It is public, and built modules store it, so its unions keep the tag `type` where they were released with it.

import type { TagName, Tags } from './tags.js';

/** A place in the help text as its author wrote it. Both numbers start at 1. */
export interface Location {
  readonly line: number;
  readonly column: number;
}

/** One place of a command, a positional or an option in a pattern. The separator `--` is a command. */
export interface Leaf {
  readonly type: 'command' | 'positional' | 'option';
  readonly key: string;
  /** The other words that stand for a command. */
  readonly aliases?: readonly string[];
  /** What the text says of a command here, where its word is another command elsewhere: `env list`, `user list`. */
  readonly described?: Described;
  /** The values that this place accepts, as in `--mode=(a|b)`. */
  readonly pins?: readonly string[];
  /** Whether it also accepts no value, as in `--mode[=(a|b)]`. */
  readonly mayBeBare?: boolean;
  readonly location: Location;
}

/** `[options]` or `[push options]`: any of these options, each optional. */
export interface Shortcut {
  readonly type: 'shortcut';
  readonly keys: readonly string[];
  /** The section that it names, in lower case: `'push options'`. */
  readonly section?: string;
  readonly location: Location;
}

/** `a b`, `[a b]`, `a | b`, `a || b` or `a...`. A repeat has one child. */
export interface Branch {
  readonly type: 'sequence' | 'optional' | 'choice' | 'some' | 'repeat';
  readonly children: readonly Pattern[];
  readonly location: Location;
}

export type Pattern = Leaf | Shortcut | Branch;

export interface UsageLine {
  readonly pattern: Branch;
  /** The author's text from the program's name on, less what is hidden. Wrapped lines are indented relative to the name. */
  readonly text: string;
  /** Whether it requires something hidden, and so is left out of the help. */
  readonly hidden?: boolean;
  /** Where its own options stand in the Spec's `scopes`, if it has any. */
  readonly scope?: number;
  readonly location: Location;
}

/** A tag as it stands in a description. */
export interface WrittenTag {
  readonly name: TagName;
  /** What follows the colon, on one line. */
  readonly value: string;
  /** Offsets into the description's `source`, with the brackets. */
  readonly start: number;
  readonly end: number;
  readonly location: Location;
}

/** One entry of the help text that describes an option, an argument or a command. */
export interface Description {
  /** The heading above it, without the colon, or `''`. */
  readonly heading: string;
  /** The prose after the names, tags included, on one line. */
  readonly text: string;
  /** The whole entry as written, with its indentation. */
  readonly source: string;
  /** Where in `source` the names end and the prose starts. */
  readonly proseStart: number;
  readonly tags: readonly WrittenTag[];
  readonly location: Location;
}

/**
 * What follows an option's name: nothing (`flag`), `<x>` (`one`), `[=<x>]` (`attached`), `[<x>]` (`optional`),
 * `<x> <y>` (`tuple`), `<x> [<x>...]` (`list`), or all the rest of argv (`rest`, from the setting `stopAt`).
 */
export interface ValueForm {
  readonly kind: 'flag' | 'one' | 'attached' | 'optional' | 'tuple' | 'list' | 'rest';
  /** How many words it needs at least. */
  readonly min: number;
  readonly placeholder: string;
}

export interface Described {
  readonly tags: Tags;
  /** The first is the one to show. */
  readonly descriptions: readonly Description[];
}

interface ElementBase extends Described {
  readonly key: string;
  /** Whether a command line may hold it more than once. */
  readonly repeats: boolean;
  readonly location: Location;
}

export interface WordSpec extends ElementBase {
  readonly type: 'command' | 'positional';
  /** The other words that stand for a command. */
  readonly aliases?: readonly string[];
}

/** A name that is read otherwise than its option's other names, as `--no-cache` is. */
export interface SpecialName {
  readonly name: string;
  readonly form: ValueForm;
  /** The value when none is typed. */
  readonly implied: boolean | string;
}

export interface OptionSpec extends ElementBase {
  readonly type: 'option';
  /** Every name that can be typed, `--no-` forms included. */
  readonly names: readonly string[];
  readonly specialNames: readonly SpecialName[];
  /** Its keys in the dictionary: `key`, then any other long names. None where no pattern reaches it. */
  readonly keys: readonly string[];
  readonly form: ValueForm;
  readonly negatable: boolean;
  /** Whether its description lets it be given many times wherever it may be given once. */
  readonly repeatable: boolean;
  /** The values that any line pins. */
  readonly pins?: readonly string[];
  /** The section that describes it, in lower case, if that section belongs to some usage line. */
  readonly section?: string;
}

export type Element = WordSpec | OptionSpec;

/** One piece of the printed help. A `text` keeps its indentation. */
export type LayoutItem =
  | { readonly kind: 'blank' | 'usage' }
  | { readonly kind: 'prose'; readonly text: string }
  /** A line that ends in a colon, or a few words with a capital. */
  | { readonly kind: 'heading'; readonly text: string; readonly title: string }
  /** It has a `title` where its heading stands on the same line. */
  | {
      readonly kind: 'entry';
      readonly of: Element['type'];
      readonly description: Description;
      readonly title?: string;
    };

/** A compiled help text, as plain read-only data. */
export interface Spec {
  readonly program: string;
  /** The help as it is printed. */
  readonly text: string;
  /** The same, cut into pieces, for documents and terminals. */
  readonly layout: readonly LayoutItem[];
  readonly usage: readonly UsageLine[];
  readonly commands: readonly WordSpec[];
  readonly positionals: readonly WordSpec[];
  readonly options: readonly OptionSpec[];
  /** Options as the sections of some lines describe them. On those lines they replace `options` of the same key. */
  readonly scopes: readonly { readonly options: readonly OptionSpec[] }[];
}
