import type { Program } from '../program.js';
import { type Spelling, takesList } from '../spec/draft.js';
import { isOneDashLong, isShort, lettersOf } from '../spec/options.js';
import { isDecimal } from '../text.js';
import type { Tokens } from './tokens.js';

interface Reader extends Tokens {
  argv: readonly string[];
  /** Where the word being read stands, and the next word that no option has taken. */
  index: number;
  next: number;
}

/** Reads argv to its end, or until `isLast` says of the newest word that the rest is someone else's. */
export function tokenize(program: Program, argv: readonly string[], isLast?: (tokens: Tokens) => boolean): Tokens {
  const reader: Reader = {
    program,
    words: [],
    wordIndexes: [],
    separator: -1,
    options: [],
    unknown: [],
    argv,
    index: 0,
    next: 0,
  };
  while (reader.next < argv.length) {
    reader.index = reader.next++;
    const word = argv[reader.index] as string;
    if (!reader.optionsEnded && isOption(reader, word)) {
      readOption(reader, word);
      continue;
    }
    if (!reader.optionsEnded && word === '--') reader.separator = reader.words.length;
    reader.optionsEnded ||= word === '--' || program.optionsFirst;
    reader.words.push(word);
    reader.wordIndexes.push(reader.index);
    if (isLast?.(reader)) break;
  }
  return reader;
}

function isOption(reader: Reader, word: string): boolean {
  if (word[0] !== '-' || word === '-' || word === '--') return false;
  // A negative number is a word, unless an option has its first digit for a name.
  return word[1] === '-' || word > '-:' || !isDecimal(word) || reader.program.spellings.has(word.slice(0, 2));
}

function readOption(reader: Reader, word: string): void {
  const equals = word.indexOf('=', 2);
  const name = equals < 0 ? word : word.slice(0, equals);
  const exact = reader.program.spellings.get(name);
  if (exact) take(reader, exact, word.slice(name.length));
  else readInexact(reader, word, name);
}

/** An abbreviation, a stack, or a mistake. */
function readInexact(reader: Reader, word: string, name: string): void {
  const { spellings } = reader.program;
  const { asksHelp } = reader;
  const isLong = word[1] === '-';
  const letters = isLong ? [] : lettersOf(name);
  // It is a stack if every letter is known, up to one that takes the rest as its value.
  const odd = letters.find((letter) => spellings.get(letter)?.form.kind !== 'flag');
  const isStack = !isLong && (!odd || spellings.has(odd));
  const meant =
    reader.program.abbreviations !== false && !isStack && name[2] && name !== '--help'
      ? [...spellings.values()].filter((each) => each.name.startsWith(name) && isOneDashLong(each.name) !== isLong)
      : [];
  const [first] = meant;
  if (meant.some((each) => each.option !== first?.option || each.implied !== first.implied))
    reader.fault ??= { name, index: reader.index, candidates: meant.map((each) => each.name) };
  else if (first) take(reader, first, word.slice(name.length));
  else if (isLong) unknown(reader, word, name, name);
  else readStack(reader, word, name);
  // `-host` for `--host`, or any word that only happens to hold an h, is no call for help.
  const isSlip =
    spellings.has(`-${name}`) || letters.filter((letter) => letter !== '-h' && !spellings.has(letter)).length > 1;
  if (isSlip && !isStack && !first && name !== '-help') reader.asksHelp = asksHelp;
}

function readStack(reader: Reader, word: string, stack: string): void {
  let rest = word.slice(1);
  for (const name of lettersOf(stack)) {
    const spelling = reader.program.spellings.get(name);
    rest = rest.slice(name.length - 1);
    const takesRest = spelling ? spelling.form.kind !== 'flag' || rest[0] === '=' : reader.program.allowUnknown;
    if (spelling) take(reader, spelling, takesRest ? rest : '');
    else unknown(reader, name + rest, name, stack);
    if (takesRest) return;
  }
}

/** `rest` is what follows the name in its word. */
function take(reader: Reader, { name, option, form, implied, rival }: Spelling, rest: string): void {
  const { kind, min } = form;
  const { index } = reader;
  // `-o=` gives `=`, as it does in docopt.
  const values = rest ? [rest[0] === '=' && (rest[1] || !isShort(name)) ? rest.slice(1) : rest] : [];
  const isList = takesList(form);
  while ((isList || values.length < (kind === 'optional' ? 1 : min)) && reader.next < reader.argv.length) {
    const word = reader.argv[reader.next] as string;
    if (kind !== 'rest' && (word === '--' || ((isList || !min) && isOption(reader, word)))) break;
    values.push(word);
    reader.next++;
  }
  reader.optionsEnded ||= kind === 'rest';
  if (rival) {
    reader.fault ??= { name, index, candidates: [option.key, rival.key] };
    return;
  }
  const isFlag = kind === 'flag';
  reader.asksHelp ||= option.names.includes('--help') || (option.key === '-h' && isFlag);
  reader.asksVersion ||= option.names.includes('--version');
  if (isFlag ? rest : values.length < min) reader.fault ??= { name, index, option, isFlag };
  else reader.options.push({ name, index, option, value: isList || min > 1 ? values : (values[0] ?? implied) });
}

function unknown(reader: Reader, word: string, name: string, stack: string): void {
  // Help and version need no description. In a stack that is passed on, an `h` is another parser's.
  reader.asksHelp ||= name === '--help' || (reader.program.allowUnknown ? word : name) === '-h';
  reader.asksVersion ||= name === '--version';
  if (reader.program.allowUnknown) reader.unknown[reader.index] = word;
  else reader.fault ??= { name, index: reader.index, stack };
}
