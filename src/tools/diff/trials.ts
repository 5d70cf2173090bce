// Which command lines of one version are worth trying against another. Lines that cannot differ are left alone.

import { distinct } from '../../collections.js';
import { leavesOf } from '../../spec/tree.js';
import type { Element, Leaf } from '../../spec/types.js';
import type { Reading } from '../reading.js';
import { essenceOf } from './essence.js';
import { formsOf } from './forms.js';
import { type Line, meaningOf, typedMeaningOf, type Version } from './lines.js';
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
/** One line is not enough to probe an option: its words may keep a probe from matching at all. */
const mostLinesProbed = 3;

export function trialMaker(version: Version, other: Version, reading: Reading): (line: Line) => LineTrials {
  const linesProbed = new Map<string, Set<string>>();

  /** A key is probed where it has come or gone, and where its meaning has changed. */
  function probeTrials(contest: Contest, key: string): Trial[] {
    const { line, others } = contest;
    const element = line.scope.elements.get(key);
    if (!element) return [];
    const probing = () => trialsFor(key, probesOf(element, line, counterparts(element, others)), line, reading);
    const isKnown = other.scope.elements.has(key);
    if (isKnown && (hasMoved(contest, key) || isRetagged(contest, key))) return probing();

    const scopes = distinct(others.filter(({ places }) => places.has(key)).map(({ scope }) => scope));
    const isKept = (aspect: typeof meaningOf) =>
      isKnown && scopes.every((scope) => aspect(scope, key) === aspect(line.scope, key));
    if (isKept(meaningOf)) return [];
    // Only the default is new, and that shows where the key is left out.
    if (isKept(typedMeaningOf)) return trialsFor(key, [{ words: [] }], line, reading);

    const change = [line.scope, ...scopes].map((scope) => meaningOf(scope, key)).join();
    const probed = linesProbed.get(change) ?? new Set();
    // Lines that have no rival, and differ only in their commands, treat an option alike.
    const kind =
      contest.own.length === 1 && others.length === 1 ? `${line.path.length} ${line.shapeAfterPath}` : line.shape;
    if (element.type === 'option' && (probed.has(kind) || probed.size >= mostLinesProbed)) return [];
    linesProbed.set(change, probed.add(kind));
    return probing();
  }

  return (line) => {
    const contest = { line, own: version.rivalsOf(line), others: other.rivalsOf(line) };
    const isSameShape = areAlike(contest, (a, b) => a.shape === b.shape);
    if (isSameShape && areAlike(contest, (a, b) => a.meanings.every((meaning, at) => meaning === b.meanings[at])))
      return { trials: [], isWhole: true };

    const keys = [...line.places.keys()];
    const shared = keys.filter((key) => other.scope.elements.has(key));
    const probes = [...keys.flatMap((key) => probeTrials(contest, key)), ...commandTrials(contest, reading)];
    const haveSamePlaces = (a: Line, b: Line) =>
      shared.every((key) => a.places.get(key)?.name === b.places.get(key)?.name);
    if (isSameShape && areAlike(contest, haveSamePlaces)) return { trials: probes, isWhole: true };

    const { trials, isWhole } = formTrials(contest, shared, reading);
    return { trials: [...trials, ...probes], isWhole };
  };
}

/** Whether the rivals of the two versions pair off. */
function areAlike({ own, others }: Contest, isAlike: (a: Line, b: Line) => boolean): boolean {
  return own.length === others.length && own.every((each, at) => others[at] && isAlike(each, others[at]));
}

/** Whether the other version has this line's command too, but has the key on fewer of its lines. */
function hasMoved({ line, own, others }: Contest, key: string): boolean {
  const ofCommand = (lines: Line[]) => lines.filter(({ path }) => path.length === line.path.length);
  const countIn = (lines: Line[]) => ofCommand(lines).filter(({ places }) => places.has(key)).length;
  return ofCommand(others).length > 0 && countIn(others) < countIn(own);
}

/** Whether a command has other tags at its place, where its word is several commands. */
function isRetagged({ line, others }: Contest, key: string): boolean {
  const tags = line.placeTags.get(key);
  return others.some(({ places, placeTags }) => places.has(key) && placeTags.get(key) !== tags);
}

function formTrials(contest: Contest, shared: string[], reading: Reading): LineTrials {
  const { line, own, others } = contest;
  // Where nothing can take the line's words, one form shows all that there is to show.
  const isGone = others.length === 0;
  const limits = { forms: isGone ? 1 : mostForms, rounds: roundsFor(contest) };
  const { forms, isWhole } = formsOf(essenceOf(line, [...own, ...others], shared), limits);
  const trials = forms.map((form) => ({
    argv: argvOf(usesOf(form, line), reading),
    line,
    isFarFetched: form.some(({ type, pins }) => type === 'positional' && pins),
  }));
  return { trials, isWhole: isWhole || isGone };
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
