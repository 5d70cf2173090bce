import { type Notify, type OptionEntry, optionsByName, type Page, withMoreOptions } from '../page.js';
import { isPositional, optionNamesIn, tokensOf } from '../pattern-text.js';

/** In `[-c <file>]`, the value belongs to the option only if a description says so. This adds those descriptions. */
export function describeValues(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  const bare = new Set(page.patterns.flatMap(({ text }) => text.match(/\[-[\w-]+\]/g) ?? []));
  const valueAfter = valuesBy(page);
  const added = new Map<string, OptionEntry>();
  for (const { origin, text } of page.patterns) {
    for (const [, name = '', value = ''] of text.matchAll(
      /(?<=[[(| ]|^)(-\w|--\w[\w-]*)( <[^<>]+>| [A-Z][A-Z_]*\b| \(\w+(?:\|\w+)+\)(?=\]))/g,
    )) {
      if (!described.has(name) && !added.has(name) && !bare.has(`[${name}]`))
        added.set(name, { kind: 'option', origin, names: [name], value: valueAfter(name, value), prose: '', tags: {} });
    }
  }
  for (const option of added.values())
    notify(
      option,
      `${option.names[0]} is taken ${option.value ? 'to have a value' : 'for a flag'}, and is now described.`,
    );
  return withMoreOptions(page, [...added.values()]);
}

/** Beside the line `prog <query>`, the word in `prog --json <query>` is that same argument, and no value. */
function valuesBy({ patterns }: Page): (name: string, following: string) => string {
  const plain = patterns.filter(({ text }) => optionNamesIn(text).length === 0);
  const operands = new Set(plain.flatMap(({ text }) => tokensOf(text).filter(isPositional)));
  const attached = new Set(patterns.flatMap(({ text }) => text.match(/--[\w-]{1,80}(?==)/g) ?? []));
  const last = new Set(patterns.flatMap(({ text }) => text.match(/(?<=^| )-[\w-]+ [^\s.\])]+(?=\.*$)/) ?? []));
  return (name, following) => {
    if (!operands.has(following.trim()) || !last.has(name + following)) return following;
    return attached.has(name) ? '[=<value>]' : '';
  };
}
