import { splitOnSpaces } from '../../text.js';
import { examplesOf } from './examples.js';
import { optionsByName, optionsOf, type Page, wordsOf } from './page.js';
import { bareName, isPositional, tokensOf } from './pattern-text.js';
import { hasValueDefault } from './rewrites/hidden-values.js';
import { isPlural, isValueNoun } from './vocabulary.js';

/**
 * Whether a text that compiles was written for people alone. Each habit is something that the language reads
 * otherwise than it was meant, and that an author who had run the text would have noticed.
 */
export function hasForeignHabits(page: Page): boolean {
  return [hasWordForValue, hasOtherDots, onlyListsCommands, hidesValue, hasOtherTags].some((habit) => habit(page));
}

function hasWordForValue(page: Page): boolean {
  const described = new Set(wordsOf(page, 'argument').map(({ term }) => bareName(term)));
  const commands = new Set(wordsOf(page, 'command').flatMap(({ term }) => term.split(/[\s,|]+/)));
  const options = optionsByName(page);
  const hasPositionals = page.patterns.some(({ text }) => tokensOf(text).some(isPositional));
  return page.patterns.some(({ text }) => {
    const tokens = tokensOf(text).filter((token) => token.trim());
    return tokens.some((word, at) => {
      const [before = '', after = '', next] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
      if (!/^[a-z][^<>]*$/.test(word) || word === 'options' || commands.has(word) || options.get(before)?.value)
        return false;
      const isRepeated = after === '...' || (after === ']' && next === '...');
      if (before === '[' && /^(opts|flags|option)$/.test(word)) return word === 'opts';
      if (before === '[' && (after === ']' || isRepeated))
        return described.has(word) || isValueNoun(word) || (isRepeated && isPlural(word));
      return isValueNoun(word) && (isRepeated || (before === ']' && page.patterns.length === 1 && !hasPositionals));
    });
  });
}

function hasOtherDots({ patterns }: Page): boolean {
  return patterns.some(({ text }) => /…|\.\.\.>|\[\.\.\.\w|\w\.\.[\]>]/.test(text));
}

/** A placeholder with `[<args>...]` after it passes any command on, as docopt's users do. */
function onlyListsCommands(page: Page): boolean {
  const usage = new Set(page.patterns.flatMap(({ text }) => tokensOf(text).flatMap((token) => token.split(','))));
  const listed = wordsOf(page, 'command').map(({ term }) => splitOnSpaces(term.replace(/[,|]/g, ' ')));
  if (
    listed.length === 0 ||
    listed.some((words) => words.some((word) => usage.has(word) && !/^[<A-Z]|^options$/.test(word)))
  )
    return false;
  const hasSlot = [...usage].some((token) => isPositional(token) && /command|cmd|action/i.test(token));
  const takesMore = usage.has('...') || [...usage].filter(isPositional).length > 1;
  return !hasSlot || (!takesMore && listed.some((words) => words.some((word) => /^[<[]/.test(word))));
}

function hidesValue(page: Page): boolean {
  const options = optionsByName(page);
  const attached = examplesOf(page).flatMap(({ argv }) =>
    argv.flatMap((word) => /^--[\w-]+(?==(?!true|false))/.exec(word) ?? []),
  );
  const showsNone = optionsOf(page).every(({ value }) => !value);
  return (
    attached.some((name) => options.get(name)?.value === '') || (showsNone && optionsOf(page).some(hasValueDefault))
  );
}

function hasOtherTags(page: Page): boolean {
  return optionsOf(page).some(({ prose, value }) => /\((choices|env): /.test(prose) || /\.\.\.>|…/.test(value));
}
