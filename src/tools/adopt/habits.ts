import { splitOnSpaces } from '../../text/words.js';

import { examplesOf } from './examples.js';
import { commandNamesOf, nameOf, optionsByName, optionsOf, type Page, wordsOf } from './page.js';
import { bareName, isAside, isPositional, itemsOf, tokensOf, wordsIn } from './pattern-text.js';
import { hasValueDefault } from './printed-default.js';
import { isOptionSynopsis } from './rewrites/option-synopsis.js';
import { usesInExamples } from './uses.js';
import { isPlural, isValueNoun, soundOf, startsWithKind } from './vocabulary.js';

const marks = [
  /^ *-\w( \S+)? {2,}--\w[\w-]*([= ]\S+)?( {2}|$)/m, // -p NUM  --strip=NUM
  /^ *-\S.{0,60}? \.{4,} \S/m, // dot leaders
  /^ *(-\w, )?--[\w-]+ \/ (-\w, )?--no-/m,
  /^ *-\S[^<\n]{0,60}<[^<>\n]{1,60}(\.\.\.|…)>/m,
  /^ *(-\w, )?--[\w-]+ \[[\w.-]+(\|[\w.-]+)+\]/m,
  /^ *--[\w-]+=\.\.\. /m,
  /\(choices: "|\(env: [A-Z_]+\)/,
  / \[--\] \[[a-z]+\]$/m, // no command follows the separator
  /\[(short )?alias(es)?: /,
];

/** No other parser prints these. */
const ourTags = /\[(type: (int|number|file|dir)|range: [\d.-]+|separator: \S+|repeatable)\]/;

/**
 * Whether a text that compiles was written for people alone. Each habit is something that the language reads
 * otherwise than it was meant, and that an author who had run the text would have noticed.
 */
export function hasForeignHabits(page: Page, text: string): boolean {
  if (ourTags.test(text)) return false;
  return (
    marks.some((mark) => mark.test(text)) ||
    page.blocks.some((block) => block.kind === 'prose' && isOptionSynopsis(block.text)) ||
    [hasWordForValue, hasRemarks, onlyListsChoices, hasOtherDots, hasAffix, onlyListsCommands, hidesValue].some(
      (habit) => habit(page, text),
    )
  );
}

function hasWordForValue(page: Page): boolean {
  // The language reads the bare words under argparse's heading as positionals.
  if (page.blocks.some((block) => block.kind === 'heading' && /^positional arguments$/i.test(block.text))) return false;
  const described = new Set(wordsOf(page, 'argument').map(({ term }) => bareName(term)));
  // A word that an example types as it is written is a command.
  const commands = new Set([...commandNamesOf(page), ...examplesOf(page).flatMap(({ argv }) => argv)]);
  const options = optionsByName(page);
  const patterns = page.patterns.map(({ text }) => tokensOf(text));
  const hasNoValue = !patterns.flat().some(isPositional);
  return patterns.flatMap(wordsIn).some(({ text, place, before, after, isRepeated }) => {
    if (before === '{' && after === '}') return !text.includes(',');
    if (commands.has(text) || options.get(before)?.value || /^(option|flags|Options)$/.test(text))
      return text === 'flags' && after === '...';
    if (place === 'bracketed' && before === '[' && !/^[-<A-Z]/.test(after)) {
      return text === 'opts' || described.has(text) || isValueNoun(text) || (isRepeated && isPlural(text));
    }
    // The name of a sample file, as in `prog [options] style.css`.
    if (patterns.length === 1 && place === 'later' && /^\w+\.[a-z]{2,4}$/.test(text)) return true;
    if (place === 'alternative' || !isValueNoun(text)) return false;
    // Among several lines, a word after `[options]` is as likely a command.
    const isLate =
      patterns.length === 1
        ? place === 'later' || !after
        : place === 'later' && !after && before === ']' && /^(string|text|file|path|url|input)s?$/.test(text);
    return isRepeated || (hasNoValue && isLate);
  });
}

/** `prog test  Run the tests`, which the language reads as three more commands. */
function hasRemarks({ patterns }: Page, text: string): boolean {
  if (patterns.some((pattern) => isAside(itemsOf(pattern.text).at(-1) ?? ''))) return true;
  const lines = text.split('\n');
  const sentence = /\S {2,}[A-Za-z][a-z]*( [\w']+){0,3} (an?|the|all|this|to|of|for|in) /;
  return patterns.some(({ origin }) => sentence.test(lines[origin.line - 1]?.replace(/#.*|^\s*usage:\s*/gi, '') ?? ''));
}

function onlyListsChoices(page: Page): boolean {
  return optionsOf(page).some(({ prose }) => /^ *Possible values:$/m.test(prose) && !prose.includes('[choices:'));
}

function hasOtherDots({ patterns }: Page): boolean {
  return patterns.some(({ text }) => /…|\.\.\.>|\[\.\.\.\w|\w\.\.[\]>]|^\[OPTION\]\.\.\. FILES$/.test(text));
}

/** `<name>[@<version>]`, which the language reads as two words. */
function hasAffix({ patterns }: Page): boolean {
  return patterns.some(({ text }) => />\[[@#:]/.test(text));
}

/** A placeholder with `[<args>...]` after it passes any command on, as docopt's users do. */
function onlyListsCommands(page: Page, text: string): boolean {
  const usage = new Set(page.patterns.flatMap(({ text }) => tokensOf(text).flatMap((token) => token.split(','))));
  const listed = wordsOf(page, 'command').map(({ term }) => splitOnSpaces(term.replace(/[,|]/g, ' ')));
  if (
    listed.length === 0 ||
    listed.some((words) => words.some((word) => usage.has(word) && !/^[<A-Z]|^options$/.test(word)))
  )
    return false;
  const hasSlot = [...usage].some((token) => isPositional(token) && /command|cmd|action/i.test(token));
  const takesMore = [...usage].filter((token) => isPositional(token) && !/^OPTIONS?$/.test(token)).length > 1;
  const showsArguments = listed.some((words) => words.some((word) => /^[<[]/.test(word)));
  // Commands with a help of their own take more than this text shows.
  const hasOwnHelp = /command>? (--help|-h)\b|help <?command|help for commands/i.test(text);
  return !hasSlot || (!takesMore && (showsArguments || hasOwnHelp || /COMMAND \.\.\./.test(text)));
}

function hidesValue(page: Page, text: string): boolean {
  const options = optionsOf(page);
  // Words are a weak sign, so one kind of them does not count against the layout that docopt's users and adopt write.
  const trustsWords = !/^Usage:\n/m.test(text);
  const namesKind = options.some((option) => !option.value && startsWithKind(option));
  if (trustsWords && namesKind) return true;
  if (options.some(({ value }) => value)) return false;
  const byName = optionsByName(page);
  const soundLikeValues = options.filter((option) => isValueNoun(nameOf(option)) && soundOf(option) === 'value');
  return (
    [...usesInExamples(page)].some(([name, use]) => use === 'value' && byName.has(name)) ||
    options.some(({ prose }) => hasValueDefault(prose)) ||
    ((trustsWords || namesKind) && soundLikeValues.length > 1)
  );
}
