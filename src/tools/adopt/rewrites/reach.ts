import { isHelpOrVersion, mapPatterns, type Notify, nameOf, optionsByName, optionsOf, type Page } from '../page.js';
import { isHelpPattern, itemsOf, leadingCommands, optionNamesIn } from '../pattern-text.js';

/** Lets the usage take each described option: a required one by its name, and the others through `[options]`. */
export function reachOptions(page: Page, notify: Notify): Page {
  const byName = optionsByName(page);
  const spelt = (name: string) =>
    byName.has(name) || name.startsWith('--') ? name : [...name.slice(1)].map((letter) => `-${letter}`);
  const named = new Set(
    page.patterns.flatMap(({ text }) => optionNamesIn(text).flatMap(spelt)).map((name) => byName.get(name)),
  );
  const unnamed = optionsOf(page).filter((option) => !named.has(option) && !isHelpOrVersion(option));
  const required = unnamed.filter((option) => option.isRequired && option.tags.default === undefined);
  const hasShortcut = (text: string) => /\[([\w -]+ )?options?(\.\.\.)?\]/i.test(text);
  const needsShortcut =
    unnamed.length > required.length &&
    !(page.style === 'docopt' && page.patterns.some(({ text }) => hasShortcut(text)));

  return mapPatterns(page, (text, pattern) => {
    if (isHelpPattern(text) && page.patterns.length > 1) return text;
    const items = itemsOf(text);
    // A bar outside all brackets would leave the options to one side of it.
    const parts = items.includes('|') && (needsShortcut || required.length > 0) ? [`(${items.join(' ')})`] : items;
    const at = parts.indexOf('[options]') + 1 || leadingCommands(parts.join(' ')).length;
    const isAdded = needsShortcut && !hasShortcut(text);
    if (isAdded && (page.style === 'docopt' || page.style === 'hand') && pattern === page.patterns[0]) {
      notify(pattern, 'Some options were in no usage line, so [options] was added to each line.');
    }
    const copies = leadingCommands(text)[0] === 'help' ? [] : required.map((option) => nameOf(option) + option.value);
    return parts.toSpliced(at, 0, ...(isAdded ? ['[options]'] : []), ...copies).join(' ');
  });
}
