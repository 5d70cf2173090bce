// In the language a lower-case word is a command. In most other styles, `[file]` is a value.

import {
  type Block,
  commandNamesOf,
  isByHand,
  mapPatterns,
  type Notify,
  optionsByName,
  type Page,
  wordsOf,
} from '../page.js';
import { bareName, isPositional, tokensOf, type Word, wordsIn } from '../pattern-text.js';
import { isValueNoun } from '../vocabulary.js';

/** Puts angle brackets round the words of the usage that stand for values, and round their descriptions. */
export function markPositionals(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const options = optionsByName(page);
  const commands = commandNamesOf(page);
  const described = new Set(wordsOf(page, 'argument').map(({ term }) => bareName(term)));

  const marked = mapPatterns(page, (text, pattern) => {
    const tokens = tokensOf(text);
    for (const word of wordsIn(tokens)) {
      const isStated = Boolean(options.get(word.before)?.value) || described.has(word.text);
      const isListed = commands.has(word.text) && word.place !== 'bracketed';
      if (!isStated && (isListed || !looksLikeValue(word, page))) continue;
      tokens[word.at] = `<${word.text}>`;
      if (!isStated && isByHand(page))
        notify(pattern, `"${word.text}" is taken for a value. If it is a command, remove its angle brackets.`);
    }
    return tokens.join('');
  });
  return withKeysAsTerms(marked);
}

function looksLikeValue({ text, place, isRepeated, after }: Word, page: Page): boolean {
  if (place === 'alternative') return !text.includes(',') && (isValueNoun(text) || /[./]/.test(text));
  if (place === 'bracketed' || isRepeated || /[._/=@]/.test(text)) return true;
  // `source:path` names a value, where `db:migrate` is a command.
  if (text.includes(':') && text.split(':').every(isValueNoun)) return true;
  if (!isByHand(page)) return place === 'later';
  const isOnlyLine = page.patterns.length === 1;
  // `tag <name>` is a command, though `tag` alone may be a value.
  return place === 'later'
    ? isOnlyLine || isValueNoun(text)
    : isValueNoun(text) && (!/^[<[]/.test(after) || (isOnlyLine && after === '['));
}

/** An argument's description must start with the very word that the usage has. */
function withKeysAsTerms(page: Page): Page {
  const positionals = page.patterns.flatMap(({ text }) => tokensOf(text).filter(isPositional));
  const keys = new Map(positionals.map((key) => [bareName(key).toLowerCase(), key]));
  const blocks = page.blocks.map(
    (block): Block =>
      block.kind === 'argument'
        ? { ...block, term: keys.get(bareName(block.term).toLowerCase()) ?? block.term }
        : block,
  );
  return { ...page, blocks };
}
