import type { OptionEntry } from '../page.js';

export const optionStart = /^(--\[no-?\]|--?)[\p{L}\d]|^-[?#@](?![^\s,])/u;

const name = /^(?:--\[no-?\]|--?)(?:[^\s,=<[({|/:.]|[:.](?![\s.]|$)|<(?<=\.<)[^>]*>)+/;
const separator = /\s*[,|/]\s*(?=--?[\w?[#@])|\s+or\s+(?=--?\w)|\s+(?=--?[A-Za-z?])/y;
const placeholder = /^(=|[<[{(]|\.\.\.|…|[A-Z][^a-z]*$)/;

/** Cuts the first line of an option's description into its term and the prose after it. */
export function splitOptionLine(text: string): { term: string; prose: string } {
  // Dot leaders, and a colon or a dash after the names, do the work of a gap.
  const line = text.replace(/ ?(?:\.{4,}|(?: \.){3,}|(?: -){2,}(?= )) ?| \.{2,3} (?=[A-Za-z][a-z])/, (dots) =>
    ' '.repeat(dots.length),
  );
  // A term that is wider than its column may touch its description: `<size>Smallest chunk`.
  const [first = '', ...cells] = line.split(/ {2,}|(?<= <[\w.-]{1,80}>)(?=[A-Z][a-z]+ )/);
  let term = first;
  while (cells[0] !== undefined && continuesTerm(cells[0], cells.length > 1)) term += ` ${cells.shift()}`;
  const words = term.match(/(?:<[^<>]*>|\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)|\S)+/g) ?? [];
  const end = words.findIndex((_, at) => startsProse(words, at, cells.length > 0));
  const prose = [end < 0 ? '' : words.slice(end).join(' '), ...cells].join(' ').trim();
  return {
    term: (end < 0 ? term : words.slice(0, end).join(' ')).replace(/:$/, ''),
    prose: prose.replace(/^([-–—:#]|--) /, ''),
  };
}

/** Some texts have columns for the long name or the value: `-p NUM  --strip=NUM  Strip…`. */
function continuesTerm(cell: string, hasMore: boolean): boolean {
  const isNames = /^--?[A-Za-z][\w-]*(\[?=\S+| [A-Z<[]\S*)?,?$/.test(cell) && !/ [A-Z][a-z]/.test(cell);
  return isNames || (hasMore && /^(<[^<>]+>(\.\.\.)?|[A-Z_]+)$/.test(cell));
}

function startsProse(words: string[], at: number, hasGap: boolean): boolean {
  const [previous = '', word = '', next] = [words[at - 1], words[at], words[at + 1]];
  if (at === 0) return false;
  if (
    previous.endsWith(':') ||
    /^([-–—:]|--)$/.test(word) ||
    /^[[(](default|deprecated|boolean\]|[a-z]+: )/i.test(word)
  )
    return true;
  if (optionStart.test(word) || /^([,|/]|or)$/.test(word)) return false;
  // Before a gap, a few plain words name values, as in `--arg a v`.
  if (hasGap && words.length - at <= 3) return false;
  if (placeholder.test(word)) return word === 'A' && next !== undefined;
  const standsAlone = optionStart.test(previous) && (next === undefined || optionStart.test(next));
  return !standsAlone || /^[A-Z][a-z]+\.?$/.test(word);
}

/** Reads `-b ADDRESS, --bind ADDRESS` as two names and one value. */
export function readTerm(term: string): Pick<OptionEntry, 'names' | 'value' | 'verbatim' | 'opposites'> {
  const [, on, off] = /^((?:-\w, )?--[\w-]+) ?\/ ?((?:-\w, )?--[\w-]+)$/.exec(term) ?? [];
  if (on && off) return { names: on.split(', '), opposites: off.split(', '), value: '' };
  const spellings = spellingsOf(term.replace(/,(?=$| <)/g, '')).map((text) => {
    const [found = text] = name.exec(text) ?? [];
    return { name: found.replace('[no]', '[no-]'), value: text.slice(found.length) };
  });
  const names = [...new Set(spellings.map((each) => each.name))];
  const values = spellings.map((each) => each.value).filter(Boolean);
  const value = values.at(-1) ?? '';
  const differ = new Set(values.map((each) => each.replace(/^[ =]/, '').replace('[=', '['))).size > 1;
  const isRegular = !differ && (value === '' || names.length === spellings.length);
  return isRegular
    ? { names, value }
    : { names, value, verbatim: spellings.map((each) => each.name + each.value).join(', ') };
}

/** Cuts before each name that is outside all brackets. */
function spellingsOf(term: string): string[] {
  const spellings: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < term.length; at++) {
    depth += Number('<[({'.includes(term.charAt(at))) - Number('>])}'.includes(term.charAt(at)));
    separator.lastIndex = at;
    if (depth > 0 || at < start || !separator.test(term)) continue;
    spellings.push(term.slice(start, at));
    start = separator.lastIndex;
  }
  return [...spellings, term.slice(start)];
}
