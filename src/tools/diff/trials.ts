// Which command lines of one version are worth trying against another. Lines that cannot differ are left alone.

import { distinct } from '../../collections.js';
import { leavesOf } from '../../spec/tree.js';
import type { Element, Leaf } from '../../spec/types.js';
import type { Reading } from '../reading.js';
import { essenceOf } from './essence.js';
import { formsOf } from './forms.js';
import { type Line, meaningOf, type Version } from './lines.js';
import { wordsFor } from './patterns.js';
import { probesOf, trialsFor } from './probes.js';
import { argvOf, type Trial, usesOf } from './typing.js';

export interface LineTrials {
  trials: Trial[];
  /** Whether they hold every form of the line that could matter. */
  isWhole: boolean;
}

/** A line, with the lines of its own version and of the other one that may take the same words. */
interface Contest {
  line: Line;
  own: Line[];
  others: Line[];
}

const mostForms = 2000;

export function trialMaker(version: Version, other: Version, reading: Reading): (line: Line) => LineTrials {
  const probed = new Set<string>();

  /** A key is probed where it has come or gone, and once for each change of its meaning. */
  function probeTrials({ line, own, others }: Contest, key: string): Trial[] {
    const element = line.scope.elements.get(key);
    const takers = others.filter((each) => each.places.has(key));
    const meaning = meaningOf(line.scope, key);
    const meanings = distinct(takers.map(({ scope }) => meaningOf(scope, key)));
    const isKnown = other.scope.elements.has(key);
    const hasMoved = isKnown && takers.length < own.filter((each) => each.places.has(key)).length;
    if (!element || (isKnown && !hasMoved && meanings.every((each) => each === meaning))) return [];
    // Where the whole line is gone, its options need no mention.
    if (others.length === 0 && isKnown && element.type !== 'command') return [];
    const change = [meaning, ...meanings].join();
    if (!hasMoved && element.type === 'option' && probed.has(change)) return [];
    probed.add(change);
    return trialsFor(key, probesOf(element, line, counterparts(element, others)), line, reading);
  }

  return (line) => {
    const contest = { line, own: version.rivalsOf(line), others: other.rivalsOf(line) };
    const { own, others } = contest;
    const areAlike = (isAlike: (a: Line, b: Line) => boolean) =>
      own.length === others.length && own.every((each, at) => others[at] && isAlike(each, others[at]));
    const isSameShape = areAlike((a, b) => a.shape === b.shape);
    if (isSameShape && areAlike((a, b) => a.meanings.every((meaning, at) => meaning === b.meanings[at])))
      return { trials: [], isWhole: true };

    const keys = [...line.places.keys()];
    const shared = keys.filter((key) => other.scope.elements.has(key));
    const trials = [...keys.flatMap((key) => probeTrials(contest, key)), ...commandTrials(contest, reading)];
    const hasSamePlaces =
      isSameShape && areAlike((a, b) => shared.every((key) => a.places.get(key)?.name === b.places.get(key)?.name));
    if (hasSamePlaces) return { trials, isWhole: true };

    const isGone = others.length === 0;
    const { forms, isWhole } = formsOf(essenceOf(line, [...own, ...others], shared), {
      forms: isGone ? 1 : mostForms,
      rounds: roundsFor(contest),
    });
    const formTrials = forms.map((form) => ({
      argv: argvOf(usesOf(form, line), reading),
      line,
      isFarFetched: form.some(({ type, pins }) => type === 'positional' && pins),
    }));
    return { trials: [...formTrials, ...trials], isWhole: isWhole || isGone };
  };
}

/** What may take an element's words in the other version: any positional, or what has one of its names. */
function counterparts(element: Element, others: Line[]): Element[] {
  const found = others.flatMap(({ scope, usage }) => {
    if (element.type === 'option') return element.names.map((name) => scope.spellings.get(name)?.option);
    const alike = leavesOf(usage.pattern).filter((leaf): leaf is Leaf => leaf.type === element.type);
    const isKin = (leaf: Leaf) =>
      leaf.type === 'positional' || wordsFor(leaf).some((name) => wordsFor(element).includes(name));
    return alike.filter(isKin).map(({ key }) => scope.elements.get(key));
  });
  return distinct(found.filter((each) => each !== undefined));
}

/** The first positional, given each word that only the other version has as a command there. */
function commandTrials({ line, own, others }: Contest, reading: Reading): Trial[] {
  const first = leavesOf(line.usage.pattern).find((leaf): leaf is Leaf => leaf.type === 'positional');
  const wordsOf = (lines: Line[]) => new Set(lines.flatMap(({ path }) => path[line.path.length] ?? []));
  const known = wordsOf(own);
  const probes = [...wordsOf(others)]
    .filter((word) => !known.has(word))
    .map((word) => ({ words: [word], topic: word }));
  return first ? trialsFor(first.key, probes, line, reading) : [];
}

/** One round more than any rival has places for a leaf that repeats. */
function roundsFor({ own, others }: Contest): number {
  const counts = [...own, ...others].map(({ usage }) => {
    const leaves = leavesOf(usage.pattern).filter((leaf) => leaf.type !== 'shortcut');
    const options = leaves.filter(({ type }) => type === 'option');
    return leaves.length - distinct(options.map(({ key }) => key)).length + 1;
  });
  return counts.reduce((most, count) => Math.max(most, count + 1), 3);
}
