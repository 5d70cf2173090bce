import { isByHand, mapPatterns, optionsByName, type Page } from '../page.js';
import { isValueNoun } from '../vocabulary.js';

const affixed = /(?<=^|[ [(])(?:(?:\[[\w<>]+[@/:]\])+[\w<>/-]+|[\w<][\w<>-]*(?=\[[#@:=]))(?:\[[#@:=][\w<>-]+\])*/g;
/** `[entry points]` is one kind of thing, where `[source target]` is two. */
const phrase =
  /(?<=\[)(?!global|command)[a-z]+ (?:file|path|name|(?!args|arg\w+|opt\w+|flags|params)[a-z]{3,}s)(?=\]|\.\.\.)/g;
/** Words with bars and no spaces between them, and the option before them. A placeholder is passed over. */
const barred = /<[^<>]*>|(?<![\w|-])(?:(--?[\w-]+)([ =]))?(\w+(?:[./-]\w+)*(?:\|\w+(?:[./-]\w+)*)+)/g;

/** What is one word on the command line becomes one item: `[user@]host`, `{script}`, `[file|dir]`, `--mode a|b`. */
export function joinCompounds(page: Page): Page {
  if (page.style === 'docopt') return page;
  const options = optionsByName(page);

  function withoutBars(list: string, before: string, isRepeated: boolean): string {
    const [first = '', ...others] = list.split('|');
    if (/[({]$/.test(before)) return list;
    if (before.endsWith('['))
      return [first, ...others].some(isValueNoun) || (isRepeated && !isByHand(page)) ? `<${list}>` : list;
    // commander writes the alias of a command so.
    return page.style === 'commander' && others.length === 1 && !/[[<]/.test(before) ? first : `(${list})`;
  }

  return mapPatterns(page, (pattern) => {
    const text = pattern
      .replace(/\{([\w -]+)\}/g, '<$1>')
      .replace(/"([^"<>]+)"/g, '<$1>')
      .replace(phrase, '<$&>')
      .replace(affixed, (word) => `<${word.replace(/[<>]/g, '')}>`);
    return text.replace(
      barred,
      (whole, name: string | undefined, joiner: string, list: string | undefined, at: number) => {
        if (!list) return whole;
        const value = options.get(name ?? '')?.value;
        if (name && (joiner === '=' || value))
          return name + joiner + (/<[^<>]+>/.exec(value ?? '')?.[0] ?? `(${list})`);
        if (name) return `${name} (${list})`;
        return withoutBars(list, text.slice(0, at), text.startsWith('...', at + whole.length));
      },
    );
  });
}
