import { commandNamesOf, isByHand, mapPatterns, optionsByName, type Page } from '../page.js';
import { isValueNoun } from '../vocabulary.js';

const affixed = /(?<=^|[ [(])(?:(?:\[[\w<>]+[@/:]\])+[\w<>/-]+|[\w<][\w<>-]*(?=\[[#@:=]))(?:\[[#@:=][\w<>-]+\])*/g;
/** Words with bars and no spaces between them, and the option before them. A placeholder is passed over. */
const barred = /<[^<>]*>|(?<![\w|-])(?:(--?[\w-]+)([ =]))?(\w+(?:[./-]\w+)*(?:\|\w+(?:[./-]\w+)*)+)/g;

/** What is one word on the command line becomes one item: `[user@]host`, `{script}`, `[file|dir]`, `--mode a|b`. */
export function joinCompounds(page: Page): Page {
  if (page.style === 'docopt') return page;
  const options = optionsByName(page);
  const commands = commandNamesOf(page);

  function withoutBars(list: string, isBracketed: boolean, isRepeated: boolean): string {
    const [first = '', ...others] = list.split('|');
    if (isBracketed)
      return [first, ...others].some(isValueNoun) || (isRepeated && !isByHand(page)) ? `<${list}>` : list;
    // A generator writes a command's alias so.
    return isByHand(page) || commands.has(first) ? `(${list})` : first;
  }

  return mapPatterns(page, (pattern) => {
    const text = pattern.replace(/\{([\w -]+)\}/g, '<$1>').replace(affixed, (word) => `<${word.replace(/[<>]/g, '')}>`);
    return text.replace(
      barred,
      (whole, name: string | undefined, joiner: string, list: string | undefined, at: number) => {
        if (!list) return whole;
        const value = options.get(name ?? '')?.value;
        if (name && (joiner === '=' || value))
          return name + joiner + (/<[^<>]+>/.exec(value ?? '')?.[0] ?? `(${list})`);
        if (name) return `${name} (${list})`;
        return withoutBars(list, text.charAt(at - 1) === '[', text.startsWith('...', at + whole.length));
      },
    );
  });
}
