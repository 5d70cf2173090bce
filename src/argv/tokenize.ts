import { takesList } from '../spec/elements.js';
import { isShort, lettersOf } from '../spec/option-names.js';
import type { Spelling, Spellings } from '../spec/scope.js';
import { readSwitch } from '../spec/tags.js';
import {
  isBuiltIn,
  looksLikeOption,
  lookUp,
  mayAskHelp,
  meantByWrongDash,
  type Named,
  nameIn,
  startsWithLongDash,
} from './names.js';
import { emptyTokens, type Fault, type Tokens } from './tokens.js';

/** The settings that change how argv is read. */
export interface ArgvSettings {
  abbreviations: boolean;
  allowUnknown: boolean | 'words';
  optionsFirst: boolean | 'after-commands';
  strict: boolean;
  lastWins: boolean;
  /** Whether the program answers `--help` and `--version` itself. */
  hasHelp: boolean;
  hasVersion: boolean;
}

/** Sorts argv into options and words. The options end at a `--`, or at the word that has `optionsEndAt` words before it. */
export function tokenize(
  argv: readonly string[],
  spellings: Spellings,
  settings: ArgvSettings,
  optionsEndAt?: number,
): Tokens {
  return new Tokenizer(argv, spellings, settings, optionsEndAt).read();
}

class Tokenizer {
  private readonly tokens = emptyTokens();
  /** The word that is being read, and the first after it that no option has taken. */
  private index = 0;
  private next = 0;

  constructor(
    private readonly argv: readonly string[],
    private readonly spellings: Spellings,
    private readonly settings: ArgvSettings,
    private readonly optionsEndAt: number | undefined,
  ) {}

  read(): Tokens {
    for (let word = this.argv[0]; word !== undefined; word = this.argv[this.next]) {
      this.index = this.next++;
      if (!this.tokens.optionsEnded && looksLikeOption(this.spellings, word)) this.readOption(word);
      else this.readWord(word);
    }
    return this.tokens;
  }

  private readWord(word: string): void {
    const { tokens } = this;
    if (!tokens.optionsEnded) {
      if (word === '--') tokens.separator = tokens.words.length;
      else if (startsWithLongDash(word)) this.checkDash(nameIn(word));
      tokens.optionsEnded = word === '--' || tokens.words.length === this.optionsEndAt;
    }
    tokens.words.push(word);
    tokens.wordIndexes.push(this.index);
  }

  private readOption(word: string): void {
    const name = nameIn(word);
    const named = this.lookUp(name);
    if (named.kind === 'option') this.take(named.spelling, word.slice(name.length));
    else if (named.kind === 'ambiguous')
      this.fail({ kind: 'ambiguous', name, index: this.index, meanings: named.meanings });
    else {
      this.checkDash(name);
      if (named.kind === 'stack') this.readStack(word, name);
      else this.readUnknown(word, name);
    }
  }

  private lookUp(name: string): Named {
    const isExact = name === '--help' || (name === '--version' && this.settings.hasVersion);
    return lookUp(this.spellings, name, this.settings.abbreviations && !isExact);
  }

  private readUnknown(word: string, name: string): void {
    const { tokens, settings } = this;
    const { asksHelp } = tokens;
    if (name.startsWith('--') || settings.allowUnknown === 'words') this.passOver(word, name, name);
    else {
      this.readStack(word, name);
      if (!mayAskHelp(this.spellings, name)) tokens.asksHelp = asksHelp;
    }
  }

  private readStack(word: string, stack: string): void {
    let rest = word.slice(1);
    for (const name of lettersOf(stack)) {
      const spelling = this.spellings.get(name);
      rest = rest.slice(name.length - 1);
      const takesRest = spelling ? spelling.form.kind !== 'flag' || rest[0] === '=' : this.settings.allowUnknown;
      if (spelling) this.take(spelling, takesRest ? rest : '');
      else this.passOver(name + rest, name, stack);
      if (takesRest) return;
    }
  }

  /** Deals with a name that no option has. */
  private passOver(word: string, name: string, stack: string): void {
    const { tokens, settings, index } = this;
    // Help and version need no description. In a stack that is passed on, an `h` is another parser's.
    tokens.asksHelp ||= name === '--help' || (settings.allowUnknown ? word : name) === '-h';
    tokens.asksVersion ||= word === '--version';
    if (settings.allowUnknown === 'words') this.readWord(word);
    else if (settings.allowUnknown) tokens.unknown.push({ word, index });
    // Only the first fault counts, and a long stack must not be read again for each of its letters.
    else if (!tokens.fault) {
      const isTurnedOff = readSwitch(word.slice(name.length + 1)) === false;
      this.fail({ kind: 'unknown', name, index, stack, isTurnedOff });
    }
  }

  /** `attached` is what follows the name in its word. */
  private take(spelling: Spelling, attached: string): void {
    const { tokens, index } = this;
    const { name, option, form, implied, rival } = spelling;
    // `-o=` gives `=`, as it does in docopt.
    const hasEquals = attached[0] === '=' && !(attached === '=' && isShort(name));
    const values = attached === '' ? [] : [hasEquals ? attached.slice(1) : attached];
    if (form.kind !== 'flag') this.takeValues(spelling, values);
    if (rival) {
      this.fail({
        kind: 'ambiguous',
        name,
        index,
        meanings: [option, rival].map((each) => ({ name: each.key, option: each })),
      });
      return;
    }
    tokens.asksHelp ||= option.names.includes('--help') || (option.key === '-h' && form.kind === 'flag');
    tokens.asksVersion ||= option.names.includes('--version') && values.length === 0;

    const [first] = values;
    if (form.kind === 'flag' && first !== undefined) this.takeSwitch(spelling, first);
    else if (values.length < form.min) this.fail({ kind: 'missing-value', name, index, option });
    else
      tokens.options.push({
        name,
        index,
        option,
        value: takesList(form) || form.min > 1 ? values : (first ?? implied),
      });
  }

  private takeValues(spelling: Spelling, values: string[]): void {
    const { form } = spelling;
    const most = takesList(form) ? Infinity : form.kind === 'optional' ? 1 : form.min;
    for (let word = this.argv[this.next]; word !== undefined && values.length < most; word = this.argv[++this.next]) {
      if (form.kind !== 'rest' && !this.isValue(spelling, word)) break;
      values.push(word);
    }
    this.tokens.optionsEnded ||= form.kind === 'rest';
  }

  /** An option that needs a value takes the next word, whatever it looks like, unless `strict` is set. */
  private isValue({ name, option, form }: Spelling, word: string): boolean {
    if (word === '--') return false;
    if ((form.kind === 'list' || form.min === 0) && looksLikeOption(this.spellings, word)) return false;
    if (!this.settings.strict || !this.isKnownOption(word)) return true;
    if (form.kind === 'one' || form.kind === 'tuple')
      this.fail({ kind: 'option-as-value', name, index: this.index, option, next: this.shownName(word) });
    return false;
  }

  private isKnownOption(word: string): boolean {
    const name = nameIn(word);
    if (this.meantByWrongDash(name) || isBuiltIn(word, this.settings)) return true;
    return looksLikeOption(this.spellings, word) && this.lookUp(name).kind !== 'unknown';
  }

  private meantByWrongDash(name: string): string | undefined {
    return meantByWrongDash(name, (each) => this.spellings.has(each) || isBuiltIn(each, this.settings));
  }

  /** The rest of a stack may be a secret. */
  private shownName(word: string): string {
    const name = nameIn(word);
    return this.lookUp(name).kind === 'stack' && !this.meantByWrongDash(name) ? name.slice(0, 2) : name;
  }

  /** Reads the `false` of `--cache=false`. */
  private takeSwitch({ name, option, implied }: Spelling, value: string): void {
    const { index } = this;
    const isSwitch = option.negatable && option.form.kind === 'flag' && implied === true;
    const isOn = isSwitch ? readSwitch(value) : undefined;
    if (isOn === undefined)
      this.fail({ kind: isSwitch ? 'not-a-switch' : 'unexpected-value', name, index, option, value });
    else this.tokens.options.push({ name, index, option, value: isOn });
  }

  private checkDash(name: string): void {
    const meant = this.meantByWrongDash(name);
    if (!meant) return;
    const slip: Fault = { kind: 'wrong-dash', name, index: this.index, meant };
    if (this.settings.strict) this.fail(slip);
    else this.tokens.slip ??= slip;
  }

  private fail(fault: Fault): void {
    this.tokens.fault ??= fault;
  }
}
