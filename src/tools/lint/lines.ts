// Usage lines that lose their command lines, or some of them, to another reading.

import { groupBy } from '../../collections.js';
import { Budget, withinBudget } from '../../match/budget.js';
import type { Program } from '../../parser/program.js';
import { isHelpLine } from '../../spec/tree.js';
import { type Profile, profileOf } from './contest.js';
import type { Finding, Problem } from './finding.js';
import { shadowOf } from './shadowed.js';
import { swallowedCommand } from './swallowed.js';

export function checkLines(program: Program): Finding[] {
  const profiles = program.spec.usage.map((line) => profileOf(program, line));
  const order = new Map(profiles.map((profile, at) => [profile, at]));
  const placeOf = (profile: Profile) => order.get(profile) ?? 0;
  // Each line stands under the last key that it requires, or under `''`.
  const byRequirement = groupBy(profiles, ({ required }) => [...required].at(-1) ?? '');
  const budget = new Budget(profiles.length);

  function problemOf(profile: Profile): Problem | undefined {
    if (program.settings.hasHelp && isHelpLine(profile.line)) return undefined;
    const near = ['', ...profile.named].flatMap((key) => byRequirement.get(key) ?? []);
    budget.spend(near.length);
    const rivals = near.filter((rival) => requiresOnly(rival, profile.named)).sort((a, b) => placeOf(a) - placeOf(b));
    const shadow = shadowOf(program, profile, rivals.slice(0, rivals.indexOf(profile)), budget);
    return shadow?.code === 'hidden-line' ? shadow : (swallowedCommand(program, profile, rivals, budget) ?? shadow);
  }

  const findings: Finding[] = [];
  for (const profile of profiles) {
    const { location } = profile.line;
    const result = withinBudget(() => problemOf(profile));
    if (result.kind === 'too-complex') {
      const message =
        'From here on, it is not checked whether one line takes the command lines of another: too many are alike. Start each with a command of its own.';
      return [...findings, { ...location, code: 'unchecked', message }];
    }
    if (result.value) findings.push({ ...location, ...result.value });
  }
  return findings;
}

function requiresOnly({ required }: Profile, keys: ReadonlySet<string>): boolean {
  for (const key of required) if (!keys.has(key)) return false;
  return true;
}
