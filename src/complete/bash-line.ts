// bash hands over the line as typed, and inserts what it gets back as it is.

interface SplitLine {
  /** The words without their quoting. The last is the one being typed, which may be `''`. */
  words: string[];
  /** The quote that the last word leaves open, or `''`. */
  quote: string;
  /** Whether the last word is the file of a redirection. */
  isRedirected: boolean;
}

export function splitLine(line: string): SplitLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  let isRedirected = false;
  let brackets = 0;
  const endWord = () => {
    if (word === undefined) return;
    if (!isRedirected) words.push(word);
    [word, isRedirected] = [undefined, false];
  };
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    const next = line.charAt(at + 1);
    const isOutside = quote === '' && brackets === 0;
    if (quote === '' && /[()]/.test(character)) brackets = Math.max(0, brackets + (character === '(' ? 1 : -1));
    if (character === '\\' && (quote === '' || (quote === '"' && /["$`\\\n]/.test(next)))) {
      if (next !== '\n') word = (word ?? '') + next;
      at++;
    } else if (isOutside && /[ \t\n]/.test(character)) endWord();
    else if (isOutside && /[<>]/.test(character)) {
      // The 2 of `2>` is no word.
      if (/^(\d+|&)$/.test(word ?? '')) word = undefined;
      endWord();
      isRedirected = true;
    } else if (quote === '' ? /["']/.test(character) : character === quote) {
      quote = quote === '' ? character : '';
      word ??= '';
    } else word = (word ?? '') + character;
  }
  return { words: [...words, word ?? ''], quote, isRedirected };
}

/** Text as it must be typed to stay text, within an open quote or none. */
export function typed(text: string, quote: string): string {
  if (quote === "'") return text.replaceAll("'", `'\\''`);
  if (quote === '"') return text.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"');
  return text.replace(/[ !-$&-*;<>?[-^`{-~]/g, '\\$&');
}
