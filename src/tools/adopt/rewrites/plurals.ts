import { isByHand, mapPatterns, type Notify, type Page } from '../page.js';
import { bareName } from '../pattern-text.js';
import { isPlural } from '../vocabulary.js';

/** A word in capitals counts only at the end of its line, since `PATTERNS [FILE]` has one word for the patterns. */
const single = /(?<!(?:^|[ [(|])-(?!- )\S{1,40}[ =])(?:<[^<>]+>|(?<=^|[ [])[A-Z_]+(?=\]*$))(?![\])]?\.\.\.)/g;
const saysSeveral = /^(\w+\(s\)|(one|zero) or more\b)/i;

/** A person who writes `[files]`, or describes `[input]` as "file(s)", means several. */
export function repeatPlurals(page: Page, notify: Notify): Page {
  if (!isByHand(page)) return page;
  const several = describedAsSeveral(page);
  return mapPatterns(page, (text, pattern) =>
    text.replace(single, (key) => {
      const name = bareName(key).toLowerCase();
      if (!isPlural(name) && !several.has(name)) return key;
      notify(pattern, `${key} is taken to stand for several words.`);
      return `${key}...`;
    }),
  );
}

function describedAsSeveral({ blocks }: Page): Set<string> {
  const names = blocks.flatMap((block) => {
    if (block.kind === 'argument') return saysSeveral.test(block.prose) ? block.term : [];
    const [, term = '', prose = ''] = (block.kind === 'prose' && /^ *(\S+): +(.*)/.exec(block.text)) || [];
    return saysSeveral.test(prose) ? term : [];
  });
  return new Set(names.map((name) => bareName(name).toLowerCase()));
}
