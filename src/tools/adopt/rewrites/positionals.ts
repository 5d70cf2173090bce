// In the language a lower-case word is a command. In most other styles, `[file]` is a value.

import { type Block, mapPatterns, type Notify, type OptionEntry, optionsByName, type Page, wordsOf } from '../page.js';
import { bareName, depthChange, isPositional, tokensOf } from '../pattern-text.js';
import { isPlural, isValueNoun } from '../vocabulary.js';

interface Known {
  readonly options: Map<string, OptionEntry>;
  readonly commands: Set<string>;
  readonly described: Set<string>;
  /** Whether a person chose the words, so that a rule cannot be trusted. */
  readonly isByHand: boolean;
  readonly hasOnePattern: boolean;
}

/** Puts angle brackets round the words of the usage that stand for values, and round their descriptions. */
export function markPositionals(page: Page, notify: Notify): Page {
  if (page.style === 'docopt') return page;
  const known: Known = {
    options: optionsByName(page),
    commands: new Set(wordsOf(page, 'command').flatMap(({ term }) => term.split(/[\s,]+/))),
    described: new Set(wordsOf(page, 'argument').map(({ term }) => bareName(term))),
    isByHand: page.style === 'hand' || page.style === 'meow',
    hasOnePattern: page.patterns.length === 1,
  };
  const marked = mapPatterns(page, (text, pattern) =>
    mark(joinAlternatives(text.replace(/\{([\w -]+)\}/g, '<$1>'), known), known, (message) => notify(pattern, message)),
  );
  const keys = new Map(
    marked.patterns.flatMap(({ text }) =>
      tokensOf(text)
        .filter(isPositional)
        .map((key) => [bareName(key).toLowerCase(), key]),
    ),
  );
  const blocks = page.blocks.map((block): Block => {
    const key = block.kind === 'argument' ? keys.get(bareName(block.term).toLowerCase()) : undefined;
    return block.kind === 'argument' && key ? { ...block, term: key } : block;
  });
  return { ...marked, blocks };
}

/** `[file|dir...]` is one value, and so is the `a|b` after an option that takes one. `add|a` is a command's alias. */
function joinAlternatives(text: string, { options, commands, described, isByHand }: Known): string {
  return text.replace(
    /(?<![\w<|-])(?:(--?[\w-]+)([ =]))?(\w[\w./-]*?(?:\|\w[\w./-]*?)+)(?=\.\.\.|[\s\]]|$)/g,
    (whole, name: string | undefined, joiner: string, list: string, at: number) => {
      const members = list.split('|');
      if (/<[^>]*$/.test(text.slice(Math.max(0, at - 200), at))) return whole;
      if (name && (joiner === '=' || options.get(name)?.value))
        return `${name}${joiner}${/<[^<>]+>/.exec(options.get(name)?.value ?? '')?.[0] ?? `(${list})`}`;
      const start = name ? name + joiner : '';
      if (
        described.has(list) ||
        (text.charAt(at - 1) === '[' &&
          (members.some(isValueNoun) || (!isByHand && text.startsWith('...', at + whole.length))))
      )
        return `${start}<${list}>`;
      if (text.charAt(at - 1) === '[') return whole;
      return start + (isByHand || commands.has(members[0] ?? '') ? `(${list})` : members[0]);
    },
  );
}

function mark(text: string, known: Known, note: (message: string) => void): string {
  const tokens = tokensOf(text);
  const solid = (from: number, step: number) =>
    (tokens[from + step] === ' ' ? tokens[from + 2 * step] : tokens[from + step]) ?? '';
  let [depth, isLeading, inBraces] = [0, true, false];
  const marked = tokens.map((token, at) => {
    depth += depthChange(token);
    if (token === '{' || token === '}') inBraces = token === '{';
    const [before, after] = [solid(at, -1), solid(at, 1)];
    if (/^[<[(-]|^[A-Z]/.test(token)) isLeading &&= token === '[' && after === 'options' && known.commands.size > 0;
    const isWord = /^\+?[\p{L}\d_@.][^<>]*$/u.test(token) && /\p{Ll}/u.test(token) && token !== 'options' && !inBraces;
    const isRepeated = after === '...' || (after === ']' && tokens[at + 2] === '...');
    const many = (key: string) => {
      if (!known.isByHand || isRepeated || !isPlural(bareName(key)) || known.options.get(before)?.value) return key;
      note(`${key} is taken to stand for several words.`);
      return `${key}...`;
    };
    if (!isWord) return /^<[^<>]+>$/.test(token) ? many(token) : token;
    if (known.options.get(before)?.value || known.described.has(token)) return `<${token}>`;
    const isInBrackets = depth > 0 && before !== '|' && after !== '|';
    if (known.commands.has(token) && !isInBrackets && before !== '--') return token;
    if (depth > 0 && !isInBrackets && !isValueNoun(token) && !/[./]/.test(token)) return token;
    const looksLikeValue = isRepeated || /[._/=@]/.test(token);
    if (!known.isByHand) return isLeading && depth === 0 && !looksLikeValue ? token : `<${token}>`;
    const isLastOrOnly =
      !isLeading ||
      !/[<[]/.test(after.charAt(0)) ||
      (after === '[' && known.hasOnePattern && solid(at + 2, 1) !== 'options');
    if (
      !looksLikeValue &&
      !isInBrackets &&
      !(isValueNoun(token) && isLastOrOnly) &&
      (isLeading || !known.hasOnePattern)
    )
      return token;
    note(`"${token}" is taken for a value, <${token}>. If it is a command, remove the angle brackets.`);
    return many(`<${token}>`);
  });
  return marked.join('');
}
