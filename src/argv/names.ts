// What one word of argv names.

import { isOneDashLong, lettersOf } from '../spec/option-names.js';
import type { Spelling, Spellings } from '../spec/scope.js';
import { isDecimal } from '../text/words.js';

export type Named =
  { kind: 'option'; spelling: Spelling } | { kind: 'ambiguous'; meanings: Spelling[] } | { kind: 'stack' | 'unknown' };

export function looksLikeOption(spellings: Spellings, word: string): boolean {
  if (word[0] !== '-' || word === '-' || word === '--') return false;
  // A negative number is a word, unless an option has its first digit for a name.
  return word[1] === '-' || spellings.has(word.slice(0, 2)) || !isDecimal(word);
}

/** The word up to any `=`. */
export function nameIn(word: string): string {
  const equals = word.indexOf('=', 2);
  return equals < 0 ? word : word.slice(0, equals);
}

export function lookUp(spellings: Spellings, name: string, mayBeAbbreviated: boolean): Named {
  const exact = spellings.get(name);
  if (exact) return { kind: 'option', spelling: exact };
  const isLong = name.startsWith('--');
  if (!isLong && isStack(spellings, name)) return { kind: 'stack' };
  if (!mayBeAbbreviated || name.length < 3) return { kind: 'unknown' };

  const meanings = [...spellings.values()].filter(
    (each) => each.name.startsWith(name) && isOneDashLong(each.name) !== isLong,
  );
  const [first] = meanings;
  if (!first) return { kind: 'unknown' };
  const areAlike = meanings.every(({ option, implied }) => option === first.option && implied === first.implied);
  return areAlike ? { kind: 'option', spelling: first } : { kind: 'ambiguous', meanings };
}

/** Whether every letter is known, up to one that takes the rest as its value. */
function isStack(spellings: Spellings, name: string): boolean {
  const firstOther = lettersOf(name).find((letter) => spellings.get(letter)?.form.kind !== 'flag');
  return firstOther === undefined || spellings.has(firstOther);
}

/** What word processors and web pages make of `-` and `--`. */
const longDashes = new Set('‐‑‒–—―−');

export function startsWithLongDash(word: string): boolean {
  return longDashes.has(word.charAt(0)) || (word[0] === '-' && longDashes.has(word.charAt(1)));
}

export function hasLongDash(word: string): boolean {
  return [...longDashes].some((dash) => word.includes(dash));
}

/** The name that `—force` or `-force` stands for. The word is no name itself. */
export function meantByWrongDash(name: string, isKnown: (name: string) => boolean): string | undefined {
  if (!startsWithLongDash(name))
    return name[0] === '-' && isOneDashLong(name) && isKnown(`-${name}`) ? `-${name}` : undefined;
  const bare = name.slice(name[1] === '-' || longDashes.has(name.charAt(1)) ? 2 : 1);
  return [`--${bare}`, `-${bare}`].find(isKnown);
}

/** Help and the version need no description. */
export function isBuiltIn(name: string, { hasHelp, hasVersion }: { hasHelp: boolean; hasVersion: boolean }): boolean {
  return name === '--version' ? hasVersion : hasHelp && (name === '--help' || name === '-h');
}

/** `-host`, `-1h` and other words that only happen to hold an h are no call for help. */
export function mayAskHelp(spellings: Spellings, unknownStack: string): boolean {
  if (unknownStack === '-help') return true;
  const strangers = lettersOf(unknownStack).filter((letter) => letter !== '-h' && !spellings.has(letter));
  return strangers.length < 2 && !/^-[\d.]/.test(strangers[0] ?? '') && !spellings.has(`-${unknownStack}`);
}
