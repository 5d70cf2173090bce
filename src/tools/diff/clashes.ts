// A new name can change the meaning of words that no usage line spells out: abbreviations, stacks, negative numbers.

import { groupBy } from '../../collections.js';
import { isOneDashLong, isShort, lettersOf } from '../../spec/option-names.js';
import { hasPlaceFor, leavesOf } from '../../spec/tree.js';
import type { OptionSpec, Spec } from '../../spec/types.js';
import type { Reading } from '../reading.js';
import { formWith } from './forms.js';
import type { Version } from './lines.js';
import { trialsFor } from './probes.js';
import { sampleValue } from './samples.js';
import { argvOf, optionWords, type Trial, usesOf } from './typing.js';

export function* clashTrials(before: Version, after: Version, reading: Reading): Iterable<Trial> {
  const [oldNames, newNames] = [namesIn(before.spec), namesIn(after.spec)];
  const added = [...newNames.keys()].filter((name) => !oldNames.has(name));
  // `--v` is the shortest abbreviation of a long name, and `-v` of one with a single dash.
  const startOf = (name: string) => name.slice(0, 3);
  const byStart = groupBy(oldNames.keys(), startOf);

  function tried(option: OptionSpec | undefined, typed: (option: OptionSpec) => string[], topic?: string): Trial[] {
    const line = option && before.lines.find(({ usage }) => hasPlaceFor(usage, option.key));
    const own = line?.scope.elements.get(option?.key ?? '');
    return line && own?.type === 'option' ? trialsFor(own.key, [{ words: typed(own), topic }], line, reading) : [];
  }

  for (const name of added) {
    const kin = isShort(name) ? [] : (byStart.get(startOf(name)) ?? []);
    const longest = kin.reduce((most, old) => Math.max(most, sharedLength(old, name)), 0);
    const prefix = name.slice(0, longest);
    for (const old of kin.filter((each) => each.startsWith(prefix)).slice(0, 2)) {
      // Where one name starts the other, it is exact, and only a shorter word is ambiguous.
      const shorts = prefix === old || prefix === name ? [prefix, prefix.slice(0, -1)] : [prefix];
      const typedAs = (as: string) => (option: OptionSpec) =>
        optionWords(option, old, sampleValue(option)).map((word, at) =>
          at === 0 ? as + word.slice(old.length) : word,
        );
      for (const short of shorts) if (short.length > 2) yield* tried(oldNames.get(old), typedAs(short));
    }
    if (isOneDashLong(name)) yield* tried(oldNames.get(lettersOf(name)[0] ?? ''), () => [name]);
    // Until now, a positional could take it.
    if (reading.allowUnknown || /^-\d$/.test(name)) yield* positionalTrials(before, name, reading);
  }
}

/** What no usage line need mention: a request for help, and the default of an option that only other lines take. */
export function* unspokenTrials({ lines: [line] }: Version, reading: Reading): Iterable<Trial> {
  if (!line) return;
  const plain = argvOf(usesOf(formWith(line.usage.pattern), line), reading);
  for (const name of ['-h', '--help']) yield* [[name], [name, ...plain]].map((argv) => ({ argv, line, topic: name }));
  yield { argv: plain, line, isFarFetched: true };
}

function positionalTrials({ lines }: Version, word: string, reading: Reading): Trial[] {
  return lines.flatMap((line) =>
    leavesOf(line.usage.pattern).flatMap((leaf) =>
      leaf.type === 'positional' ? trialsFor(leaf.key, [{ words: [word], topic: word }], line, reading) : [],
    ),
  );
}

function namesIn({ options, scopes }: Spec): Map<string, OptionSpec> {
  const all = [...scopes.flatMap((scope) => scope.options), ...options];
  return new Map(all.flatMap((option) => option.names.map((name) => [name, option])));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
