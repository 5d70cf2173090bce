import { splitOnSpaces } from '../../text.js';

import { nameOf, optionsByName, optionsOf, type Page, wordsOf } from './page.js';
import { bareName, isPositional, tokensOf } from './pattern-text.js';
import { hasValueDefault } from './printed-default.js';
import { usesInExamples } from './uses.js';
import { isPlural, isValueNoun, soundOf } from './vocabulary.js';

const marks = [
  /^ *-\w( \S+)? {2,}--\w[\w-]*([= ]\S+)?( {2}|$)/m, // -p NUM  --strip=NUM
  /^ *-\S.{0,60}? \.{4,} \S/m, // dot leaders
  /^ *(-\w, )?--[\w-]+ \/ (-\w, )?--no-/m,
  /^ *-\S[^<\n]{0,60}<[^<>\n]{1,60}(\.\.\.|…)>/m,
  /\(choices: "|\(env: [A-Z_]+\)/,
];

/**
 * Whether a text that compiles was written for people alone. Each habit is something that the language reads
 * otherwise than it was meant, and that an author who had run the text would have noticed.
 */
export function hasForeignHabits(page: Page, text: string): boolean {
  return (
    marks.some((mark) => mark.test(text)) ||
    [hasWordForValue, hasOtherDots, onlyListsCommands, hidesValue].some((habit) => habit(page))
  );
}

function hasWordForValue(page: Page): boolean {
  // The language reads the bare words under argparse's heading as positionals.
  if (page.blocks.some((block) => block.kind === 'heading' && /^positional arguments$/i.test(block.text))) return false;
  const described = new Set(wordsOf(page, 'argument').map(({ term }) => bareName(term)));
  const commands = new Set(wordsOf(page, 'command').flatMap(({ term }) => term.split(/[\s,|]+/)));
  const options = optionsByName(page);
  const hasPositionals = page.patterns.some(({ text }) => tokensOf(text).some(isPositional));
  return page.patterns.some(({ text }) => {
    const tokens = tokensOf(text).filter((token) => token.trim());
    return tokens.some((word, at) => {
      const [before = '', after = '', next] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
      if (before === '{' && after === '}') return true;
      if (!/^[a-z][^<>]*$/.test(word) || word === 'options' || commands.has(word) || options.get(before)?.value)
        return false;
      const isRepeated = after === '...' || (after === ']' && next === '...');
      if (before === '[' && /^(opts|flags|option)$/.test(word)) return word === 'opts' || after === '...';
      if (before === '[' && (/^[\][a-z]/.test(after) || isRepeated))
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
  const options = optionsOf(page);
  const byName = optionsByName(page);
  const isShownWithOne = [...usesInExamples(page)].some(
    ([name, use]) => use === 'value' && byName.get(name)?.value === '',
  );
  const showsNone = options.every(({ value }) => !value);
  if (!showsNone) return false;
  return (
    isShownWithOne ||
    options.some(({ prose }) => hasValueDefault(prose)) ||
    options.filter((option) => soundOf(option) === 'value').length > 2
  );
}
