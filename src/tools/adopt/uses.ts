import { isDecimal } from '../../text/words.js';
import { examplesOf } from './examples.js';
import { commandNamesOf, type OptionEntry, optionsByName, type Page } from './page.js';
import { itemsOf, leadingCommands } from './pattern-text.js';
import { isValueNoun } from './vocabulary.js';

/** Whether an option is written with a value or without one. */
export type Use = 'value' | 'flag';

/** How the usage and the examples write each option, where that is clear. */
export function usesOf(page: Page): Map<OptionEntry, Set<Use>> {
  const options = optionsByName(page);
  const uses = new Map<OptionEntry, Set<Use>>();
  for (const [name, use] of [...usesInUsage(page), ...usesInExamples(page)]) {
    const option = options.get(name);
    if (option) uses.set(option, (uses.get(option) ?? new Set<Use>()).add(use));
  }
  return uses;
}

/** `--out=<file>` and `[--out file]` */
function* usesInUsage({ patterns }: Page): Iterable<[string, Use]> {
  for (const { text } of patterns) {
    for (const found of text.matchAll(/(?<![\w-])(--?[\w-]+)=|[[|](--?[\w-]+) (?:<[^<>]+>|[\w.-]+)(?: \[|\.*\])/g)) {
      const isBoolean = /^(true|false)\b/.test(text.slice(found.index + found[0].length));
      yield [found[1] ?? found[2] ?? '', isBoolean ? 'flag' : 'value'];
    }
  }
}

export function* usesInExamples(page: Page): Iterable<[string, Use]> {
  const listed = commandNamesOf(page);
  const commands = new Set([
    ...listed,
    ...page.patterns.flatMap(({ text }) => leadingCommands(text).filter((word) => !isValueNoun(word))),
  ]);
  const operands = page.patterns.map(({ text }) =>
    itemsOf(text).filter((item) => !commands.has(item) && !/^[[(]?(-|<?(options?|flags|opts)\b)/i.test(item)),
  );
  const takesWords = listed.size > 0 || operands.some((items) => items.length > 0);
  const needsWord = operands[0]?.some((item) => item.startsWith('<'));
  for (const example of examplesOf(page)) {
    const argv = example.argv.includes('--') ? example.argv.slice(0, example.argv.indexOf('--')) : example.argv;
    // The first word that is surely an argument. Options that follow it are not followed by arguments again.
    const operand = argv.findIndex(
      (word, at) => !word.startsWith('-') && !commands.has(word) && !/^-[^=]*$/.test(argv[at - 1] ?? ''),
    );
    for (const [at, word] of argv.entries()) {
      const [name = '', attached] = word.split('=');
      const next = argv[at + 1];
      if (attached !== undefined) yield [name, /^(true|false)$/.test(attached) ? 'flag' : 'value'];
      else if (next === undefined || /^-\D/.test(next)) yield [name, 'flag'];
      else if (!takesWords || (operand >= 0 && operand < at) || (isDecimal(next) && (operand >= 0 || !needsWord)))
        yield [name, 'value'];
      else if (needsWord && operand < 0 && at === argv.length - 2) yield [name, 'flag'];
    }
  }
}
