import { distinct, groupBy } from '../../collections.js';
import { compile, type Outcome } from '../../index.js';
import { checkSettings } from '../../parser/validate.js';
import { printable } from '../../text/terminal.js';
import { type Reading, readingRules } from '../reading.js';
import { type Change, changesIn, type Finding } from './changes.js';
import { clashTrials, unspokenTrials } from './clashes.js';
import { type ChangeKind, differencesOf } from './compare.js';
import { type Line, type Version, versionOf } from './lines.js';
import { trialMaker } from './trials.js';
import type { Trial } from './typing.js';

export interface DiffResult {
  /** Those of the kinds `refused`, `changed` and `abbreviation`. */
  breaks: Change[];
  deprecations: Change[];
  additions: Change[];
  /** The usage lines that have too many forms to try them all. */
  cutShort: string[];
}

/** Bounds the time that the largest texts take. A parse costs about as much as the text has keys and lines. */
const mostWork = 1e7;

/** Compares two versions of a help text. Each change comes with a command line that both parsers have read. */
export function diff(oldHelp: string, newHelp: string, settings: Reading = {}): DiffResult {
  return diffWithout(new Set(), oldHelp, newHelp, settings);
}

/** The same, but leaves out the defaults of some keys. */
export function diffWithout(
  unknownDefaults: ReadonlySet<string>,
  oldHelp: string,
  newHelp: string,
  settings: Reading,
): DiffResult {
  checkSettings(settings, readingRules);
  const [oldParser, newParser] = parsersOf(oldHelp, newHelp, settings);
  const [before, after] = [versionOf(oldParser.spec), versionOf(newParser.spec)];
  const isName = (word: string) => before.lines.some(({ scope }) => scope.spellings.has(word));
  const size = [before, after].reduce((sum, { scope, lines }) => sum + scope.elements.size + lines.length, 100);
  const findings: Finding[] = [];
  const tried = new Set<string>();
  const unfinished = new Set<Line>();
  const isSpent = () => tried.size * size > mostWork;

  function run(trial: Trial, madeFrom: Finding['madeFrom']): void {
    const { argv, env = {}, isFarFetched = false } = trial;
    const id = JSON.stringify([argv, env, isFarFetched]);
    if (tried.has(id)) return;
    const outcomes = !isSpent() && ([oldParser.parse(argv, { env }), newParser.parse(argv, { env })] as const);
    if (!outcomes || outcomes.some(isTooComplex)) {
      unfinished.add(trial.line);
      return;
    }
    tried.add(id);
    const differences = differencesOf(trial, ...outcomes, { isName, unknownDefaults });
    if (differences.length > 0) findings.push({ trial, madeFrom, differences });
  }

  function runLines(version: Version, other: Version, madeFrom: Finding['madeFrom']): void {
    const trialsOf = trialMaker(version, other, settings);
    for (const line of version.lines) {
      const { trials, isWhole } = isSpent() ? { trials: [], isWhole: false } : trialsOf(line);
      for (const trial of trials) if (!unfinished.has(line)) run(trial, madeFrom);
      if (!isWhole) unfinished.add(line);
    }
  }

  // Breaks matter most, so the old version's command lines come before the work can run out.
  runLines(before, after, 'old');
  for (const trial of clashTrials(before, after, settings)) run(trial, 'old');
  for (const trial of unspokenTrials(before, settings)) run(trial, 'old');
  runLines(after, before, 'new');

  const changes = groupBy(changesIn(findings, before.spec.program), ({ kind }) => kind);
  const ofKind = (kind: ChangeKind) => changes.get(kind) ?? [];
  return {
    breaks: [...ofKind('refused'), ...ofKind('changed'), ...ofKind('abbreviation')],
    deprecations: ofKind('deprecated'),
    additions: ofKind('added'),
    cutShort: distinct([...unfinished].map(({ usage }) => printable(usage.text.replace(/\s+/g, ' ')))),
  };
}

function isTooComplex(outcome: Outcome): boolean {
  return outcome.kind === 'error' && outcome.error.code === 'too-complex';
}

/** An option to stop at may be in one version only. */
function parsersOf(oldHelp: string, newHelp: string, settings: Reading) {
  const stops = [settings.stopAt ?? []].flat();
  const lacking = (help: string) =>
    stops.filter(
      (name) => !compile(help, { ...settings, stopAt: [] }).spec.options.some(({ names }) => names.includes(name)),
    );
  const [come, gone] = [lacking(oldHelp), lacking(newHelp)];
  return [
    compile(oldHelp, { ...settings, stopAt: stops.filter((name) => !come.includes(name) || gone.includes(name)) }),
    compile(newHelp, { ...settings, stopAt: stops.filter((name) => !gone.includes(name)) }),
  ] as const;
}
