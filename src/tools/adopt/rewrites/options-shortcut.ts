import { mapPatterns, type OptionEntry, optionsByName, type Page } from '../page.js';
import { itemsOf, optionNamesIn } from '../pattern-text.js';

const synonym =
  /^(\[<?-{0,2}([a-z]+[ _-]){0,2}(options?|opts|flags?|switches)>?( option=\w+)?(\.\.\.)?\]|[<{](options|flags|opts)[>}]|OPTIONS|OPTION(?=\.))(\.\.\.)?$/i;

/** `[opts]`, `[OPTION]...`, `[global flags]` and the like become one `[options]`. */
export function spellOptionsShortcut(page: Page): Page {
  if (page.style === 'docopt') return page;
  const described = optionsByName(page);
  // oclif repeats each description in the usage, in forms of its own such as `[--mode a|b]`.
  const isCopy = (item: string) =>
    page.style === 'oclif' &&
    /^\[-(?!- )/.test(item) &&
    !item.includes(' | ') &&
    optionNamesIn(item).every((name) => described.has(name));

  const shortcuts = new Set(page.blocks.map((block) => block.kind === 'heading' && `[${block.text.toLowerCase()}]`));
  // On a text of one line, `[global options]` stands for all that there are.
  const namesSection = (item: string) => page.patterns.length > 1 && / options\]$/.test(item) && shortcuts.has(item);

  return mapPatterns(page, (text) => {
    // In `<name> [index-options] ...`, it is the name that repeats.
    const spelt = withOptionalDefaults(text, described).replace(/> (\[[\w-]+-options\])\.\.\./, '>... $1');
    const items = itemsOf(spelt).map((item) =>
      (synonym.test(item) && !namesSection(item)) || isCopy(item) ? '[options]' : item,
    );
    const first = items.indexOf('[options]');
    return items.filter((item, at) => item !== '[options]' || at === first).join(' ');
  });
}

/** oclif calls an option required although its default satisfies it. */
function withOptionalDefaults(text: string, described: Map<string, OptionEntry>): string {
  return text.replace(/(?<=^| )(--?[\w-]+) (<\w+>|\S+\|\S+)(\.\.\.)?/g, (copy, name: string) => {
    const option = described.get(name);
    return option?.isRequired && option.tags.default !== undefined ? `[${copy}]` : copy;
  });
}
