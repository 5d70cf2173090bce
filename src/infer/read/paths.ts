// What is kept of a pattern. The types need no tree: only which keys each choice of commands can set.

import type { Times } from '../text.js';

/** The values that one place in a pattern accepts for an option. */
export type Pin<out Key = string, out Values = string> = { key: Key; values: Values };

/**
 * One choice of commands through a pattern, as in src/spec/commands.ts. It is open where any commands may follow its
 * words: after a repeat or an `||`. The words are `string` where there were too many paths to tell apart.
 * Every command line on it sets the required keys, and may set the allowed ones to any value. The key of a shortcut is
 * its lower-case heading in brackets.
 */
export type Path<
  out Words = string,
  out IsOpen = boolean,
  out RequiredKeys = string,
  out Allowed = string,
  out Pins = Pin,
> = {
  words: Words;
  open: IsOpen;
  required: RequiredKeys;
  allowed: Allowed;
  pins: Pins;
};

/** `Count` has a dot for each path. `Repeated` are the keys that one command line can hold twice. */
export type Summary<
  out Paths = Path,
  out Count = string,
  out Keys = string,
  out Positionals = string,
  out Repeated = string,
> = { paths: Paths; count: Count; keys: Keys; positionals: Positionals; repeated: Repeated };

export type Nothing = Summary<Path<'', false, never, never, never>, '.', never, never, never>;

export type CommandLeaf<Key, Words> = Summary<Path<Words, false, Key, Key, never>, '.', Key, never, never>;
export type PositionalLeaf<Key> = Summary<Path<'', false, Key, Key, never>, '.', Key, Key, never>;
export type OptionLeaf<Key> = Summary<Path<'', false, Key, Key, never>, '.', Key, never, never>;
export type PinnedLeaf<Key, Values> = Summary<Path<'', false, Key, never, Pin<Key, Values>>, '.', Key, never, never>;
export type Shortcut<Key> = Summary<Path<'', false, never, Key, never>, '.', Key, never, never>;

export type HelpKey = '-h' | '--help' | '--version';
export type Request = 'help' | 'version';

/**
 * A flag that asks for help or the version also requires marks: one for its own request, and one for either, which
 * is what `-h | --version` has in common.
 */
export type FlagLeaf<Key> = Key extends HelpKey
  ? Summary<
      Path<'', false, Key | MarkOf<Key extends '--version' ? 'version' : 'help'> | EitherMark, Key, never>,
      '.',
      Key,
      never,
      never
    >
  : OptionLeaf<Key>;

type MarkOf<Asked extends Request> = `[ ${Asked} ]`;
type EitherMark = '[ request ]';

/** The paths on which every command line makes one of these requests. */
export type Asking<Paths extends Path, Asked extends Request> = Paths extends unknown
  ? [Paths['required'] & (Request extends Asked ? EitherMark : MarkOf<Asked>)] extends [never]
    ? never
    : Paths
  : never;

/** The other paths. */
export type Returning<Paths extends Path, Asked extends Request> = Paths extends unknown
  ? [Asking<Paths, Asked>] extends [never]
    ? Paths
    : never
  : never;

type Sixteen = '................';
export type TooManyPaths = `${Sixteen}${Sixteen}${Sixteen}${Sixteen}.${string}`;

/** The key of `[OPTIONS]` and the like, which may stand twice in a line without making the options repeat. */
export type AliasKey = '[ ]';

/** `a b` */
type Followed<First extends Summary, Second extends Summary> =
  Times<First['count'], Second['count']> extends infer Count extends string
    ? Summary<
        Count extends TooManyPaths
          ? Join<Merged<First['paths'], string>, Merged<Second['paths'], string>>
          : Join<First['paths'], Second['paths']>,
        Count extends TooManyPaths ? '.' : Count,
        First['keys'] | Second['keys'],
        First['positionals'] | Second['positionals'],
        First['repeated'] | Second['repeated'] | Exclude<First['keys'] & Second['keys'], AliasKey>
      >
    : never;

/** The same, at less cost where the first is empty. */
export type Extended<Run extends Summary, Next extends Summary> = [Run['keys']] extends [never]
  ? Next
  : Followed<Run, Next>;

type Join<First extends Path, Second extends Path> = First extends unknown
  ? Second extends unknown
    ? Path<
        First['open'] extends true ? First['words'] : JoinWords<First['words'], Second['words']>,
        First['open'] extends true ? true : Second['open'],
        First['required'] | Second['required'],
        First['allowed'] | Second['allowed'],
        First['pins'] | Second['pins']
      >
    : never
  : never;

type JoinWords<First extends string, Second extends string> = Second extends ''
  ? First
  : First extends ''
    ? Second
    : string extends First | Second
      ? string
      : `${First} ${Second}`;

/** `a | b`. Of alternatives with no command, only those that ask for help or the version are told from the rest. */
export type Either<First extends Summary, Second extends Summary, Twice extends string = never> = Alternatives<
  First['paths'] | Second['paths'],
  `${First['count']}${Second['count']}`,
  First['keys'] | Second['keys'],
  First['positionals'] | Second['positionals'],
  First['repeated'] | Second['repeated'] | Twice
>;

type Alternatives<Paths extends Path, Count, Keys, Positionals, Repeated> = Paths['words'] extends ''
  ? [Asking<Paths, Request>, Returning<Paths, Request>] extends [never, unknown] | [unknown, never]
    ? Summary<Merged<Paths, ''>, '.', Keys, Positionals, Repeated>
    : Summary<
        Merged<Asking<Paths, Request>, ''> | Merged<Returning<Paths, Request>, ''>,
        '..',
        Keys,
        Positionals,
        Repeated
      >
  : Count extends TooManyPaths
    ? Summary<Merged<Paths, string>, '.', Keys, Positionals, Repeated>
    : Summary<Paths, Count, Keys, Positionals, Repeated>;

/** `[a]` */
export type Optional<Child extends Summary> = Child['paths']['words'] extends ''
  ? Summary<
      Path<'', false, never, Child['paths']['allowed'], Child['paths']['pins']>,
      '.',
      Child['keys'],
      Child['positionals'],
      Child['repeated']
    >
  : Either<Nothing, Child>;

/** `a || b` */
export type Some<First extends Summary, Second extends Summary> = Opened<
  Either<First, Second, Exclude<First['keys'] & Second['keys'], AliasKey>>,
  never
>;

/** `a...` */
export type Repeat<Child extends Summary> = Opened<Child, Child['keys']>;

type Opened<Child extends Summary, Repeated> = Summary<
  OpenPaths<Child['paths'], Child['paths']>,
  Child['count'],
  Child['keys'],
  Child['positionals'],
  Child['repeated'] | Repeated
>;

type OpenPaths<Each extends Path, All extends Path> = Each extends unknown
  ? Path<Each['words'], Each['words'] extends '' ? false : true, Each['required'], All['allowed'], All['pins']>
  : never;

/** One path that stands for several. */
export type Merged<Paths extends Path, Words> = Path<
  Words,
  false,
  RequiredOnAll<Paths>,
  Paths['allowed'],
  Paths['pins']
>;

/** What several functions all accept is the intersection of what each does. */
type RequiredOnAll<Paths extends Path> = (Paths extends unknown ? (key: Paths['required']) => void : never) extends (
  key: infer Shared extends string,
) => void
  ? Shared
  : never;
