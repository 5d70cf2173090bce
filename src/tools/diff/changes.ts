// Many command lines show the same change. This picks one for each.

import { groupBy } from '../../collections.js';
import { printable } from '../../text/terminal.js';
import { shellQuoted } from '../quote.js';
import type { ChangeKind, Difference } from './compare.js';
import type { Trial } from './typing.js';

/** A command line on which two versions differ. */
export interface Change {
  kind: ChangeKind;
  argv: string[];
  /** The variables that it needs. */
  env: Record<string, string>;
  /** The whole line, as it is typed in a shell. */
  text: string;
  /** What happens now. It is `''` for an addition. */
  message: string;
}

export interface Finding {
  trial: Trial;
  /** The version whose usage the trial was made from. */
  madeFrom: 'old' | 'new';
  differences: Difference[];
}

/** One change for each cause, with the shortest command line that shows it, in the order of the usage. */
export function changesIn(findings: Finding[], program: string): Change[] {
  const reported = new Set<string>();
  const chosen = new Map<Finding, Change[]>();
  const byLength = findings.toSorted((a, b) => a.trial.argv.length - b.trial.argv.length);
  for (const finding of [...byLength.filter(isPlain), ...byLength.filter((each) => !isPlain(each))]) {
    const { line, topic, within } = finding.trial;
    const path = `path ${JSON.stringify(line.path)}`;
    const isFresh = ({ kind, cause }: Difference) =>
      [cause, topic, within, isPlain(finding) ? undefined : path].every(
        (subject) => !reported.has(`${kind} ${subject}`),
      );
    const fresh = finding.differences.filter(isFresh);
    for (const { kind, cause } of fresh) {
      for (const subject of [cause, topic ?? cause, path]) reported.add(`${kind} ${subject}`);
    }
    const byKind = [...groupBy(fresh, ({ kind }) => kind)];
    chosen.set(
      finding,
      byKind.map(([kind, differences]) => changeOf(kind, differences, finding.trial, program)),
    );
  }
  return findings.flatMap((finding) => chosen.get(finding) ?? []);
}

/** Whether it is a line that people would type. Another is reported only where its command has no other change. */
function isPlain({ trial, madeFrom, differences }: Finding): boolean {
  const isOfNewUsage = differences.some(({ kind }) => kind === 'added' || kind === 'deprecated');
  return !trial.isFarFetched && (madeFrom === 'old' || isOfNewUsage);
}

function changeOf(kind: ChangeKind, differences: Difference[], { argv, env = {} }: Trial, program: string): Change {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${typed(value)}`);
  const text = printable([...variables, program, ...argv.map(typed)].join(' '));
  const messages = differences.map(({ message }) => message).filter(Boolean);
  return { kind, argv, env, text, message: printable(messages.join(' ')) };
}

function typed(word: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : shellQuoted(word);
}
