import { type Block, type Notify, type OptionEntry, optionsByName, type Page } from '../page.js';

/** In `[-c <file>]`, the value belongs to the option only if a description says so. This adds those descriptions. */
export function describeValues(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  const bare = new Set(page.patterns.flatMap(({ text }) => text.match(/\[-[\w-]+\]/g) ?? []));
  const added = new Map<string, OptionEntry>();
  for (const { origin, text } of page.patterns) {
    for (const [, name = '', value = ''] of text.matchAll(
      /(?<=[[(| ]|^)(-\w|--\w[\w-]*)( <[^<>]+>| [A-Z][A-Z_]*\b)/g,
    )) {
      if (!described.has(name) && !added.has(name) && !bare.has(`[${name}]`))
        added.set(name, { kind: 'option', origin, names: [name], value, prose: '', tags: {} });
    }
  }
  for (const option of added.values())
    notify(option, `${option.names[0]} is taken to have a value, and is now described.`);
  const [first] = added.values();
  if (!first) return page;
  const heading: Block = {
    kind: 'heading',
    origin: first.origin,
    text: described.size > 0 ? 'Other options' : 'Options',
  };
  return { ...page, blocks: [...page.blocks, heading, ...added.values()] };
}
