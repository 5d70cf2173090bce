import { mapPatterns, type Page } from '../page.js';

const spellings: [RegExp, string][] = [
  [/…/g, '...'],
  [/(?<=[|[(]--?[\w-]{1,40})\|\.\.\.(?=[|\])])/g, ''], // [--es5|--es6|...]
  [/(?<=[[(]) | (?=[\])])/g, ''], // [ file ... ]
  [/(?<=[\w>\]]) ?\.\.(?![.\w/])/g, '...'], // [spec..]
  [/<\.\.\. ?([^<>]+)>/g, '<$1>...'], // <...files>
  [/\[\.\.\. ?([^[\]]+)\]/g, '[$1...]'], // [...files]
  [/<([^<>]+?),? ?(?:\.\.\.|\(s\))>/g, '<$1>...'], // <src...>, <file(s)>
  [/\b([A-Za-z]+)1, ?\1[2],? ?\.\.\./g, '$1...'], // FILE1,FILE2...
  [/(?<=\w)\(s\)/gi, '...'], // FILE(s)
  [/(?<=[>\]])[+*](?=\s|$)/g, '...'], // <file>+
  [/ \[\.\.\.\]/g, '...'], // <file> [...]
  [/(?<=[\w>\])]) \.\.\./g, '...'],
  [/(?<![\w.<-])([a-z][\w.]*) \[\1\]/g, '$1...'], // file [file]
  [/(\.\.\.\]?)\.\.\./g, '$1'],
];

/** Other ways to say "many" become three dots after what repeats. */
export function spellDots(page: Page): Page {
  return mapPatterns(page, (text) => spellings.reduce((done, [from, to]) => done.replace(from, to), text));
}
