// What two parsers make of one command line.

import type { Outcome, UsageError } from '../../index.js';
import { listed } from '../../text/prose.js';
import { shortened } from '../../text/terminal.js';
import type { Trial } from './typing.js';

export type ChangeKind = 'refused' | 'changed' | 'abbreviation' | 'deprecated' | 'added';

/** One way in which the outcomes differ. Many command lines may show it, and they have the same `cause`. */
export interface Difference {
  kind: ChangeKind;
  cause: string;
  message: string;
}

type Accepted = Exclude<Outcome, { kind: 'error' }>;
type Parsed = Extract<Outcome, { kind: 'ok' }>;

const mostKeysShown = 3;

interface Knowledge {
  /** Tells an option's name in the old version from an abbreviation. */
  isName(word: string): boolean;
  /** The keys whose default one of the texts does not give. */
  unknownDefaults: ReadonlySet<string>;
}

export function differencesOf(
  trial: Trial,
  before: Outcome,
  after: Outcome,
  { isName, unknownDefaults }: Knowledge,
): Difference[] {
  if (before.kind === 'error') {
    return after.kind === 'error' ? [] : [{ kind: 'added', cause: causeOf(before.error, trial, after), message: '' }];
  }
  if (after.kind === 'error') {
    const { error } = after;
    const kind = error.code === 'ambiguous-option' && !isName(culpritOf(error, trial)) ? 'abbreviation' : 'refused';
    return [{ kind, cause: causeOf(error, trial, before), message: error.message }];
  }
  if (before.kind === 'ok' && after.kind === 'ok') {
    const isNewVariable = trial.env && !readsVariable(before);
    if (isNewVariable)
      return readsVariable(after) ? [{ kind: 'added', cause: Object.keys(trial.env ?? {}).join(), message: '' }] : [];
    const warnings = before.warnings.length < after.warnings.length ? after.warnings : [];
    const deprecations = warnings
      .filter((warning) => !before.warnings.includes(warning))
      .map((message): Difference => ({ kind: 'deprecated', cause: message, message }));
    return [...changedKeys(trial, before, after, unknownDefaults), ...deprecations];
  }
  if (before.kind === after.kind) return [];
  const message = after.kind === 'ok' ? 'It no longer asks for help.' : 'It now asks for help.';
  return [{ kind: 'changed', cause: message, message }];
}

function readsVariable({ sources }: Parsed): boolean {
  return Object.values(sources).includes('env');
}

function culpritOf({ index }: UsageError, { argv }: Trial): string {
  return (index === undefined ? undefined : argv[index]?.split('=')[0]) ?? '';
}

function causeOf(error: UsageError, trial: Trial, accepted: Accepted): string {
  const { code, keys, message, usage } = error;
  const culprit = accepted.kind === 'ok' ? accepted.matches.find(({ index }) => index === error.index) : undefined;
  switch (code) {
    case 'unknown-option':
    case 'ambiguous-option':
      // A short name may have its value attached.
      return [code, culpritOf(error, trial).replace(/^(-[^-]).*/, '$1')].join();
    case 'missing-value':
    case 'unexpected-value':
      return [code, keys].join();
    case 'invalid-value': {
      const isListed = keys.some((key) => trial.line.scope.elements.get(key)?.tags.choices);
      return isListed || trial.topic ? message : message.replace(/'.*'/, '');
    }
    case 'unknown-command':
      return [code, trial.line.path, culprit?.value === true ? culpritOf(error, trial) : culprit?.key].join();
    default:
      return [code, usage, trial.line.path, keys.toSorted(), keys.length > 0 ? '' : culprit?.key].join();
  }
}

function changedKeys(
  { line, topic, isFarFetched }: Trial,
  before: Parsed,
  after: Parsed,
  unknownDefaults: ReadonlySet<string>,
): Difference[] {
  const isKnown = (key: string) => !unknownDefaults.has(key) || isGiven(before, key) || isGiven(after, key);
  const keys = Object.keys(before.args).filter((key) => !isSame(before.args[key], after.args[key]) && isKnown(key));
  if (keys.length === 0) return [];
  const given = keys.filter((key) => isGiven(before, key));
  const heirs = Object.keys(after.sources).filter((key) => isGiven(after, key) && !isGiven(before, key));
  const isKey = (key: string) => Object.hasOwn(after.args, key);
  const sentence = (key: string) =>
    `${key} was ${shown(before.args[key])} and ${isKey(key) ? `is now ${shown(after.args[key])}` : 'is no longer a key'}.`;

  // Words that go to other keys are one change, however many keys it touches.
  if (given.length > 0 && heirs.length > 0) {
    const now = heirs.slice(0, mostKeysShown).map((key) => `${key} is ${shown(after.args[key])}`);
    const message = [...given.slice(0, mostKeysShown).map(sentence), `Now ${listed(now, 'and')}.`].join(' ');
    return [{ kind: 'changed', cause: `${given} to ${heirs}`, message }];
  }
  const ownerOf = (key: string) => {
    const element = line.scope.elements.get(key);
    return element?.type === 'option' ? element.section : undefined;
  };
  // A key that was not typed is best shown on a line that could have taken it.
  const isSharedDefault = (key: string) =>
    [before, after].some(({ sources }) => sources[key] === 'default') && !ownerOf(key);
  const matters = (key: string) => line.places.has(key) || (isFarFetched && isSharedDefault(key));
  // A probe is about what it types. The defaults show on the lines that leave them out.
  return (topic && given.length > 0 ? given : keys)
    .filter((key) => isGiven(before, key) || (isKey(key) && matters(key)))
    .map((key) => {
      const cause = [key, ownerOf(key), isGiven(before, key) && before.sources[key]].join();
      return { kind: 'changed', cause, message: sentence(key) };
    });
}

function isGiven({ sources }: Parsed, key: string): boolean {
  return sources[key] === 'argv' || sources[key] === 'env';
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b));
}

function shown(value: unknown): string {
  return shortened(JSON.stringify(value));
}
