import { mapPatterns, optionsByName, type Page } from '../page.js';

/** Where a value is described as optional, the language would read `[-e <script>]` as the option and an argument. */
export function copyOptionalValues(page: Page): Page {
  if (page.style === 'docopt') return page;
  const options = optionsByName(page);
  return mapPatterns(page, (text) =>
    text.replace(/(?<=[[(|] ?)(--?[\w-]+) <[^<>]+>(?= ?[\])|])/g, (written, name: string) => {
      const value = options.get(name)?.value;
      return value?.startsWith(' [') ? name + value : written;
    }),
  );
}
