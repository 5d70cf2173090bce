// Options that cannot be typed as the text shows them.

import { distinct } from '../../collections.js';
import type { Program } from '../../parser/program.js';
import { isWord, keysOf, leavesOf, requiredLeaves } from '../../spec/tree.js';
import type { OptionSpec, UsageLine } from '../../spec/types.js';
import { shortened } from '../../text/terminal.js';
import type { Finding } from './finding.js';

export function* unreachableOptions(program: Program): Iterable<Finding> {
  for (const option of program.spec.options) {
    if (option.keys.length > 0 || isAnswered(option)) continue;
    const name = shortened(option.key);
    const shortcut = shortened(option.section ?? 'options');
    const message = `${name} is described, but no usage line takes it. Add [${name}] or [${shortcut}] to one.`;
    yield { ...option.location, code: 'unreachable-option', message };
  }
  for (const option of untakenOwnOptions(program)) {
    if (option.keys.length === 0 || isAnswered(option)) continue;
    const [name, section] = [shortened(option.key), shortened(option.section ?? '')];
    const message = `No line of this section's command takes ${name}. Add [${name}] or [${section}] to one.`;
    yield { ...option.location, code: 'unreachable-option', message };
  }
}

/** Help and the version are answered before any usage line is tried. */
function isAnswered({ key, names }: OptionSpec): boolean {
  return key === '-h' || names.includes('--help') || names.includes('--version');
}

/** Those that a command's section describes, but only the lines of other commands take. */
function untakenOwnOptions({ spec, scopes }: Program): OptionSpec[] {
  const untaken = new Map(spec.scopes.flatMap(({ options }) => options.map((each) => [each.descriptions[0], each])));
  for (const line of untaken.size > 0 ? spec.usage : []) {
    const { elements } = scopes(line.scope);
    for (const key of keysOf(line.pattern)) untaken.delete(elements.get(key)?.descriptions[0]);
  }
  return [...untaken.values()];
}

export function ambiguousNames({ spec, scopes }: Program): Finding[] {
  const findings = new Map<string, Finding>();
  for (const index of distinct(spec.usage.map(({ scope }) => scope))) {
    const lines = spec.usage.filter(({ scope }) => scope === index);
    const contested = [...scopes(index).spellings.values()].filter(({ rival }) => rival);
    const taken = new Set(contested.length > 0 ? lines.flatMap(({ pattern }) => [...keysOf(pattern)]) : []);
    for (const { name, option, rival } of contested) {
      if (!rival || !(taken.has(option.key) || taken.has(rival.key))) continue;
      const fix = 'Rename one, or describe each in the section of its command.';
      const message = `${name} stands for both ${shortened(option.key)} and ${shortened(rival.key)}, so it is refused. ${fix}`;
      findings.set(message, { ...rival.location, code: 'ambiguous-name', message });
    }
  }
  return [...findings.values()];
}

/** Under `optionsFirst`, an option that is written after the word that ends the options. */
export function* lateOptions({ spec, settings: { optionsFirst } }: Program): Iterable<Finding> {
  for (const line of optionsFirst ? spec.usage : []) yield* lateOptionOn(line, optionsFirst === true);
}

function* lateOptionOn({ pattern: { children } }: UsageLine, endsAtCommands: boolean): Iterable<Finding> {
  for (const [at, child] of children.entries()) {
    const ender = requiredLeaves(child).find((leaf) => (endsAtCommands ? isWord(leaf) : leaf.type === 'positional'));
    if (!ender) continue;
    const late = children
      .slice(at + 1)
      .flatMap((node) => leavesOf(node))
      .find((leaf) => !isWord(leaf));
    const word = shortened(ender.key);
    const otherFix = ender.type === 'command' ? ", or set optionsFirst to 'after-commands'" : '';
    const message = `With optionsFirst, no option can follow ${word}. Write the options before it${otherFix}.`;
    if (late) yield { ...late.location, code: 'late-option', message };
    return;
  }
}
