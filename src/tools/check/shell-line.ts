// Splits one line of shell code into commands and words, as a POSIX shell would. Nothing is expanded or run.

export interface Word {
  /** Without its quotes. An expansion stays as it was written. */
  text: string;
  /** The same, with a `_` for each quoted part or expansion: what is left has a meaning to the shell. */
  bare: string;
  /** What a shell would make of it: this text, one word that is not known, or any number of them. */
  becomes: 'itself' | 'one' | 'many';
}

export interface ShellLine {
  /** The commands of its pipes, lists and `$(…)`, without their redirections. */
  commands: Word[][];
  /** The text after `#`, or `''`. */
  comment: string;
  /** The words that end its here-documents. */
  delimiters: string[];
  /** Where it ends: at the newline after its last continuation, or at the end of the code. */
  end: number;
  /** A quote or a bracket that is never closed. */
  unclosed?: string;
}

const letterEscapes: Record<string, string> = { n: '\n', t: '\t' };
const deepestSubstitution = 50;
const blank = /([^\S\n]|\\\n)+/y;
const comment = /#.*/y;
const operator = /(&&|\|\||\|&?)\s*|[;&)]/y;
const redirection = /(\d*(<<<|<<-?|<[&>]?|>[>&|]?)|&>>?)(?!\()[ \t]*/y;
/** `<file>` is no redirection in a document, though `<in >out` is. */
const placeholder = /<[^\s<>(][^<>\n|;&]*(\|[^\s<>]+)?(?<! \d?)>/y;
const plain = /[^\s'"\\$`<>|&;)]+/y;
const substitution = /[$<>]\(/y;
const expansion = /\$(\(\(.{0,200}?\)\)|\{\{.{0,200}?\}\}|\{[^}\n]{0,200}\}|\w+|[@*#?$!])|`[^`\n]*`/y;

export function readShellLine(code: string): ShellLine {
  const line: ShellLine = { commands: [], comment: '', delimiters: [], end: 0 };

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = line.end;
    const found = pattern.exec(code)?.[0];
    line.end += found?.length ?? 0;
    return found;
  }

  function close(closer: RegExp, opener: string): void {
    if (!take(closer)) line.unclosed ??= opener;
  }

  function readCommands(depth: number): void {
    let words: Word[] = [];
    for (take(blank); line.end < code.length && code[line.end] !== (depth > 0 ? ')' : '\n'); take(blank)) {
      if (code[line.end] === '#') line.comment = take(comment)?.slice(1).trim() ?? '';
      else if (readRedirection(depth)) continue;
      else if (take(operator) || take(/\n/y) || (words.length === 0 && take(/\(/y))) words = [];
      else if (words.push(readWord(depth)) === 1) line.commands.push(words);
    }
  }

  function readRedirection(depth: number): boolean {
    placeholder.lastIndex = line.end;
    const sign = !placeholder.test(code) && take(redirection);
    if (!sign) return false;
    const target = readWord(depth);
    if (/^\d*<<(?!<)/.test(sign)) line.delimiters.push(target.text);
    return true;
  }

  function readWord(depth: number): Word {
    const word: Word = { text: '', bare: '', becomes: 'itself' };
    for (;;) {
      const expanded = readExpansion(depth);
      if (expanded) word.becomes = expanded[0] === '$' || expanded[0] === '`' ? 'many' : 'one';
      const quoted = expanded ?? readQuoted(word, depth);
      const text = quoted ?? take(plain) ?? take(placeholder) ?? take(/\$/y);
      if (text === undefined) break;
      word.text += text;
      word.bare += quoted === undefined ? text : '_';
    }
    if (/[*?]|\{[^{}]*(,|\.\.)/.test(word.bare)) word.becomes = 'many';
    return word;
  }

  function readQuoted(word: Word, depth: number): string | undefined {
    const escaped = take(/\\.?/sy);
    if (escaped) return escaped.slice(1).replace('\n', '');
    const quote = take(/\$?['"]/y);
    if (!quote) return undefined;
    if (quote.endsWith('"')) return readDoubleQuoted(word, depth);
    const text = take(quote === "'" ? /[^']*/y : /([^'\\]|\\.)*/sy) ?? '';
    close(/'/y, "'");
    return quote === "'" ? text : text.replace(/\\(['\\nt])/g, (_, sign) => letterEscapes[sign] ?? sign);
  }

  function readDoubleQuoted(word: Word, depth: number): string {
    let text = '';
    while (line.end < code.length && code[line.end] !== '"') {
      const expanded = code[line.end] === '<' || code[line.end] === '>' ? undefined : readExpansion(depth);
      if (expanded && word.becomes !== 'many') word.becomes = expanded.includes('@') ? 'many' : 'one';
      text +=
        expanded ??
        take(/\\["$`\\\n]/y)
          ?.slice(1)
          .replace('\n', '') ??
        take(/./sy);
    }
    close(/"/y, '"');
    return text;
  }

  function readExpansion(depth: number): string | undefined {
    const start = line.end;
    const simple = take(expansion);
    if (simple) return simple;
    const opener = take(substitution) ?? take(/`/y);
    if (!opener) return undefined;
    if (opener !== '`' && depth < deepestSubstitution) readCommands(depth + 1);
    close(/\)/y, opener);
    return code.slice(start, line.end);
  }

  readCommands(0);
  return line;
}
