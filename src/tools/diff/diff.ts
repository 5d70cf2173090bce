import { groupBy } from '../../collections.js';
import { compile } from '../../index.js';
import type { Config } from '../../parser/settings.js';
import { checkSettings, configRules } from '../../parser/validate.js';
import { printable } from '../../text/terminal.js';
import { type Reading, readingRules } from '../reading.js';
import { type Change, changesIn, type Finding } from './changes.js';
import { clashTrials } from './clashes.js';
import { type ChangeKind, differencesOf } from './compare.js';
import { type Line, versionOf } from './lines.js';
import { trialMaker } from './trials.js';
import type { Trial } from './typing.js';

export type DiffSettings = Reading & Pick<Config, 'abbreviations'>;

export interface DiffResult {
  /** Those of the kinds `refused`, `changed` and `abbreviation`. */
  breaks: Change[];
  deprecations: Change[];
  additions: Change[];
  /** The usage lines that have too many forms to try them all. */
  cutShort: string[];
}

/** Bounds the time that the largest texts take. A parse costs about as much as the text has keys and lines. */
const mostWork = 2e7;

/** Compares two versions of a help text. Each change comes with a command line that both parsers have read. */
export function diff(oldHelp: string, newHelp: string, settings: DiffSettings = {}): DiffResult {
  checkSettings(settings, { ...readingRules, abbreviations: configRules.abbreviations });
  const [oldParser, newParser] = parsersOf(oldHelp, newHelp, settings);
  const [before, after] = [versionOf(oldParser.spec), versionOf(newParser.spec)];
  const isName = (word: string) => before.lines.some(({ scope }) => scope.spellings.has(word));
  const size = [before, after].reduce((sum, { scope, lines }) => sum + scope.elements.size + lines.length, 100);
  const findings: Finding[] = [];
  const tried = new Set<string>();

  /** Whether it got through all of them. */
  function run(trials: Iterable<Trial>, madeFrom: Finding['madeFrom']): boolean {
    for (const trial of trials) {
      const { argv, env = {} } = trial;
      const id = JSON.stringify([argv, env]);
      if (tried.has(id)) continue;
      if (tried.add(id).size * size > mostWork) return false;
      const outcomes = [oldParser.parse(argv, { env }), newParser.parse(argv, { env })] as const;
      if (outcomes.some((outcome) => outcome.kind === 'error' && outcome.error.code === 'too-complex')) return false;
      const differences = differencesOf(trial, ...outcomes, isName);
      if (differences.length > 0) findings.push({ trial, madeFrom, differences });
    }
    return true;
  }

  const unfinished: Line[] = [];
  for (const [version, other] of [
    [before, after],
    [after, before],
  ] as const) {
    const trialsOf = trialMaker(version, other, settings);
    for (const line of version.lines) {
      const made = tried.size * size > mostWork ? undefined : trialsOf(line);
      if (!made || !run(made.trials, version === before ? 'old' : 'new') || !made.isWhole) unfinished.push(line);
    }
  }
  run(clashTrials(before, after, settings), 'old');

  const changes = groupBy(changesIn(findings, before.spec.program), ({ kind }) => kind);
  const ofKind = (kind: ChangeKind) => changes.get(kind) ?? [];
  return {
    breaks: [...ofKind('refused'), ...ofKind('changed'), ...ofKind('abbreviation')],
    deprecations: ofKind('deprecated'),
    additions: ofKind('added'),
    cutShort: [...new Set(unfinished.map(({ usage }) => printable(usage.text.replace(/\s+/g, ' '))))],
  };
}

/** An option to stop at may be in one version only. */
function parsersOf(oldHelp: string, newHelp: string, settings: DiffSettings) {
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
